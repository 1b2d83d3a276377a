import { formatNumber } from '../base/format'
import { clipped, wholeOf, type Area, type Size } from '../base/geometry'
import { InputError } from '../base/input-error'
import { limits } from '../base/limits'
import { rowOf } from '../base/lookup'
import { farmArea } from '../model/farm-area'
import { conduitsOf, problemOf, type Project } from '../model/project'
import { designReport } from '../report/report'
import { evaluate } from '../scoring/evaluation'
import { captionOf } from './caption'
import { axisRoom, drawAxes } from './draw-axes'
import { drawKey } from './draw-key'
import { drawMap, type MapDetails } from './draw-map'
import { powerLinesOf } from './draw-power'
import { heatmapKinds, heatmapOf } from './heatmap-kinds'
import { keyOf } from './map-key'
import { sceneOf, type Scene } from './scene'
import {
  fitted,
  fontOf,
  contextOf,
  type CreateSurface,
  type Context2D,
  type Surface,
} from './surface'
import { themes, type Theme } from './theme'
import type { View } from './view'

export const backgrounds = ['light', 'dark', 'transparent'] as const

export interface PosterOptions extends MapDetails {
  readonly area: 'map' | 'farm' | Area
  /** Whole pixels a tile. If absent, one that makes a picture of a handy size. */
  readonly scale?: number
  /** An id from `heatmapKinds`, or `none` to show the crops themselves. */
  readonly heatmap: string
  readonly title: boolean
  readonly legend: boolean
  readonly axes: boolean
  readonly background: (typeof backgrounds)[number]
}

export const defaultPosterOptions: PosterOptions = {
  area: 'farm',
  heatmap: 'waterings',
  title: true,
  legend: true,
  axes: true,
  grid: false,
  rings: true,
  numbers: false,
  background: 'light',
}

/** A picture that is laid out and known to fit the limits, but not yet painted. */
export interface Poster extends Size {
  readonly scale: number
  /** `zoom` shrinks it for a preview. */
  paint<Made extends Surface>(createSurface: CreateSurface<Made>, zoom?: number): Made
}

/** Lengths around the map are in units, which grow with the map so that text stays readable. */
interface Frame extends Size {
  readonly unit: number
  readonly margin: number
  readonly mapLeft: number
  readonly mapTop: number
  readonly keyTop: number
}

const HANDY_SIDE = 1300
const LEAST_TEXT_WIDTH = 620
const NAME_HEIGHT = 42
const CAPTION_LINE = 20

/** The active design as a picture. A size past the limit is refused before any memory is taken. */
export function paintPoster<Made extends Surface>(
  project: Project,
  options: PosterOptions,
  createSurface: CreateSurface<Made>,
): Made {
  return layOutPoster(project, options, createSurface).paint(createSurface)
}

export function layOutPoster(
  project: Project,
  options: PosterOptions,
  createScratch: CreateSurface,
): Poster {
  const evaluation = evaluate(problemOf(project))
  const heatmapKind =
    options.heatmap === 'none' ? undefined : rowOf(heatmapKinds, options.heatmap, 'heatmap')
  const theme = options.background === 'dark' ? themes.dark : themes.light
  const heatmap = heatmapKind && heatmapOf(evaluation, heatmapKind)
  const { conduits } = project.designs[project.activeDesign]
  const scene = {
    ...sceneOf(evaluation, heatmap, theme, createScratch),
    powerLines: conduits && powerLinesOf(evaluation, conduits),
  }
  const key = keyOf(scene)
  const area = areaOf(project, options)
  const scratch = contextOf(createScratch(1, 1))
  const { name } = project.designs[project.activeDesign]
  const caption = options.title ? captionOf(name, designReport(project, evaluation)) : []
  const titleHeight = options.title ? NAME_HEIGHT + CAPTION_LINE * caption.length : 0
  const frameAt = (scale: number): Frame =>
    frameOf(area, scale, options, titleHeight, (width) => drawKey(scratch, key, theme, width))
  const scale = options.scale ?? handyScale(area)
  checkScale(scale, frameAt)

  const frame = frameAt(scale)
  const { width, height, unit, margin } = frame
  const paint: Poster['paint'] = (createSurface, zoom = 1) => {
    const surface = createSurface(Math.ceil(width * zoom), Math.ceil(height * zoom))
    const context = contextOf(surface)
    context.scale(zoom, zoom)
    context.fillStyle = theme.paper
    if (options.background !== 'transparent') context.fillRect(0, 0, width, height)
    paintMap(context, scene, area, scale, frame, options)
    context.scale(unit, unit)
    context.translate(margin, 0)
    const textWidth = width / unit - 2 * margin
    if (options.title) paintTitle(context, [project.name, ...caption], theme, margin, textWidth)
    context.translate(0, frame.keyTop / unit)
    if (options.legend) drawKey(context, key, theme, textWidth)
    return surface
  }
  return { width, height, scale, paint }
}

