import type { IncrementalEvaluator, Layout } from '../../scoring/incremental/evaluator'
import { metropolis } from '../../search/acceptance'
import type { StepBudget, Stepper, StepResult } from '../../search/run-loop'
import { keepIfBest, type Chain } from '../../search/search-space'
import { sweep } from '../../search/sweep'
import { fitInStep } from '../common/job'
import type { SolverModules } from '../common/problem-kind'
import { reachSize } from '../common/scales'
import { Moves } from './moves'
import { nearestSlots, relocate } from './neighbourhoods'
import type { TemperatureRange } from './temperatures'

/** The length of each kind of iteration, in moves for each building that takes part. */
const LENGTHS = { whole: 3000, local: 1000, relocating: 200 }
/** How much longer each iteration over the whole layout is than the last. */
const GROWTH = 1.5
/** Neighbourhoods have stopped paying after this many fruitless iterations for each building. */
const FAILURES_A_BUILDING = 4
/** Temperatures that one iteration passes through. */
const STAGES = 24
/** The rest of an iteration is a quench, which takes whatever small gains are left. */
const COOLING_SHARE = 0.95

/** One short annealing, of the whole layout or of some neighbouring buildings. */
export interface Iteration {
  readonly slots?: number[]
  readonly hot: number
  readonly moves: number
  /** What to go back to if it ends worse. An iteration over the whole layout is always kept. */
  readonly before?: { readonly layout: Layout; readonly score: number }
}

export interface NeighbourhoodState {
  iteration?: Iteration
  /** Its moves so far. */
  done: number
  /** The iterations over the whole layout so far. */
  rounds: number
  /** The iterations in a row that gained nothing. */
  failures: number
}

export function newNeighbourhoodState(): NeighbourhoodState {
  return { done: 0, rounds: 0, failures: Infinity }
}

/**
 * Anneals the whole layout, and then one neighbourhood at a time until that stops paying, and starts
 * over at greater length. It is a large neighbourhood search (Shaw, "Using constraint programming and
 * local search methods to solve vehicle routing problems", 1998) that repairs by annealing.
 */
export class LargeNeighbourhoodSearch implements Stepper {
  private readonly moves: Moves

  constructor(
    private readonly evaluator: IncrementalEvaluator,
    private readonly chain: Chain<Layout>,
    private readonly temperatures: TemperatureRange,
    private readonly state: NeighbourhoodState,
    modules: SolverModules,
  ) {
    const isMixed = evaluator.compiled.classes.length > 1
    this.moves = new Moves(evaluator, { near: 0.1, far: isMixed ? 0.004 : 0.001 }, modules)
  }

  step(budget: StepBudget): StepResult {
    const { state } = this
    this.chain.statistics.activity = 'annealing'
    if (!state.iteration) state.iteration = this.nextIteration(budget)
    else {
      this.cool(
        state.iteration,
        Math.min(budget.steps, fitInStep(reachSize(this.evaluator.compiled))),
      )
      if (state.done === state.iteration.moves) this.close(state.iteration)
    }
    return undefined
  }

  private cool({ slots, hot, moves }: Iteration, steps: number): void {
    const { state } = this
    const cold = Math.min(this.temperatures.cold, hot)
    const end = Math.min(moves, state.done + steps)
    this.moves.slots = slots
    while (state.done < end) {
      const share = state.done / moves / COOLING_SHARE
      const temperature = share > 1 ? cold / 8 : hot * (cold / hot) ** share
      const count = Math.min(Math.ceil(moves / STAGES), end - state.done)
      sweep(this.moves, this.chain, { temperature, moveSize: 2, acceptance: metropolis }, count)
      state.done += count
    }
  }

  private close({ before }: Iteration): void {
    const { evaluator, state } = this
    state.iteration = undefined
    state.done = 0
    state.failures = !before || evaluator.score > before.score ? 0 : state.failures + 1
    if (before && evaluator.score < before.score) evaluator.assign(before.layout)
  }

  private nextIteration({ steps, horizon }: StepBudget): Iteration {
    const { evaluator, chain, state } = this
    if (state.failures > FAILURES_A_BUILDING * evaluator.count) return this.wholeIteration(horizon)
    const before = { layout: evaluator.snapshot(), score: evaluator.score }
    return {
      ...(chain.random.fraction() < 0.5 ? this.relocatingIteration(steps) : this.localIteration()),
      before,
    }
  }

  /** It leaves part of the run for neighbourhoods. */
  private wholeIteration(horizon: number): Iteration {
    const { evaluator, chain, state } = this
    if (chain.best.solution) evaluator.assign(chain.best.solution)
    const wanted = LENGTHS.whole * evaluator.count * GROWTH ** state.rounds++
    const moves = Math.min(wanted, 0.7 * (horizon - chain.statistics.moves))
    return { hot: this.temperatures.hot, moves: Math.max(Math.ceil(moves), 1) }
  }

  /** One building goes far off, and its old and new neighbours make room. */
  private relocatingIteration(steps: number): Iteration {
    const { evaluator, chain } = this
    const ends = relocate(evaluator, chain, steps)
    keepIfBest(chain, evaluator)
    const slots = [...new Set(ends.flatMap((site) => nearestSlots(evaluator, site, 5, 3)))]
    return { slots, hot: this.temperatures.hot / 2, moves: LENGTHS.relocating * slots.length }
  }

  /** Size and temperature vary, since no one choice suits every map. */
  private localIteration(): Iteration {
    const { evaluator } = this
    const { random } = this.chain
    const slots = nearestSlots(
      evaluator,
      random.pick(evaluator.layout.sites),
      3 + random.below(10),
      6,
    )
    const hot = this.temperatures.hot * 4 ** (random.fraction() - 0.5)
    return { slots, hot, moves: LENGTHS.local * slots.length }
  }
}
