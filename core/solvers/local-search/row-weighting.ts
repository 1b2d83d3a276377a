import type { Layout } from '../../scoring/incremental/evaluator'
import type { StepBudget, Stepper, StepResult } from '../../search/run-loop'
import { keepIfBest } from '../../search/search-space'
import { STEP_WORK, type Job } from '../common/job'
import { reachSize } from '../common/scales'
import { coverSites, dryMask, unitMovesOf, type UnitMove } from '../construction/cover-sites'
import { WeightedCover, type CoverState } from './weighted-cover'

/** The swaps for which a building that has just come is left alone. */
const TABU = 2
const UNIT_MOVES_A_TURN = 60
/** Buildings within this many reaches of a dry tile may step for its sake. */
const FOCUS = 6
/** Weights are halved this often, so that old ones count for less. A large map needs longer. */
const TURNS_A_HALVING = 1000
const TILES_OF_A_USUAL_MAP = 20_000

export interface RowWeightingState extends CoverState {
  /** By cell: the swap at which a building last came or went. */
  readonly changedAt: Int32Array
  swaps: number
  turn: number
}

export function newRowWeightingState({ compiled, best }: Job): RowWeightingState {
  return {
    sites: [...(best.solution?.sites ?? [])],
    weights: Int32Array.from(dryMask(compiled)),
    dry: [],
    changedAt: new Int32Array(compiled.raster.cellCount),
    swaps: TABU,
    turn: 0,
  }
}

/**
 * Row-weighting local search (Gao, Yao, Weise and Li, "An efficient local search heuristic with row
 * weighting for the unicost set covering problem", 2015). It keeps one building fewer than the best
 * cover, and dry tiles gain weight until serving them pays. Swapping out a wide sprinkler leaves a
 * great hole, so between swaps it takes many single steps, which leave small ones.
 */
export class RowWeighting implements Stepper {
  private readonly cover: WeightedCover
  private readonly steps: readonly UnitMove[]
  private readonly isWorthwhile: Uint8Array

  constructor(
    private readonly job: Job,
    private readonly state: RowWeightingState,
  ) {
    const { compiled } = job
    this.cover = new WeightedCover(compiled, this.state)
    this.steps = unitMovesOf(compiled)
    this.isWorthwhile = new Uint8Array(compiled.raster.cellCount)
    for (const site of coverSites(compiled)) this.isWorthwhile[site] = 1
  }

  step(budget: StepBudget): StepResult {
    const { job, state } = this
    const { compiled, statistics } = job
    const last = statistics.moves + budget.steps
    const { span } = compiled.classes[0]
    const turnsASwap = Math.max(span - 2, 1)
    const turnsAHalving = TURNS_A_HALVING * Math.ceil(compiled.tiles.length / TILES_OF_A_USUAL_MAP)
    const unitTries = span > 1 ? UNIT_MOVES_A_TURN : 0
    const workEach =
      8 * span * unitTries + (50 * reachSize(compiled)) / turnsASwap + 4 * state.sites.length + 100
    statistics.activity = 'covering'
    for (let work = 0; work < STEP_WORK && statistics.moves < last; work += workEach) {
      if (state.dry.length === 0) this.keepCover()
      if (state.sites.length >= (job.best.solution?.sites.length ?? 0)) {
        if (state.sites.length === 0) return 'finished'
        this.cover.remove(this.cheapestSlot())
        continue
      }
      if (state.sites.length === 0) return this.provedAtOne()
      if (++state.turn % turnsASwap === 0) this.swap()
      if (unitTries > 0) this.tryUnitMoves(Math.min(unitTries, last - statistics.moves))
      for (const tile of state.dry) state.weights[tile]++
      if (state.turn % turnsAHalving === 0) this.cover.reweigh((weight) => Math.ceil(weight / 2))
    }
    if (state.dry.length === 0) this.keepCover()
    statistics.current = -(compiled.fixedCount + state.sites.length + Math.min(state.dry.length, 1))
    return undefined
  }

  private provedAtOne(): StepResult {
    this.job.best.bound = this.job.best.score
    return 'optimal'
  }

  private keepCover(): void {
    const { job, state } = this
    // Two may have wandered onto one site.
    const sites = [...new Set(state.sites)]
    const snapshot = (): Layout => ({ sites, classes: sites.map(() => 0) })
    keepIfBest(job, { score: -(sites.length + job.compiled.fixedCount), snapshot })
  }

  /** Sends the building that is missed least to the best site for some dry tile. */
  private swap(): void {
    const { job, state, cover } = this
    const { changedAt, sites } = state
    const slot = this.cheapestSlot()
    const from = sites[slot]
    state.swaps++
    const tile = job.random.pick(state.dry)
    cover.lift(slot)

    const gainAt = cover.gainsNear(tile)
    let [best, mostGain] = [from, -1]
    const [buildingClass] = job.compiled.classes
    for (const offset of buildingClass.coveredOffsets) {
      const site = tile - offset
      if (!this.isWorthwhile[site] || site === from) continue
      const gain = gainAt(site)
      if (gain > mostGain || (gain === mostGain && changedAt[site] < changedAt[best])) {
        best = site
        mostGain = gain
      }
    }
    cover.put(slot, best)
    changedAt[from] = changedAt[best] = state.swaps
    job.statistics.moves++
    job.statistics.accepted++
  }

  /** Tries single steps near some dry tile, and takes each that loses no weight. */
  private tryUnitMoves(tries: number): void {
    const { cover, steps } = this
    const { compiled, random, statistics } = this.job
    const { sites, dry } = this.state
    const [buildingClass] = compiled.classes
    if (dry.length === 0) return
    const tile = random.pick(dry)
    const near: number[] = []
    for (let slot = 0; slot < sites.length; slot++) {
      if (compiled.raster.distance(sites[slot], tile) <= FOCUS * buildingClass.span) near.push(slot)
    }
    statistics.moves += tries
    for (let turn = 0; turn < tries && dry.length > 0 && near.length > 0; turn++) {
      const slot = random.pick(near)
      const step = steps[random.below(steps.length)]
      const to = sites[slot] + step.shift
      if (!compiled.open[to] || buildingClass.kernelAt(to) !== buildingClass.kernelAt(sites[slot]))
        continue
      const gain = cover.gainOfMove(slot, step)
      if (gain < 0) continue
      cover.step(slot, step)
      statistics.accepted++
      if (gain > 0) statistics.improved++
    }
  }

  /** The oldest wins a tie, and those that have just come are left alone. */
  private cheapestSlot(): number {
    const { sites, changedAt, swaps } = this.state
    const { losses } = this.cover
    let [cheapest, least, oldest] = [0, Infinity, Infinity]
    for (let slot = 0; slot < sites.length; slot++) {
      const changed = changedAt[sites[slot]]
      if (swaps - changed < TABU) continue
      if (losses[slot] > least || (losses[slot] === least && changed >= oldest)) continue
      cheapest = slot
      least = losses[slot]
      oldest = changed
    }
    return cheapest
  }
}
