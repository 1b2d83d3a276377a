import type { CompiledProblem } from '../scoring/incremental/compiled-problem'

/** Work is counted in cells visited. This many take about a millisecond. */
export const STEP_WORK = 1_000_000

/** How many tiles the strongest building reaches. */
export function reachSize({ classes }: CompiledProblem): number {
  return classes.at(0)?.coveredOffsets.length ?? 1
}

/** How many of something fit in one step. */
export function fitInStep(workEach: number): number {
  return Math.ceil(STEP_WORK / Math.max(workEach, 200))
}

/** A few seconds for a usual problem, and half a minute for the largest. */
export function usualSeconds(compiled: CompiledProblem): number {
  const buildings =
    compiled.form === 'cover' ? (3 * compiled.tiles.length) / reachSize(compiled) : compiled.count
  return Math.min(Math.round(2 + buildings / 6 + compiled.sites.length / 20_000), 30)
}
