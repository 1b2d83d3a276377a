import type { Reach } from '../game/buildings'

export interface Offset {
  readonly dx: number
  readonly dy: number
}

/** What a diagonal step costs light. A straight one costs 1. */
export const DIAGONAL = 1.41

/** How far light travels to a tile when nothing is in its way. */
export function openDistance({ dx, dy }: Offset): number {
  const [across, down] = [Math.abs(dx), Math.abs(dy)]
  return Math.max(across, down) + (DIAGONAL - 1) * Math.min(across, down)
}

export function isInReach({ shape, radius, floodLimit }: Reach, dx: number, dy: number): boolean {
  if (dx === 0 && dy === 0) return false
  if (floodLimit !== undefined && 1 + openDistance({ dx, dy }) >= floodLimit) return false
  if (shape === 'square') return Math.max(Math.abs(dx), Math.abs(dy)) <= radius
  return dx * dx + dy * dy <= radius * radius
}

/** The tiles in reach on open ground, row by row, without the building's own. */
export function offsetsInReach(reach: Reach): Offset[] {
  const span = Math.floor(reach.radius)
  const offsets: Offset[] = []
  for (let dy = -span; dy <= span; dy++) {
    for (let dx = -span; dx <= span; dx++) {
      if (isInReach(reach, dx, dy)) offsets.push({ dx, dy })
    }
  }
  return offsets
}
