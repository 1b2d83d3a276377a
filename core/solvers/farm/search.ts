import { NONE, type CompiledFarm } from '../../scoring/farm/compiled-farm'
import { FarmEvaluator, type FarmLayout } from '../../scoring/farm/evaluator'
import type { Shape } from '../../scoring/farm/shapes'
import { scoreFromScratch } from '../../scoring/objectives/table'
import type { StepBudget, Stepper, StepResult } from '../../search/run-loop'
import { keepIfBest, type Chain } from '../../search/search-space'
import { stepsOf } from '../../search/statistics'
import type { Incumbent } from '../common/problem-kind'
import { anneal, type AnnealingState } from './annealing'
import { addGreedily, kitsOf, packGreedily, trimToBudget } from './construction'
import { FarmMoves } from './moves'
import { perturb } from './perturbation'
import { Sampler } from './sampler'

const MOVES_A_STEP = 400
const MOVES_A_MACHINE = 250
const MOVES_A_PLANTER = 2500
/** Each packing is this much longer than the last, so that a long run makes use of its time. */
const PACKING_GROWTH = 1.15
/** Temperatures, as multiples of what the best tile is worth. */
const ARRANGING = { hot: 1.5, cold: 0.005 }
const PACKING = { hot: 0.25, cold: 0.025 }
/** Perturbations in a row that may fail before a round ends, beside one for every two machines. */
const PATIENCE = 12
/** The first round is packed by this share of the run at the latest. The last goes to the best. */
const FIRST_PACKING_BY = 0.5
const LAST_ROUND_BY = 0.85

export interface FarmSearchState {
  /** That of the evaluator at work. */
  layout: FarmLayout
  annealing?: AnnealingState
  /** The best machines of this round, and their value with ideal planters. */
  arrangement: number[]
  arrangementValue: number
  failures: number
  rounds: number
  packings: number
}

/** A layout with the score that the plain scorer gives it. */
export function incumbentOf(evaluator: FarmEvaluator): Incumbent<number[]> {
  const { farm } = evaluator
  const solution = evaluator.snapshot()
  if (farm.isExact) return { solution, score: evaluator.score }
  const placements = farm.placementsOf(solution)
  return { solution, score: scoreFromScratch({ ...farm.problem, placements }) }
}

/**
 * Works in rounds of two stages. The first arranges the machines over ideal planters, by iterated
 * local search (Lourenço, Martin and Stützle, 2003) with a short annealing after each perturbation.
 * The second packs real planters round them and anneals all together, if that could beat the best.
 */
export class FarmSearch implements Stepper {
  private readonly sampler: Sampler
  private readonly packing: FarmMoves
  /** The first shape of each kind of planter. */
  private readonly planterKinds: readonly Shape[]
  /** One for each kind of planter, which rounds take in turn. */
  private readonly arrangings: FarmMoves[] = []

  constructor(
    private readonly farm: CompiledFarm,
    private readonly chain: Chain<number[]>,
    private readonly state: FarmSearchState,
  ) {
    this.sampler = new Sampler(farm, chain.random)
    this.planterKinds = this.sampler.planters.filter(
      (shape, at, all) => all.findIndex(({ cover }) => cover === shape.cover) === at,
    )
    this.packing = new FarmMoves(new FarmEvaluator(farm), this.sampler)
    const { machines, planters } = state.layout
    this.workOn(this.isPacking ? this.packing : this.arranging, [...machines, ...planters])
  }

  /** Builds a farm greedily, and hands it in. The first round goes on from its machines. */
  construct(): void {
    const { evaluator } = this.arranging
    this.workOn(this.arranging, [])
    // After the first, each construction favours some machines, so that rounds start far apart.
    const spread = this.state.rounds > 0 ? 1.5 : 0
    const biasOf = (): number => Math.exp(spread * this.chain.random.fraction())
    addGreedily(evaluator, this.sampler, kitsOf(this.sampler.machines, biasOf))
    this.handInPacked(evaluator.snapshot())
  }

  /** Hands in a layout of the player's, cut down or topped up to the budget. */
  adopt(layout: readonly number[]): void {
    const { evaluator } = this.packing
    for (const candidate of layout) {
      if (evaluator.canReplace(NONE, candidate)) evaluator.replace(NONE, candidate)
    }
    trimToBudget(evaluator, this.sampler)
    this.handInPacked(evaluator.snapshot())
  }

