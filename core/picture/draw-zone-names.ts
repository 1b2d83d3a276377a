import type { Point } from '../base/geometry'
import { pointOf, type FarmMap } from '../model/farm-map'
import { isClear, type Box } from './boxes'
import { markerRadius } from './draw-buildings'
import type { Scene } from './scene'
import { fitted, fontOf, type Context2D } from './surface'
import { fillWith } from './tracing'
import { centreOf, cornerOf, isNear, type View } from './view'

/** Just outside its zone's top edge, or else just inside, in lines of text. */
const LINES = [-0.9, 1.4]

/**
 * A name steps aside for a building, and is left out if it would run into another name. Returns
 * the room that they took.
 */
export function drawZoneNames(
  context: Context2D,
  { zones, theme, evaluation }: Scene,
  view: View,
): Box[] {
  if (zones.length === 0) return []
  const size = Math.max(11, Math.round(view.width / 85))
  context.font = fontOf(size, 600)
  context.textAlign = 'center'
  context.textBaseline = 'middle'
  const { placements } = evaluation.problem
  const radius = markerRadius(view, placements.length)
  const markers = placements.map((placement) => ({
    ...centreOf(view, placement),
    halfWidth: radius,
    halfHeight: radius,
  }))
  const drawn: Box[] = []
  for (const zone of zones) {
    const edge = cornerOf(view, zone)
    if (!isNear(view, edge, 8 * size)) continue
    const name = fitted(context, zone.name, 14 * size)
    const halfWidth = context.measureText(name).width / 2 + size / 2
    const halfHeight = 0.75 * size
    const boxes = LINES.map((line) => ({
      left: edge.left,
      top: edge.top + line * size,
      halfWidth,
      halfHeight,
    }))
    const box = boxes.find((one) => isClear(one, markers)) ?? boxes[0]
    if (!isClear(box, drawn)) continue
    drawn.push(box)
    const { left, top } = box
    context.beginPath()
    context.roundRect(left - halfWidth, top - halfHeight, 2 * halfWidth, 2 * halfHeight, 0.4 * size)
    fillWith(context, `${theme.paper}d9`)
    context.fillStyle = theme.ink
    context.fillText(name, left, top + 0.5)
  }
  return drawn
}

/** Where each zone's name goes: over the middle of its top row. */
export function zoneLabels(map: FarmMap): (Point & { name: string })[] {
  if (map.legend.every((tile) => tile.zone === undefined)) return []
  const tops = new Map<string, { first: Point; lastX: number }>()
  map.tiles.forEach((entry, index) => {
    const { zone } = map.legend[entry]
    if (zone === undefined) return
    const point = pointOf(map, index)
    const top = tops.get(zone)
    if (!top) tops.set(zone, { first: point, lastX: point.x })
    else if (top.first.y === point.y) top.lastX = point.x
  })
  return Array.from(tops, ([name, { first, lastX }]) => ({
    name,
    x: (first.x + lastX + 1) / 2,
    y: first.y,
  }))
}
