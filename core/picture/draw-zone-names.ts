import { isClear, type Box } from './boxes'
import { markerRadius } from './draw-buildings'
import type { Scene } from './scene'
import { fitted, fontOf, type Pen } from './surface'
import { fillWith } from './tracing'
import { centreOf, cornerOf, isNear, type View } from './view'

/** Just outside its zone's top edge, or else just inside, in lines of text. */
const LINES = [-0.9, 1.4]

/**
 * A name steps aside for a building, and is left out if it would run into another name. Returns
 * the room that they took.
 */
export function drawZoneNames(pen: Pen, { zones, theme, evaluation }: Scene, view: View): Box[] {
  if (zones.length === 0) return []
  const size = Math.max(11, Math.round(view.width / 85))
  pen.font = fontOf(size, 600)
  pen.textAlign = 'center'
  pen.textBaseline = 'middle'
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
    const name = fitted(pen, zone.name, 14 * size)
    const halfWidth = pen.measureText(name).width / 2 + size / 2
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
    pen.beginPath()
    pen.roundRect(left - halfWidth, top - halfHeight, 2 * halfWidth, 2 * halfHeight, 0.4 * size)
    fillWith(pen, `${theme.paper}d9`)
    pen.fillStyle = theme.ink
    pen.fillText(name, left, top + 0.5)
  }
  return drawn
}