  step({ steps, horizon }: StepBudget): StepResult {
    const { state, chain } = this
    const done = stepsOf(chain.statistics)
    const annealing = (state.annealing ??= this.startRound(done / horizon))
    const moves = this.isPacking ? this.packing : this.arranging
    const count = Math.min(MOVES_A_STEP, steps)
    anneal(moves, annealing, count, chain)
    chain.statistics.activity = this.isPacking ? 'packing' : 'arranging'
    chain.statistics.current = moves.evaluator.value
    if (this.farm.isExact && (this.isPacking || this.sampler.planters.length === 0)) {
      keepIfBest(chain, { score: annealing.bestValue, snapshot: () => annealing.bestLayout })
    }

    // It cools faster than planned if it would not end in time.
    const mustPack = !this.isPacking && state.packings === 0 && this.sampler.planters.length > 0
    const left = (mustPack ? FIRST_PACKING_BY : 0.98) * horizon - done
    const pace = Math.max(1 / annealing.plannedMoves, (1 - annealing.progress) / Math.max(left, 1))
    annealing.progress += count * pace
    if (annealing.progress < 1) return undefined
    if (this.isPacking) {
      this.handInPacked(annealing.bestLayout)
      state.annealing = undefined
    } else {
      const isLate = done / horizon >= (mustPack ? FIRST_PACKING_BY : LAST_ROUND_BY)
      state.annealing = this.endArranging(annealing, isLate)
    }
    return undefined
  }

  private get isPacking(): boolean {
    return (this.state.annealing?.firstPrice ?? Infinity) < Infinity
  }

  private get arranging(): FarmMoves {
    const { planterKinds } = this
    const index = Math.floor(this.state.rounds / 3) % Math.max(planterKinds.length, 1)
    return (this.arrangings[index] ??= new FarmMoves(
      new FarmEvaluator(this.farm, planterKinds.at(index)),
      this.sampler,
    ))
  }

  private workOn({ evaluator }: FarmMoves, layout: readonly number[]): void {
    evaluator.assign(layout)
    this.state.layout = evaluator.layout
  }

  /** Rounds take turns: from a new construction, from the best's machines, and from the best. */
  private startRound(spent: number): AnnealingState {
    const { state, farm } = this
    const best = this.chain.best.solution ?? []
    const turn = state.rounds++ % 4
    const hasPlanters = this.sampler.planters.length > 0
    if (hasPlanters && (turn === 3 || (state.rounds > 1 && spent >= LAST_ROUND_BY))) {
      return this.startPacking(best)
    }
    if (state.rounds === 1 || turn === 2 || spent >= LAST_ROUND_BY) {
      this.workOn(
        this.arranging,
        best.filter((one) => farm.shapeOf(one).isMachine),
      )
    } else this.construct()
    state.arrangementValue = -Infinity
    return this.startArranging(NONE)
  }

  private startArranging(focus: number): AnnealingState {
    const moves = this.arranging
    moves.focus = focus
    const machines = moves.evaluator.layout.machines.filter((one) => moves.isInFocus(one))
    return annealingOf(
      moves.evaluator,
      ARRANGING,
      MOVES_A_MACHINE * machines.length,
      focus,
      Infinity,
    )
  }

  private endArranging(annealing: AnnealingState, isLate: boolean): AnnealingState | undefined {
    const { state, sampler, arranging } = this
    const { bestLayout, bestValue } = annealing
    state.failures = bestValue > state.arrangementValue * 1.0005 ? 0 : state.failures + 1
    if (bestValue >= state.arrangementValue) {
      state.arrangement = bestLayout
      state.arrangementValue = bestValue
      if (sampler.planters.length === 0) this.handInPacked(bestLayout)
    }
    const { arrangement } = state
    const mustEnd = arrangement.length === 0 || (isLate && sampler.planters.length > 0)
    if (!mustEnd && state.failures < PATIENCE + arrangement.length / 2) {
      this.workOn(arranging, arrangement)
      return this.startArranging(perturb(arranging.evaluator, sampler))
    }
    // Real planters never do better than ideal ones.
    const isPromising = state.arrangementValue > this.chain.best.score
    return sampler.planters.length > 0 && isPromising ? this.startPacking(arrangement) : undefined
  }

  private startPacking(layout: readonly number[]): AnnealingState {
    const { evaluator } = this.packing
    this.workOn(this.packing, layout)
    packGreedily(evaluator, this.sampler.planters)
    const moves = MOVES_A_PLANTER * evaluator.count * PACKING_GROWTH ** this.state.packings++
    const price = Math.max(evaluator.score, Number.EPSILON) / Math.max(this.farm.budget, 1)
    return annealingOf(evaluator, PACKING, moves, NONE, price)
  }

  private handInPacked(layout: readonly number[]): void {
    const { evaluator } = this.packing
    evaluator.assign(layout)
    packGreedily(evaluator, this.sampler.planters)
    if (evaluator.score <= this.chain.best.score) return
    const { solution, score } = incumbentOf(evaluator)
    keepIfBest(this.chain, { score, snapshot: () => solution })
  }
}

function annealingOf(
  evaluator: FarmEvaluator,
  { hot, cold }: typeof PACKING,
  moves: number,
  focus: number,
  price: number,
): AnnealingState {
  const unit = evaluator.topWorth() || 1
  return {
    hot: hot * unit,
    cold: cold * unit,
    plannedMoves: Math.max(moves, MOVES_A_STEP),
    focus,
    firstPrice: price,
    price,
    progress: 0,
    bestLayout: evaluator.snapshot(),
    bestValue: evaluator.value,
  }
}
