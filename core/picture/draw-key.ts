import { drawMarker } from './draw-buildings'
import type { KeyEntry, KeyRamp, MapKey } from './map-key'
import { fitted, fontOf, type Pen } from './surface'
import type { Theme } from './theme'
import { fillWith, strokeWith } from './tracing'

const ROW = 24
const SWATCH = 13
const GAP = 7
const RAMP_WIDTH = 128

/** Flows the key into rows from the pen's origin, and gives the height that they take. */
export function drawKey(pen: Pen, key: MapKey, theme: Theme, width: number): number {
  pen.save()
  pen.translate(0, ROW / 2)
  let left = key.ramp ? drawRamp(pen, key.ramp, theme) + 3 * GAP : 0
  let top = 0
  for (const entry of [...key.farm, ...key.ground]) {
    pen.font = fontOf(13)
    const label = fitted(pen, entry.label, 240)
    if (left + SWATCH + GAP + pen.measureText(label).width > width) [left, top] = [0, top + ROW]
    drawSymbol(pen, entry, left, top)
    left = write(pen, label, left + SWATCH + GAP, top, theme.ink) + 2 * GAP
  }
  pen.restore()
  return top + ROW
}

function drawRamp(pen: Pen, ramp: KeyRamp, theme: Theme): number {
  const afterTitle = write(pen, ramp.title, 0, 0, theme.ink, 600)
  const left = write(pen, ramp.lowest, afterTitle + GAP, 0, theme.ink)
  const step = RAMP_WIDTH / ramp.colours.length
  ramp.colours.forEach((colour, place) => {
    pen.fillStyle = colour
    pen.fillRect(left + place * step, -SWATCH / 2, RAMP_WIDTH - place * step, SWATCH)
  })
  return write(pen, ramp.highest, left + RAMP_WIDTH + GAP, 0, theme.ink)
}

function drawSymbol(pen: Pen, { symbol, colour }: KeyEntry, left: number, middle: number): void {
  const top = middle - SWATCH / 2
  if (symbol === 'round' || symbol === 'square') {
    const centre = { left: left + SWATCH / 2, top: middle }
    drawMarker(pen, centre, SWATCH / 2 + 0.5, { colour, pinned: symbol === 'square' })
    return
  }
  pen.beginPath()
  pen.roundRect(left, top, SWATCH, SWATCH, 2)
  if (symbol === 'fill') fillWith(pen, colour)
  if (symbol === 'hatch') {
    pen.moveTo(left + SWATCH - 1, top + 1)
    pen.lineTo(left + 1, top + SWATCH - 1)
  }
  strokeWith(
    pen,
    symbol === 'fill' ? 'rgba(128, 128, 128, 0.4)' : colour,
    symbol === 'outline' ? 2 : 1,
  )
}

/** Gives the place where the next thing may start. */
function write(
  pen: Pen,
  text: string,
  left: number,
  middle: number,
  colour: string,
  weight: 400 | 600 = 400,
): number {
  pen.font = fontOf(13, weight)
  pen.textAlign = 'left'
  pen.textBaseline = 'middle'
  pen.fillStyle = colour
  pen.fillText(text, left, middle + 0.5)
  return left + pen.measureText(text).width + GAP
}
