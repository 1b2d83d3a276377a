import type { Area } from '../base/geometry'
import type { Context2D } from './surface'
import type { View } from './view'

export type TileTest = (x: number, y: number) => boolean

/** Calls `visit` for each unbroken run of whole numbers, from `from` up to `to`, that pass a test. */
function eachRun(
  from: number,
  to: number,
  passes: (at: number) => boolean,
  visit: (start: number, end: number) => void,
): void {
  for (let at = from; at < to; at++) {
    const start = at
    while (at < to && passes(at)) at++
    if (at > start) visit(start, at)
  }
}

/** Starts a path round the tiles of an area that pass a test, which is also asked just outside. */
export function traceOutline(context: Context2D, view: View, area: Area, isInside: TileTest): void {
  const { left, top, scale } = view
  const [right, bottom] = [area.x + area.width, area.y + area.height]
  context.beginPath()
  for (let y = area.y; y <= bottom; y++) {
    const isEdge = (x: number): boolean => isInside(x, y) !== isInside(x, y - 1)
    eachRun(area.x, right, isEdge, (start, end) => {
      context.moveTo(left + start * scale, top + y * scale)
      context.lineTo(left + end * scale, top + y * scale)
    })
  }
  for (let x = area.x; x <= right; x++) {
    const isEdge = (y: number): boolean => isInside(x, y) !== isInside(x - 1, y)
    eachRun(area.y, bottom, isEdge, (start, end) => {
      context.moveTo(left + x * scale, top + start * scale)
      context.lineTo(left + x * scale, top + end * scale)
    })
  }
}

/** Starts a path that covers those tiles, or only a band across each, given as a share of it. */
export function traceTiles(
  context: Context2D,
  view: View,
  area: Area,
  isInside: TileTest,
  band = 1,
): void {
  const { left, top, scale } = view
  context.beginPath()
  for (let y = area.y; y < area.y + area.height; y++) {
    const bandTop = top + (y + 1 - band) * scale
    eachRun(
      area.x,
      area.x + area.width,
      (x) => isInside(x, y),
      (start, end) => {
        context.rect(left + start * scale, bandTop, (end - start) * scale, band * scale)
      },
    )
  }
}

export function strokeWith(
  context: Context2D,
  colour: string,
  width: number,
  dashes: number[] = [],
): void {
  context.strokeStyle = colour
  context.lineWidth = width
  context.lineCap = dashes.length > 0 ? 'butt' : 'square'
  context.setLineDash(dashes)
  context.stroke()
  context.setLineDash([])
}

export function fillWith(context: Context2D, colour: string): void {
  context.fillStyle = colour
  context.fill()
}
