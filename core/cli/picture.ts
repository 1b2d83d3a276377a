import { Option } from 'commander'
import { embedProject } from '../formats/png-project'
import { quoted } from '../formats/refusals'
import type { Project } from '../model/project'
import { heatmapKinds } from '../picture/heatmap-kinds'
import {
  backgrounds,
  defaultPosterOptions,
  layOutPoster,
  paintPoster,
  type PosterOptions,
} from '../picture/poster'
import { loadCanvas, notingSigns, signsWithNoFont } from './canvas'
import { numberOption, parseArea } from './options'

export interface PictureFlags extends Partial<PosterOptions> {
  readonly embed?: boolean
}

export function pictureOptions(): Option[] {
  const { heatmap, background } = defaultPosterOptions
  return [
    new Option('--area <area>', 'farm, map or X,Y,WIDTH,HEIGHT (default: farm)').argParser(
      parseArea,
    ),
    numberOption('--scale <pixels>', 'pixels a tile (default: to suit the area)'),
    new Option('--heatmap <name>', `what colours the crops (default: ${heatmap})`).choices([
      ...heatmapKinds.map(({ id }) => id),
      'none',
    ]),
    new Option('--background <name>', `the paper (default: ${background})`).choices(backgrounds),
    new Option('--grid', 'draw lines between the tiles'),
    new Option('--numbers', "write the heatmap's values on the tiles"),
    new Option('--no-rings', 'leave out the reach of each building'),
    new Option('--no-title', 'leave out the title'),
    new Option('--no-legend', 'leave out the legend'),
    new Option('--no-axes', 'leave out the coordinates'),
    new Option('--embed', 'carry the project in the picture, so that Furrow can open it'),
  ].map((option) => option.helpGroup('With --png:'))
}

/** Refuses a picture past the limits without painting it. */
export async function checkPicture(project: Project, flags: PictureFlags): Promise<void> {
  layOutPoster(project, { ...defaultPosterOptions, ...flags }, await loadCanvas())
}

/** Adds to `notes` if it had to draw a sign that no font has. */
export async function pngOf(
  project: Project,
  flags: PictureFlags,
  notes: string[],
): Promise<Uint8Array> {
  const createCanvas = await loadCanvas()
  const signs = new Set<string>()
  const canvas = paintPoster(
    project,
    { ...defaultPosterOptions, ...flags },
    notingSigns(createCanvas, signs),
  )
  const missing = signsWithNoFont(createCanvas, signs)
  if (missing.length > 0) {
    notes.push(
      `No font on this computer has ${quoted(missing.join(''))}, so the picture shows boxes there. Install one that does, such as Noto Sans CJK for Chinese, Japanese and Korean.`,
    )
  }
  const png = await canvas.encode('png')
  return flags.embed ? embedProject(png, project) : png
}
