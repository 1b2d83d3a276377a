import type { Area } from '../base/geometry'
import { indexOf } from '../model/farm-map'
import type { Traits } from '../model/traits'
import { inkOn } from './colour'
import { drawBuildings } from './draw-buildings'
import { drawRings } from './draw-reach'
import { drawZoneNames } from './draw-zone-names'
import { heatmapColour, type Scene } from './scene'
import { fontOf, type Context2D } from './surface'
import { fillWith, strokeWith, traceOutline, traceTiles, type TileTest } from './tracing'
import { boxOf, centreOf, visibleArea, type View } from './view'

export interface MapDetails {
  readonly grid: boolean
  readonly rings: boolean
  readonly numbers: boolean
}

/** The least pixels a tile at which each detail can be made out. */
export const leastScales = { outlines: 2.5, furrows: 5, zones: 4, grid: 7, numbers: 18 } as const

/** The one routine behind the screen, the exported picture and the command line. */
export function drawMap(context: Context2D, scene: Scene, view: View, details: MapDetails): void {
  const area = visibleArea(view, scene.evaluation.map)
  if (area.width === 0 || area.height === 0) return
  context.imageSmoothingEnabled = view.scale < 1
  context.drawImage(scene.bitmap, area.x, area.y, area.width, area.height, ...boxOf(view, area))

  if (details.grid && view.scale >= leastScales.grid) drawGrid(context, scene, view, area)
  if (view.scale >= leastScales.outlines) drawFields(context, scene, view, area)
  if (details.numbers && view.scale >= leastScales.numbers) drawNumbers(context, scene, view, area)
  if (details.rings) drawRings(context, scene, view)
  const names = view.scale >= leastScales.zones ? drawZoneNames(context, scene, view) : []
  drawBuildings(context, scene, view, names)
}

/** A test of tiles by their traits; none if no tile can pass it. */
function tilesThat(
  { evaluation }: Scene,
  passes: (traits: Traits) => boolean,
): TileTest | undefined {
  const { width, height, tiles } = evaluation.map
  const passing = Uint8Array.from(evaluation.traits, (traits) => Number(passes(traits)))
  if (!passing.includes(1)) return undefined
  return (x, y) =>
    x >= 0 && y >= 0 && x < width && y < height && passing[tiles[y * width + x]] === 1
}

function drawFields(context: Context2D, scene: Scene, view: View, area: Area): void {
  const { theme } = scene
  const line = Math.max(view.scale / 14, 1)
  const isCrop = tilesThat(scene, ({ crop }) => crop !== undefined)
  if (isCrop && view.scale >= leastScales.furrows) {
    traceTiles(context, view, area, isCrop, 0.22)
    fillWith(context, 'rgba(10, 30, 30, 0.08)')
  }
  if (isCrop) {
    traceOutline(context, view, area, isCrop)
    strokeWith(context, theme.fieldEdge, line)
  }
  const isProtected = tilesThat(scene, (traits) => traits.protected)
  if (isProtected) {
    drawHatching(context, view, area, isProtected)
    traceOutline(context, view, area, isProtected)
    strokeWith(context, theme.fieldEdge, line)
  }
  const isTarget = tilesThat(scene, ({ target }) => target)
  if (isTarget) {
    traceOutline(context, view, area, isTarget)
    strokeWith(context, theme.paper, 3.6 * line)
    strokeWith(context, theme.target, 2 * line)
  }
}

function drawHatching(context: Context2D, view: View, area: Area, isInside: TileTest): void {
  const [left, top, width, height] = boxOf(view, area)
  const gap = view.scale / Math.max(Math.round(view.scale / 7), 0.5)
  context.save()
  traceTiles(context, view, area, isInside)
  context.clip()
  context.beginPath()
  for (let along = 0; along < width + height; along += gap) {
    context.moveTo(left + along, top)
    context.lineTo(left + along - height, top + height)
  }
  strokeWith(context, 'rgba(15, 20, 20, 0.5)', 1.2)
  context.restore()
}

function drawGrid(context: Context2D, { theme }: Scene, view: View, area: Area): void {
  const [left, top, width, height] = boxOf(view, area)
  context.fillStyle = theme.gridLine
  for (let x = 1; x < area.width; x++)
    context.fillRect(Math.round(left + x * view.scale), top, 1, height)
  for (let y = 1; y < area.height; y++)
    context.fillRect(left, Math.round(top + y * view.scale), width, 1)
}

function drawNumbers(
  context: Context2D,
  { heatmap, evaluation, theme }: Scene,
  view: View,
  area: Area,
): void {
  if (!heatmap) return
  const letters = Math.max(
    heatmap.format(heatmap.lowest).length,
    heatmap.format(heatmap.highest).length,
    3,
  )
  context.font = fontOf(Math.round((1.4 * view.scale) / letters))
  context.textAlign = 'center'
  context.textBaseline = 'middle'
  let [previous, text] = [NaN, '']
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      const value = heatmap.values[indexOf(evaluation.map, { x, y })]
      if (Number.isNaN(value)) continue
      if (value !== previous) {
        context.fillStyle = inkOn(heatmapColour(heatmap, theme, value))
        text = heatmap.format(value)
        previous = value
      }
      const { left, top } = centreOf(view, { x, y })
      context.fillText(text, left, top)
    }
  }
}
