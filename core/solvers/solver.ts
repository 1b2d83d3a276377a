import type { Highs } from 'highs'
import type { SolverSettings } from '../model/project'
import type { CompiledProblem } from '../scoring/incremental/compiled-problem'
import type { IncrementalEvaluator, Layout } from '../scoring/incremental/evaluator'
import type { Memory } from '../search/memory'
import type { Host, Stepper } from '../search/run-loop'
import type { Chain } from '../search/search-space'

export interface SolverHost extends Host {
  loadHighs(): Promise<Highs>
}

/** One thread's share of a run. */
export interface Job extends Chain<Layout> {
  readonly compiled: CompiledProblem
  /** Empty at first, or as much of the layout to improve as still fits. It is kept in `memory`. */
  readonly evaluator: IncrementalEvaluator
  readonly memory: Memory
  /** Those that act on this solver, with the table's defaults filled in. */
  readonly settings: SolverSettings
  readonly thread: number
  readonly threads: number
  /** If so, nothing that the solver does may depend on the clock. */
  readonly isRepeatable: boolean
  readonly host: SolverHost
}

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
  isSingleThreaded?(settings: SolverSettings): boolean
  /** Whether it has seen every layout once it has finished. */
  isExhaustive?(settings: SolverSettings): boolean
  stepper(job: Job): Stepper
}

export function numberIn(settings: SolverSettings, id: string, fallback = Infinity): number {
  const value = settings[id]
  return typeof value === 'number' ? value : fallback
}
