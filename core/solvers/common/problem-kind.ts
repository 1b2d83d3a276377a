// What the run engine asks of a kind of problem. The engine owns threads, time, progress,
// checkpoints and the final check; it never looks inside a `Solution` or a `State`.
import type { Highs } from 'highs'
import type { Placement } from '../../model/placement'
import type { Problem } from '../../model/problem'
import type { Host, Stepper } from '../../search/run-loop'
import type { Chain } from '../../search/search-space'
import type { Codec } from './codec'
import type { Settings } from './settings'

/** `Solution` and `State` are plain data and typed arrays, since they cross between threads. */
export interface ProblemKind<Solution = unknown, State = unknown> {
  accepts(problem: Problem): boolean
  /** Throws an `InputError` if no run could solve it. */
  check(problem: Problem): void
  /**
   * Called once by the pool and once on each thread, with the same result each time. With
   * `keepImproving`, searches start from the problem's movable buildings.
   */
  instantiate(problem: Problem, keepImproving: boolean): Instance<Solution, State>
  /** How a checkpoint stores them. */
  readonly solutionCodec: Codec<Solution>
  readonly stateCodec: Codec<State>
}

/** One problem, ready to be searched. A search's scores and bounds are the higher the better. */
export interface Instance<Solution = unknown, State = unknown> {
  /** What a search's score is multiplied by to give the objective's own. */
  readonly scoreFactor: number
  /** The share by which a search's score may be above the true one, if it has to round. */
  readonly overestimate?: number
  /** Throws an `InputError` for settings that it cannot run with. */
  traitsFor(settings: Settings): RunTraits
  /** One thread's search, from its start or from the state that a checkpoint held. */
  search(context: ChainContext<Solution>, saved: State | undefined): Search<Solution, State>
  /** For a run that is stopped before any thread has reported. */
  quickSolution(): Incumbent<Solution>
  /** The whole layout, standing buildings included. */
  placementsOf(solution: Solution): Placement[]
  assess(solution: Solution): Assessment
}

export interface RunTraits {
  /** The time that a run gets when it has no budget; infinite if it comes to an end by itself. */
  readonly seconds: number
  /** More threads would only do the same work again. */
  readonly isSingleThreaded: boolean
  /** Once every thread has finished, every solution has been seen. */
  readonly isExhaustive: boolean
  /** What is proved before any search; infinite for nothing. */
  readonly bound: number
}

export interface Search<Solution = unknown, State = unknown> {
  /** It hands in solutions with `keepIfBest`, and bounds by lowering `best.bound`. */
  readonly stepper: Stepper
  /** All that changes as it runs, edited in place. A checkpoint copies it between two steps. */
  readonly state: State
  /** For a search that is stopped before it has a solution. It leaves `state` as it is. */
  quickSolution(): Incumbent<Solution>
}

/** A complete solution, with the search's score for it. */
export interface Incumbent<Solution = unknown> {
  readonly solution: Solution
  readonly score: number
}

export interface Assessment {
  /** By the plain scorer, in the objective's own units. */
  readonly score: number
  /** How many of the new buildings could go, one after another, with no loss of score. */
  readonly idle: number
}

export interface SolverModules {
  highs(): Promise<Highs>
  /** `sweep.as.ts`. Without it, a search makes the same moves more slowly. */
  sweep(): WebAssembly.Module | undefined
}

export interface SolverHost extends Host {
  readonly modules: SolverModules
}

/** What the engine hands to one thread's search. */
export interface ChainContext<Solution = unknown> extends Chain<Solution> {
  readonly settings: Settings
  readonly thread: number
  readonly threads: number
  /**
   * If so, nothing that the search does may depend on the clock. If not, `best` may improve
   * between any two steps, by what another thread has found.
   */
  readonly isRepeatable: boolean
  readonly host: SolverHost
}
