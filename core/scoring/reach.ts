import type { Reach } from '../game/buildings'

export interface Offset {
  readonly dx: number
  readonly dy: number
}

const ON_BUILDING: Offset = { dx: 0, dy: 0 }

/** What a diagonal step costs light. A straight one costs 1. */
export const DIAGONAL = 1.41

/** How far light travels to a tile when nothing is in its way. */
export function openDistance({ dx, dy }: Offset): number {
  const [across, down] = [Math.abs(dx), Math.abs(dy)]
  return Math.max(across, down) + (DIAGONAL - 1) * Math.min(across, down)
}

export function isInReach(reach: Reach, dx: number, dy: number): boolean {
  const { shape, radius, floodLimit, centre = ON_BUILDING } = reach
  if (dx === 0 && dy === 0) return false
  if (floodLimit !== undefined && 1 + openDistance({ dx, dy }) >= floodLimit) return false
  const [across, down] = [Math.abs(dx - centre.dx), Math.abs(dy - centre.dy)]
  if (shape === 'square') return Math.max(across, down) <= radius
  return across * across + down * down <= radius * radius
}

/** The most tiles that it reaches from the building, across or down. */
export function spanOf({ radius, centre = ON_BUILDING }: Reach): number {
  return Math.floor(radius) + Math.max(Math.abs(centre.dx), Math.abs(centre.dy))
}

/** The tiles in reach on open ground, row by row, without the building's own. */
export function offsetsInReach(reach: Reach): Offset[] {
  const span = spanOf(reach)
  const offsets: Offset[] = []
  for (let dy = -span; dy <= span; dy++) {
    for (let dx = -span; dx <= span; dx++) {
      if (isInReach(reach, dx, dy)) offsets.push({ dx, dy })
    }
  }
  return offsets
}
