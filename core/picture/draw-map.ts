import type { Area } from '../base/geometry'
import { indexOf } from '../model/farm-map'
import { inkOn } from './colour'
import { drawBuildings } from './draw-buildings'
import { drawFieldNames } from './draw-field-names'
import { drawFields } from './draw-fields'
import { drawPowerLines } from './draw-power'
import { drawRings } from './draw-reach'
import { heatmapColour, type Scene } from './scene'
import { fontOf, type Context2D } from './surface'
import { boxOf, centreOf, visibleArea, type View } from './view'

export interface MapDetails {
  readonly grid: boolean
  readonly rings: boolean
  readonly numbers: boolean
}

/** The least pixels a tile at which each detail can be made out. */
export const leastScales = { outlines: 2.5, names: 3, grid: 7, numbers: 18 } as const
/** In a thumbnail, names would hide the map. */
const LEAST_NAMED_WIDTH = 360

/** The one routine behind the screen, the exported picture and the command line. */
export function drawMap(context: Context2D, scene: Scene, view: View, details: MapDetails): void {
  const area = visibleArea(view, scene.evaluation.map)
  if (area.width === 0 || area.height === 0) return
  context.imageSmoothingEnabled = view.scale < 1
  context.drawImage(scene.bitmap, area.x, area.y, area.width, area.height, ...boxOf(view, area))

  if (details.grid && view.scale >= leastScales.grid) drawGrid(context, scene, view, area)
  if (view.scale >= leastScales.outlines) drawFields(context, scene, view, area)
  const hasNumbers = details.numbers && view.scale >= leastScales.numbers
  if (hasNumbers) drawNumbers(context, scene, view, area)
  if (details.rings) drawRings(context, scene, view)
  if (scene.powerLines) drawPowerLines(context, scene.powerLines, scene.theme, view)
  const hasNames = view.scale >= leastScales.names && view.width >= LEAST_NAMED_WIDTH
  const names = hasNames ? drawFieldNames(context, scene, view) : []
  drawBuildings(context, scene, view, names, hasNumbers && scene.heatmap !== undefined)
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
