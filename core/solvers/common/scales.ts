// The sizes of things in a problem, from which temperatures and step lengths are set.
import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'

/** How many tiles the strongest building reaches. */
export function reachSize({ classes }: CompiledProblem): number {
  return classes.at(0)?.coveredOffsets.length ?? 1
}

/** Means over the tiles that have a demand, in the evaluator's own score. */
export interface ScoreScales {
  /** What one building adds to one tile. */
  readonly tileGain: number
  /** How much less a second adds. Where that is little, as with harvest, layouts differ by little. */
  readonly overlapLoss: number
}

/** None where no tile has a demand. */
export function scoreScalesOf(compiled: CompiledProblem): ScoreScales | undefined {
  const { worth, levels, tiles, form } = compiled
  const dose = compiled.classes.at(0)?.kernel.groups[0].dose ?? 1
  let [rises, curvature, demanding] = [0, 0, 0]
  for (const tile of tiles) {
    const level = levels[tile]
    const rise = worth[level + dose] - worth[level]
    if (rise <= 0) continue
    rises += rise
    curvature += rise - (worth[level + 2 * dose] - worth[level + dose])
    demanding++
  }
  if (demanding === 0) return undefined
  const tileGain = form === 'floor' ? 1 / demanding : rises / demanding
  return { tileGain, overlapLoss: curvature > 1e-6 * rises ? curvature / demanding : tileGain }
}
