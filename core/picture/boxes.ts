import type { ScreenPoint } from './view'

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
