import type { Point } from '../base/geometry'
import { fontOf, type Context2D } from './surface'
import type { Theme } from './theme'
import { fillWith, strokeWith } from './tracing'
import { centreOf, isClear, type Box, type ScreenPoint, type View } from './view'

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

/** A tag as near to a box as it can be, wholly in view and covering nothing that is `taken`. */
export function drawTagBeside(
  context: Context2D,
  theme: Theme,
  view: View,
  { box, text, taken }: { box: Box; text: string; taken: readonly Box[] },
): void {
  const { halfWidth } = tagBox(context, box, text)
  const within = (at: number, least: number, most: number): number =>
    Math.min(Math.max(at, least), most)
  const level = box.top + TAG_DROP / 2
  const positions = [0, 1, 2, 3]
    .map((steps) => steps * HEIGHT)
    .flatMap((further) => [
      { left: box.left, top: box.top - box.halfHeight - further },
      { left: box.left, top: box.top + box.halfHeight + TAG_DROP + further },
      { left: box.left + box.halfWidth + halfWidth + GAP + further, top: level },
      { left: box.left - box.halfWidth - halfWidth - GAP - further, top: level },
    ])
    .map(({ left, top }) => ({
      left: within(left, halfWidth, view.width - halfWidth),
      top: within(top, 0, view.height),
    }))
  const clear = positions.find((at) => isClear(tagBox(context, at, text), taken))
  drawTag(context, theme, clear ?? positions[0], text)
}

/** The room that such a tag takes. Leaves the context in its font. */
export function tagBox(context: Context2D, at: ScreenPoint, text: string): Box {
  context.font = fontOf(12, 600)
  const halfHeight = HEIGHT / 2
  const top = Math.max(at.top - HEIGHT - GAP, 2) + halfHeight
  return { left: at.left, top, halfWidth: context.measureText(text).width / 2 + 8, halfHeight }
}

/** Crosshairs on a tile: by default, the one to click in the game to lay a blueprint. */
export function drawAnchor(
  context: Context2D,
  theme: Theme,
  view: View,
  anchor: Point,
  taken: readonly Box[],
  text = 'Click here in the game',
): void {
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
  const box = { left, top, halfWidth: arm, halfHeight: arm }
  drawTagBeside(context, theme, view, { box, text, taken })
}
