import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'
import { reachSize } from '../common/scales'

/** A loose bound that takes no search: as if every watering fell where it does the most good. */
export function countingBound(compiled: CompiledProblem): number {
  const { form, worth, levels, tiles, levelsPerCurve, classes, fixedCount } = compiled
  let [sum, full, steepest] = [0, 0, 0]
  for (const tile of tiles) {
    const level = levels[tile]
    sum += worth[level]
    full += worth[level - (level % levelsPerCurve) + levelsPerCurve - 1]
    steepest = Math.max(steepest, worth[level + 1] - worth[level])
  }
  if (form === 'cover') return Math.floor(sum / reachSize(compiled)) - fixedCount
  const water = classes.reduce(
    (total, { count, definition }) => total + count * definition.totalDose,
    0,
  )
  const most = Math.min(full, sum + water * steepest)
  if (form === 'floor') return Math.floor(most / Math.max(tiles.length - compiled.count, 1)) + 1
  return form === 'ratio' ? most / (1 + fixedCount) : most
}
