import type { Point } from '../model/geometry'
import { fontOf, type Pen } from './surface'
import type { Theme } from './theme'
import { fillWith, strokeWith } from './tracing'
import { centreOf, type ScreenPoint, type View } from './view'

const HEIGHT = 22

/** A few words that float just above a place. */
export function drawTag(pen: Pen, theme: Theme, at: ScreenPoint, text: string): void {
  pen.font = fontOf(12, 600)
  pen.textAlign = 'center'
  pen.textBaseline = 'middle'
  const width = pen.measureText(text).width + 16
  const top = Math.max(at.top - HEIGHT - 6, 2)
  pen.beginPath()
  pen.roundRect(at.left - width / 2, top, width, HEIGHT, 6)
  fillWith(pen, theme.ink)
  pen.fillStyle = theme.paper
  pen.fillText(text, at.left, top + HEIGHT / 2 + 0.5)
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
