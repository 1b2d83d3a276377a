import type { CompiledProblem } from '../scoring/incremental/compiled-problem'
import type { Stepper } from '../search/run-loop'
import type { Job } from './common/job'
import { reachSize } from './common/scales'
import type { Settings } from './common/settings'
import type { SolverState } from './solver-state'

/** A way to place a quota. */
export interface Solver {
  readonly id: string
  readonly label: string
  /** One line for a player. */
  readonly help: string
  /** Its results always carry a bound. */
  readonly proves?: boolean
  /** Its time when it is given no budget; infinite if it comes to an end by itself. */
  seconds(compiled: CompiledProblem): number
  /** Whether more threads would only do the same work again. */
  isSingleThreaded?(settings: Settings): boolean
  /** Whether it has seen every layout once it has finished. */
  isExhaustive?(settings: Settings): boolean
  stepper(job: Job, state: SolverState): Stepper
}

/** A few seconds for a usual colony, and half a minute for the largest map. */
export function usualSeconds(compiled: CompiledProblem): number {
  const { form, tiles, sites, count } = compiled
  const buildings = form === 'cover' ? (3 * tiles.length) / reachSize(compiled) : count
  return Math.min(Math.round(2 + buildings / 6 + sites.length / 20_000), 30)
}
