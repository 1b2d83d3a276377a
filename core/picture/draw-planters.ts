import { pointsIn, type Area } from '../base/geometry'
import { fontOf, type Context2D } from './surface'
import { fillWith, strokeWith } from './tracing'
import { boxOf, centreOf, type View } from './view'

export const PINNED_RIM = '#2b3538'
const SHADOW = 'rgba(15, 25, 28, 0.65)'
/** The least pixels a tile at which each can be made out. */
const LEAST_PLANTED = 9
const LEAST_NUMBERED = 26

/** The outline of a seedling's right leaf, in tiles from the middle of its own. */
const LEAF = [
  [0, 0.14],
  [0.02, -0.02],
  [0.1, -0.12],
  [0.25, -0.16],
  [0.22, -0.01],
  [0.13, 0.09],
]

export interface Tray {
  readonly footprint: Area
  readonly colour: string
  /** A pinned one has square corners and a dark rim. */
  readonly pinned: boolean
  readonly label: string
}

/**
 * Only its rim and seedlings, since its tiles already show their crop or their heatmap. Where they
 * show numbers too, it is the rim alone.
 */
export function drawPlanter(context: Context2D, view: View, tray: Tray, rimOnly = false): void {
  const { scale } = view
  const { label } = tray
  const [left, top, width, height] = boxOf(view, tray.footprint)
  const rim = Math.max(scale / 9, 0.6)
  const inset = 0.9 * rim
  context.beginPath()
  const corner = tray.pinned ? 0 : scale / 4
  context.roundRect(left + inset, top + inset, width - 2 * inset, height - 2 * inset, corner)
  strokeWith(context, tray.pinned ? tray.colour : SHADOW, 1.8 * rim)
  strokeWith(context, tray.pinned ? PINNED_RIM : tray.colour, rim)
  if (rimOnly || scale < LEAST_PLANTED) return
  const isNumbered = scale >= LEAST_NUMBERED
  const [first, ...others] = pointsIn(tray.footprint)
  context.beginPath()
  for (const tile of isNumbered ? others : [first, ...others]) {
    const at = centreOf(view, tile)
    for (const side of [-1, 1]) {
      for (const [across, down] of LEAF) {
        const point = [at.left + side * across * scale, at.top + down * scale] as const
        if (across === 0) context.moveTo(...point)
        else context.lineTo(...point)
      }
    }
  }
  fillWith(context, 'rgba(235, 255, 225, 0.6)')
  if (!isNumbered) return
  const at = centreOf(view, first)
  context.font = fontOf(Math.round(0.34 * scale), 600)
  context.textAlign = 'center'
  context.textBaseline = 'middle'
  context.lineWidth = scale / 12
  context.strokeStyle = SHADOW
  context.strokeText(label, at.left, at.top)
  context.fillStyle = '#ffffff'
  context.fillText(label, at.left, at.top)
}
