import type { Reach } from '../model/buildings'

export interface Offset {
  readonly dx: number
  readonly dy: number
}

export function isInReach({ shape, radius }: Reach, dx: number, dy: number): boolean {
  if (dx === 0 && dy === 0) return false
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
