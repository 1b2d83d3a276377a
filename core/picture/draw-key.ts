import { drawMarker } from './draw-buildings'
import type { KeyEntry, KeyRamp, MapKey } from './map-key'
import { fitted, fontOf, type Context2D } from './surface'
import type { Theme } from './theme'
import { fillWith, strokeWith } from './tracing'

const ROW = 24
const SWATCH = 13
const GAP = 7
const RAMP_WIDTH = 128

/** Flows the key into rows from the context's origin, and gives the height that they take. */
export function drawKey(context: Context2D, key: MapKey, theme: Theme, width: number): number {
  context.save()
  context.translate(0, ROW / 2)
  let left = key.ramp ? drawRamp(context, key.ramp, theme) + 3 * GAP : 0
  let top = 0
  for (const entry of [...key.farm, ...key.ground]) {
    context.font = fontOf(13)
    const label = fitted(context, entry.label, 240)
    if (left + SWATCH + GAP + context.measureText(label).width > width) [left, top] = [0, top + ROW]
    drawSymbol(context, entry, left, top)
    left = write(context, label, left + SWATCH + GAP, top, theme.ink) + 2 * GAP
  }
  context.restore()
  return top + ROW
}

function drawRamp(context: Context2D, ramp: KeyRamp, theme: Theme): number {
  const afterTitle = write(context, ramp.title, 0, 0, theme.ink, 600)
  const left = write(context, ramp.lowest, afterTitle + GAP, 0, theme.ink)
  const step = RAMP_WIDTH / ramp.colours.length
  ramp.colours.forEach((colour, index) => {
    context.fillStyle = colour
    context.fillRect(left + index * step, -SWATCH / 2, RAMP_WIDTH - index * step, SWATCH)
  })
  return write(context, ramp.highest, left + RAMP_WIDTH + GAP, 0, theme.ink)
}

function drawSymbol(
  context: Context2D,
  { symbol, colour }: KeyEntry,
  left: number,
  middle: number,
): void {
  const top = middle - SWATCH / 2
  if (symbol === 'round' || symbol === 'square') {
    const centre = { left: left + SWATCH / 2, top: middle }
    drawMarker(context, centre, SWATCH / 2 + 0.5, { colour, pinned: symbol === 'square' })
    return
  }
  if (symbol === 'line') {
    context.fillStyle = colour
    context.fillRect(left, middle - 1.5, SWATCH, 3)
    return
  }
  context.beginPath()
  context.roundRect(left, top, SWATCH, SWATCH, 2)
  if (symbol === 'fill') fillWith(context, colour)
  if (symbol === 'hatch') {
    context.moveTo(left + SWATCH - 1, top + 1)
    context.lineTo(left + 1, top + SWATCH - 1)
  }
  strokeWith(
    context,
    symbol === 'fill' ? 'rgba(128, 128, 128, 0.4)' : colour,
    symbol === 'outline' ? 2.5 : 1,
    symbol === 'dashes' ? [2, 2] : [],
  )
}

/** Gives the position where the next thing may start. */
function write(
  context: Context2D,
  text: string,
  left: number,
  middle: number,
  colour: string,
  weight: 400 | 600 = 400,
): number {
  context.font = fontOf(13, weight)
  context.textAlign = 'left'
  context.textBaseline = 'middle'
  context.fillStyle = colour
  context.fillText(text, left, middle + 0.5)
  return left + context.measureText(text).width + GAP
}
