import type { Farm } from '../../scoring/incremental/farm'
import { reachSize } from '../pace'

/** A loose bound that takes no search: as if every watering fell where it does the most good. */
export function countingBound(farm: Farm): number {
  const { form, worth, levels, tiles, depth, batches, standing } = farm
  let [sum, full, steepest] = [0, 0, 0]
  for (const tile of tiles) {
    const level = levels[tile]
    sum += worth[level]
    full += worth[level - (level % depth) + depth - 1]
    steepest = Math.max(steepest, worth[level + 1] - worth[level])
  }
  if (form === 'cover') return Math.floor(sum / reachSize(farm)) - standing
  const water = batches.reduce((total, { count, shape }) => total + count * shape.totalDose, 0)
  const most = Math.min(full, sum + water * steepest)
  if (form === 'floor') return Math.floor(most / Math.max(tiles.length - farm.count, 1)) + 1
  return form === 'ratio' ? most / (1 + standing) : most
}
