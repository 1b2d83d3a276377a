import { clipped, type Area, type Point, type Size } from '../base/geometry'

/** A position in pixels. Tiles have `x` and `y` instead, so the two cannot be mixed up. */
export interface ScreenPoint {
  readonly left: number
  readonly top: number
}

/** A window of `width` by `height` pixels onto a map, whose corner lies at `left` and `top`. */
export interface View extends ScreenPoint, Size {
  /** Pixels a tile. */
  readonly scale: number
}

export function cornerOf(view: View, { x, y }: Point): ScreenPoint {
  return { left: view.left + x * view.scale, top: view.top + y * view.scale }
}

export function centreOf(view: View, { x, y }: Point): ScreenPoint {
  return cornerOf(view, { x: x + 0.5, y: y + 0.5 })
}

export function tileUnder(view: View, { left, top }: ScreenPoint): Point {
  return {
    x: Math.floor((left - view.left) / view.scale),
    y: Math.floor((top - view.top) / view.scale),
  }
}

export function boxOf(view: View, area: Area): [number, number, number, number] {
  const { left, top } = cornerOf(view, area)
  return [left, top, area.width * view.scale, area.height * view.scale]
}

export function visibleArea(view: View, map: Size): Area {
  const first = tileUnder(view, { left: 0, top: 0 })
  const last = tileUnder(view, { left: view.width, top: view.height })
  return clipped({ ...first, width: last.x - first.x + 1, height: last.y - first.y + 1 }, map)
}

/** The view that centres an area, as large as fits inside a margin. */
export function viewFitting(area: Area, size: Size, margin: number, largestScale: number): View {
  const scale = Math.min(
    Math.max(size.width - 2 * margin, 1) / area.width,
    Math.max(size.height - 2 * margin, 1) / area.height,
    largestScale,
  )
  return {
    width: size.width,
    height: size.height,
    scale,
    left: size.width / 2 - (area.x + area.width / 2) * scale,
    top: size.height / 2 - (area.y + area.height / 2) * scale,
  }
}

/** Changes the scale, keeping what is under the anchor still. */
export function zoomedAbout(view: View, anchor: ScreenPoint, scale: number): View {
  const factor = scale / view.scale
  return {
    ...view,
    scale,
    left: anchor.left - (anchor.left - view.left) * factor,
    top: anchor.top - (anchor.top - view.top) * factor,
  }
}

export function isNear(view: View, { left, top }: ScreenPoint, margin: number): boolean {
  return left > -margin && top > -margin && left < view.width + margin && top < view.height + margin
}

/** The room that a label or marker takes, about its centre. */
export interface Box extends ScreenPoint {
  readonly halfWidth: number
  readonly halfHeight: number
}

export function isClear(box: Box, others: readonly Box[]): boolean {
  return others.every(
    (other) =>
      Math.abs(other.left - box.left) >= other.halfWidth + box.halfWidth ||
      Math.abs(other.top - box.top) >= other.halfHeight + box.halfHeight,
  )
}
