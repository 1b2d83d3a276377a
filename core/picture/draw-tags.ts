import type { Point } from '../base/geometry'
import type { Box } from './boxes'
import { fontOf, type Pen } from './surface'
import type { Theme } from './theme'
import { fillWith, strokeWith } from './tracing'
import { centreOf, type ScreenPoint, type View } from './view'

const HEIGHT = 22
const GAP = 6
/** How far down a tag's place must move for it to hang below instead. */
export const TAG_DROP = HEIGHT + 2 * GAP

/** A few words that float just above a place. */
export function drawTag(pen: Pen, theme: Theme, at: ScreenPoint, text: string): void {
  const { left, top, halfWidth, halfHeight } = tagBox(pen, at, text)
  pen.textAlign = 'center'
  pen.textBaseline = 'middle'
  pen.beginPath()
  pen.roundRect(left - halfWidth, top - halfHeight, 2 * halfWidth, HEIGHT, 6)
  fillWith(pen, theme.ink)
  pen.fillStyle = theme.paper
  pen.fillText(text, left, top + 0.5)
}

/** The room that such a tag takes. Leaves the pen in its font. */
export function tagBox(pen: Pen, at: ScreenPoint, text: string): Box {
  pen.font = fontOf(12, 600)
  const halfHeight = HEIGHT / 2
  const top = Math.max(at.top - HEIGHT - GAP, 2) + halfHeight
  return { left: at.left, top, halfWidth: pen.measureText(text).width / 2 + 8, halfHeight }
}

/** Crosshairs on the tile that the player must click in the game to lay a blueprint. */
export function drawAnchor(pen: Pen, theme: Theme, view: View, anchor: Point): void {
  const { left, top } = centreOf(view, anchor)
  const half = Math.max(view.scale / 2, 3)
  const arm = half + 9
  pen.beginPath()
  pen.rect(left - half, top - half, 2 * half, 2 * half)
  for (const side of [-1, 1]) {
    pen.moveTo(left + side * half, top)
    pen.lineTo(left + side * arm, top)
    pen.moveTo(left, top + side * half)
    pen.lineTo(left, top + side * arm)
  }
  strokeWith(pen, '#ffffff', 4.5)
  strokeWith(pen, theme.alarm, 2)
  drawTag(pen, theme, { left, top: top - arm }, 'Click here in the game')
}
