import type { Area } from '../base/geometry'
import { indexOf } from '../model/farm-map'
import type { Traits } from '../model/traits'
import { inkOn } from './colour'
import { drawBuildings } from './draw-buildings'
import { drawRings } from './draw-reach'
import { drawZoneNames } from './draw-zone-names'
import { heatColour, type Scene } from './scene'
import { fontOf, type Pen } from './surface'
import { fillWith, strokeWith, traceOutline, traceTiles, type TileTest } from './tracing'
import { boxOf, centreOf, visibleArea, type View } from './view'

export interface MapLayers {
  readonly grid: boolean
  readonly rings: boolean
  readonly numbers: boolean
}

/** The least pixels a tile at which each detail can be made out. */
export const leastScales = { outlines: 2.5, furrows: 5, zones: 4, grid: 7, numbers: 18 } as const

/** The one routine behind the screen, the exported picture and the command line. */
export function drawMap(pen: Pen, scene: Scene, view: View, layers: MapLayers): void {
  const area = visibleArea(view, scene.evaluation.map)
  if (area.width === 0 || area.height === 0) return
  pen.imageSmoothingEnabled = view.scale < 1
  pen.drawImage(scene.bitmap, area.x, area.y, area.width, area.height, ...boxOf(view, area))

  if (layers.grid && view.scale >= leastScales.grid) drawGrid(pen, scene, view, area)
  if (view.scale >= leastScales.outlines) drawFields(pen, scene, view, area)
  if (layers.numbers && view.scale >= leastScales.numbers) drawNumbers(pen, scene, view, area)
  if (layers.rings) drawRings(pen, scene, view)
  const names = view.scale >= leastScales.zones ? drawZoneNames(pen, scene, view) : []
  drawBuildings(pen, scene, view, names)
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

function drawFields(pen: Pen, scene: Scene, view: View, area: Area): void {
  const { theme } = scene
  const line = Math.max(view.scale / 14, 1)
  const isCrop = tilesThat(scene, ({ crop }) => crop !== undefined)
  if (isCrop && view.scale >= leastScales.furrows) {
    traceTiles(pen, view, area, isCrop, 0.22)
    fillWith(pen, 'rgba(10, 30, 30, 0.08)')
  }
  if (isCrop) {
    traceOutline(pen, view, area, isCrop)
    strokeWith(pen, theme.fieldEdge, line)
  }
  const isProtected = tilesThat(scene, (traits) => traits.protected)
  if (isProtected) {
    drawHatching(pen, view, area, isProtected)
    traceOutline(pen, view, area, isProtected)
    strokeWith(pen, theme.fieldEdge, line)
  }
  const isTarget = tilesThat(scene, ({ target }) => target)
  if (isTarget) {
    traceOutline(pen, view, area, isTarget)
    strokeWith(pen, theme.paper, 3.6 * line)
    strokeWith(pen, theme.target, 2 * line)
  }
}

function drawHatching(pen: Pen, view: View, area: Area, isInside: TileTest): void {
  const [left, top, width, height] = boxOf(view, area)
  const gap = view.scale / Math.max(Math.round(view.scale / 7), 0.5)
  pen.save()
  traceTiles(pen, view, area, isInside)
  pen.clip()
  pen.beginPath()
  for (let along = 0; along < width + height; along += gap) {
    pen.moveTo(left + along, top)
    pen.lineTo(left + along - height, top + height)
  }
  strokeWith(pen, 'rgba(15, 20, 20, 0.5)', 1.2)
  pen.restore()
}

function drawGrid(pen: Pen, { theme }: Scene, view: View, area: Area): void {
  const [left, top, width, height] = boxOf(view, area)
  pen.fillStyle = theme.gridLine
  for (let x = 1; x < area.width; x++)
    pen.fillRect(Math.round(left + x * view.scale), top, 1, height)
  for (let y = 1; y < area.height; y++)
    pen.fillRect(left, Math.round(top + y * view.scale), width, 1)
}

function drawNumbers(pen: Pen, { heat, evaluation, theme }: Scene, view: View, area: Area): void {
  if (!heat) return
  const letters = Math.max(heat.format(heat.lowest).length, heat.format(heat.highest).length, 3)
  pen.font = fontOf(Math.round((1.4 * view.scale) / letters))
  pen.textAlign = 'center'
  pen.textBaseline = 'middle'
  let [previous, text] = [NaN, '']
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      const value = heat.values[indexOf(evaluation.map, { x, y })]
      if (Number.isNaN(value)) continue
      if (value !== previous) {
        pen.fillStyle = inkOn(heatColour(heat, theme, value))
        text = heat.format(value)
        previous = value
      }
      const { left, top } = centreOf(view, { x, y })
      pen.fillText(text, left, top)
    }
  }
}
