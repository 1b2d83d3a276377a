import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'
import type { IncrementalEvaluator, Layout } from '../../scoring/incremental/evaluator'
import type { ChainContext } from './problem-kind'

/** One thread's share of placing a quota. */
export interface Job extends ChainContext<Layout> {
  readonly compiled: CompiledProblem
  /** Empty at first, or as much of the layout to improve as still fits. */
  readonly evaluator: IncrementalEvaluator
}

/** Work is counted in cells visited, never by the clock. This many take about a millisecond. */
export const STEP_WORK = 1_000_000

/** How many of something fit in one step. */
export function fitInStep(workEach: number): number {
  return Math.ceil(STEP_WORK / Math.max(workEach, 200))
}