function areaOf(project: Project, { area }: PosterOptions): Area {
  if (area === 'farm') return farmArea(problemOf(project), conduitsOf(project))
  const chosen = area === 'map' ? wholeOf(project.map) : clipped(area, project.map)
  if (chosen.width * chosen.height === 0) throw new InputError('That area is outside the map.')
  return chosen
}

function handyScale({ width, height }: Area): number {
  return Math.min(Math.max(Math.round(HANDY_SIDE / Math.max(width, height)), 2), 48)
}

function frameOf(
  area: Area,
  scale: number,
  { title, legend, axes }: PosterOptions,
  titleHeight: number,
  keyHeight: (width: number) => number,
): Frame {
  const [mapWidth, mapHeight] = [area.width * scale, area.height * scale]
  const unit = Math.max(mapWidth / 960, 1)
  const margin = title || legend || axes ? 24 : 0
  const axisLeft = axes ? axisRoom.left : 0
  const framed = mapWidth + axisLeft * unit
  const inner = Math.max(framed, title || legend ? LEAST_TEXT_WIDTH * unit : 0)
  const mapTop = Math.round((margin + titleHeight + (axes ? axisRoom.top : 0)) * unit)
  const keyTop = mapTop + mapHeight + (legend ? 14 * unit : 0)
  return {
    unit,
    margin,
    mapLeft: Math.round((margin + axisLeft) * unit + (inner - framed) / 2),
    mapTop,
    keyTop,
    width: Math.round(inner + 2 * margin * unit),
    height: Math.round(keyTop + ((legend ? keyHeight(inner / unit) - 6 : 0) + margin) * unit),
  }
}

function checkScale(scale: number, sizeAt: (scale: number) => Size): void {
  if (!Number.isInteger(scale) || scale < 1) {
    throw new InputError(`The scale must be a whole number of pixels a tile, not ${scale}.`)
  }
  const fits = ({ width, height }: Size): boolean =>
    Math.max(width, height) <= limits.pictureSide && width * height <= limits.picturePixels
  const asked = sizeAt(scale)
  if (fits(asked)) return
  let [fitting, tooLarge] = [1, Math.min(scale, limits.pictureSide + 1)]
  while (tooLarge - fitting > 1) {
    const middle = (fitting + tooLarge) >> 1
    if (fits(sizeAt(middle))) fitting = middle
    else tooLarge = middle
  }
  throw new InputError(
    `The picture would be ${formatNumber(asked.width)} × ${formatNumber(asked.height)} pixels, but the limit ` +
      `is ${limits.pictureSide} a side and ${limits.picturePixels / 1e6} million in all. ` +
      `The largest scale that fits is ${fitting}.`,
  )
}

function paintMap(
  context: Context2D,
  scene: Scene,
  area: Area,
  scale: number,
  { mapLeft, mapTop, unit }: Frame,
  options: PosterOptions,
): void {
  const viewAt = (size: number): View => ({
    left: -area.x * size,
    top: -area.y * size,
    width: area.width * size,
    height: area.height * size,
    scale: size,
  })
  context.save()
  context.translate(mapLeft, mapTop)
  context.save()
  context.beginPath()
  context.rect(0, 0, area.width * scale, area.height * scale)
  context.clip()
  drawMap(context, scene, viewAt(scale), options)
  context.restore()
  context.scale(unit, unit)
  if (options.axes) drawAxes(context, scene.evaluation.map, viewAt(scale / unit), scene.theme)
  context.restore()
}

function paintTitle(
  context: Context2D,
  [name, ...caption]: readonly string[],
  theme: Theme,
  top: number,
  width: number,
): void {
  context.textAlign = 'left'
  context.textBaseline = 'alphabetic'
  context.font = fontOf(24, 600)
  context.fillStyle = theme.ink
  context.fillText(fitted(context, name, width), 0, top + 21)
  context.font = fontOf(14)
  context.fillStyle = theme.faintInk
  caption.forEach((line, index) => {
    context.fillText(fitted(context, line, width), 0, top + 46 + CAPTION_LINE * index)
  })
}
