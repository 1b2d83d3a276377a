import type { Point } from '../base/geometry'
import type { Box } from './boxes'
import { fontOf, type Context2D } from './surface'
import type { Theme } from './theme'
import { fillWith, strokeWith } from './tracing'
import { centreOf, type ScreenPoint, type View } from './view'

const HEIGHT = 22
const GAP = 6
/** How far down a tag must move for it to hang below instead. */
export const TAG_DROP = HEIGHT + 2 * GAP

/** A few words that float just above a position. */
export function drawTag(context: Context2D, theme: Theme, at: ScreenPoint, text: string): void {
  const { left, top, halfWidth, halfHeight } = tagBox(context, at, text)
  context.textAlign = 'center'
  context.textBaseline = 'middle'
  context.beginPath()
  context.roundRect(left - halfWidth, top - halfHeight, 2 * halfWidth, HEIGHT, 6)
  fillWith(context, theme.ink)
  context.fillStyle = theme.paper
  context.fillText(text, left, top + 0.5)
}

/** The room that such a tag takes. Leaves the context in its font. */
export function tagBox(context: Context2D, at: ScreenPoint, text: string): Box {
  context.font = fontOf(12, 600)
  const halfHeight = HEIGHT / 2
  const top = Math.max(at.top - HEIGHT - GAP, 2) + halfHeight
  return { left: at.left, top, halfWidth: context.measureText(text).width / 2 + 8, halfHeight }
}

/** Crosshairs on the tile that the player must click in the game to lay a blueprint. */
export function drawAnchor(context: Context2D, theme: Theme, view: View, anchor: Point): void {
  const { left, top } = centreOf(view, anchor)
  const half = Math.max(view.scale / 2, 3)
  const arm = half + 9
  context.beginPath()
  context.rect(left - half, top - half, 2 * half, 2 * half)
  for (const side of [-1, 1]) {
    context.moveTo(left + side * half, top)
    context.lineTo(left + side * arm, top)
    context.moveTo(left, top + side * half)
    context.lineTo(left, top + side * arm)
  }
  strokeWith(context, '#ffffff', 4.5)
  strokeWith(context, theme.alarm, 2)
  drawTag(context, theme, { left, top: top - arm }, 'Click here in the game')
}
