import type { Reach } from '../game/buildings'
import { openDistance, type Offset } from './reach'

const STEPS = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => ({ dx, dy })))

/** Light travels less far than this. Without a flood limit, it is the longest way in reach. */
export function lightRange(reach: Reach, offsets: readonly Offset[]): number {
  if (reach.floodLimit !== undefined) return reach.floodLimit - 1
  const longest = offsets.reduce((most, offset) => Math.max(most, openDistance(offset)), 0)
  return Math.floor(Math.max(longest, reach.radius)) + 1
}

/** The offsets that light still reaches when it must go round walls. */
export function litOffsets<Lit extends Offset>(
  reach: Reach,
  offsets: readonly Lit[],
  isWall: (dx: number, dy: number) => boolean,
): Lit[] {
  const range = lightRange(reach, offsets)
  // A mod's flood limit need not be whole.
  const span = Math.ceil(range)
  const side = 2 * span + 1
  const cell = (dx: number, dy: number): number => (dy + span) * side + dx + span
  const distances = new Float64Array(side * side).fill(Infinity)
  distances[cell(0, 0)] = 0

  const frontier: Offset[] = [{ dx: 0, dy: 0 }]
  for (const from of frontier) {
    for (const step of STEPS) {
      const [dx, dy] = [from.dx + step.dx, from.dy + step.dy]
      const distance = distances[cell(from.dx, from.dy)] + openDistance(step)
      if (distance >= range || distance >= distances[cell(dx, dy)] - 1e-9) continue
      // Light does not squeeze between two walls that touch at a corner.
      if (isWall(dx, dy) || (isWall(dx, from.dy) && isWall(from.dx, dy))) continue
      distances[cell(dx, dy)] = distance
      frontier.push({ dx, dy })
    }
  }
  return offsets.filter(({ dx, dy }) => distances[cell(dx, dy)] < range)
}
