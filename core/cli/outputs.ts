import { Option } from 'commander'
import { blueprintAdvice, blueprintName, writeBlueprint } from '../formats/blueprint'
import { writeChecklist } from '../formats/checklist'
import { buildingsCsv, heatmapCsv } from '../formats/csv'
import { stemOf } from '../formats/file-name'
import { inFileLater } from '../formats/refusals'
import { writeTextMap } from '../formats/text-map'
import { InputError } from '../base/input-error'
import { problemOf, type Project } from '../model/project'
import { writeSafely } from '../node/safe-write'
import { checkPicture, pictureOptions, pngOf, type PictureFlags } from './picture'

type Content = string | Uint8Array
type FormatId = 'png' | 'text' | 'csv' | 'heatmapCsv' | 'blueprint' | 'checklist'

export type OutputFlags = PictureFlags & Readonly<Partial<Record<FormatId, string>>>

interface Format {
  readonly id: FormatId
  readonly flag: string
  readonly help: string
  contentOf(project: Project, flags: OutputFlags, path: string): Content | Promise<Content>
  /** Refuses whatever can be foreseen before there is a layout. */
  check?(project: Project, flags: OutputFlags, path: string): void | Promise<void>
  /** What the player needs to know to use the file. */
  advice?(project: Project): string[]
}

const formats: readonly Format[] = [
  {
    id: 'png',
    flag: '--png',
    help: 'a picture with the heatmap',
    contentOf: pngOf,
    check: checkPicture,
  },
  {
    id: 'text',
    flag: '--text',
    help: 'a text map',
    contentOf: (project) => writeTextMap(problemOf(project)),
  },
  { id: 'csv', flag: '--csv', help: 'a table of the buildings', contentOf: buildingsCsv },
  {
    id: 'heatmapCsv',
    flag: '--heatmap-csv',
    help: 'a table of the crop tiles',
    contentOf: heatmapCsv,
  },
  {
    id: 'blueprint',
    flag: '--blueprint',
    help: 'what is left to build, for the Blueprints mod',
    contentOf: (project, _, path) => writeBlueprint(project, stemOf(path)),
    check(_, __, path) {
      const name = blueprintName(stemOf(path))
      if (name === stemOf(path).normalize()) return
      throw new InputError(
        `A blueprint's name takes only letters, digits and underscores. Call it ${name}.xml.`,
      )
    },
    advice: blueprintAdvice,
  },
  {
    id: 'checklist',
    flag: '--checklist',
    help: 'what to build, move and take down, with power and materials',
    contentOf: writeChecklist,
  },
]

export const outputFlagNames = formats.map(({ flag }) => flag)

export function outputOptions(): Option[] {
  const files = formats.map(({ flag, help }) => new Option(`${flag} <file>`, help))
  return [...files.map((option) => option.helpGroup('Output:')), ...pictureOptions()]
}

function chosenIn(flags: OutputFlags): { format: Format; path: string }[] {
  return formats.flatMap((format) => {
    const path = flags[format.id]
    return path === undefined ? [] : [{ format, path }]
  })
}

export function outputPaths(flags: OutputFlags): string[] {
  return chosenIn(flags).map(({ path }) => path)
}

export async function checkOutputs(project: Project, flags: OutputFlags): Promise<void> {
  for (const { format, path } of chosenIn(flags)) {
    await inFileLater(path, () => format.check?.(project, flags, path))
  }
}

/** Makes them all before it writes any, so that a refusal changes nothing. Returns a line a file. */
export async function writeOutputs(project: Project, flags: OutputFlags): Promise<string[]> {
  const chosen = chosenIn(flags)
  const contents = await Promise.all(
    chosen.map(({ format, path }) =>
      inFileLater(path, () => format.contentOf(project, flags, path)),
    ),
  )
  for (const [at, { path }] of chosen.entries()) await writeSafely(path, contents[at])
  return chosen.map(({ format, path }) =>
    [`Wrote ${path}.`, ...(format.advice?.(project) ?? [])].join(' '),
  )
}
