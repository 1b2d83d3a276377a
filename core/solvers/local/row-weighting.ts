import type { Layout } from '../../scoring/incremental/evaluator'
import type { Allowance, Outcome, Stepper } from '../../search/run-loop'
import { keepIfBest } from '../../search/search-space'
import { coverSites, coverSteps, dryMask, type Step } from '../layouts/cover-sites'
import { reachSize, STEP_WORK } from '../pace'
import type { Job } from '../solver'
import { WeightedCover, type CoverState } from './weighted-cover'

/** The swaps for which a building that has just come is left alone. */
const TABU = 2
const NUDGES_A_TURN = 60
/** Buildings within this many reaches of a dry tile may step for its sake. */
const FOCUS = 6
/** Weights are halved this often, so that old troubles fade. A large map needs longer. */
const TURNS_A_HALVING = 1000
const TILES_OF_A_USUAL_MAP = 20_000

interface SearchState extends CoverState {
  /** By cell: the swap at which a building last came or went. */
  readonly changedAt: Int32Array
  swaps: number
  turn: number
}

/**
 * Row-weighting local search (Gao, Yao, Weise and Li, "An efficient local search heuristic with row
 * weighting for the unicost set covering problem", 2015). It keeps one building fewer than the best
 * cover, and dry tiles gain weight until serving them pays. Swapping out a wide sprinkler leaves a
 * great hole, so between swaps it takes many single steps, which leave small ones.
 */
export class RowWeighting implements Stepper {
  private readonly kept: SearchState
  private readonly cover: WeightedCover
  private readonly steps: readonly Step[]
  private readonly isWorthwhile: Uint8Array

  constructor(private readonly job: Job) {
    const { compiled, best, memory } = job
    this.kept = memory.keep('row weighting', () => ({
      sites: [...(best.state?.sites ?? [])],
      weights: Int32Array.from(dryMask(compiled)),
      dry: [],
      changedAt: new Int32Array(compiled.raster.cellCount),
      swaps: TABU,
      turn: 0,
    }))
    this.cover = new WeightedCover(compiled, this.kept)
    this.steps = coverSteps(compiled)
    this.isWorthwhile = new Uint8Array(compiled.raster.cellCount)
    for (const site of coverSites(compiled)) this.isWorthwhile[site] = 1
  }

  step(allowance: Allowance): Outcome {
    const { job, kept } = this
    const { compiled, tally } = job
    const last = tally.moves + allowance.steps
    const { span } = compiled.classes[0]
    const turnsASwap = Math.max(span - 2, 1)
    const turnsAHalving = TURNS_A_HALVING * Math.ceil(compiled.tiles.length / TILES_OF_A_USUAL_MAP)
    const nudges = span > 1 ? NUDGES_A_TURN : 0
    const workEach =
      8 * span * nudges + (50 * reachSize(compiled)) / turnsASwap + 4 * kept.sites.length + 100
    tally.activity = 'covering'
    for (let work = 0; work < STEP_WORK && tally.moves < last; work += workEach) {
      if (kept.dry.length === 0) this.keepCover()
      if (kept.sites.length >= (job.best.state?.sites.length ?? 0)) {
        if (kept.sites.length === 0) return 'finished'
        this.cover.remove(this.cheapestSlot())
        continue
      }
      if (kept.sites.length === 0) return this.noneWillDo()
      if (++kept.turn % turnsASwap === 0) this.swap()
      if (nudges > 0) this.nudge(Math.min(nudges, last - tally.moves))
      for (const tile of kept.dry) kept.weights[tile]++
      if (kept.turn % turnsAHalving === 0) this.cover.reweigh((weight) => Math.ceil(weight / 2))
    }
    if (kept.dry.length === 0) this.keepCover()
    tally.current = -(compiled.fixedCount + kept.sites.length + Math.min(kept.dry.length, 1))
    return undefined
  }

  private noneWillDo(): Outcome {
    this.job.best.bound = this.job.best.score
    return 'optimal'
  }

  private keepCover(): void {
    const { job, kept } = this
    // Two may have wandered onto one site.
    const sites = [...new Set(kept.sites)]
    const snapshot = (): Layout => ({ sites, classes: sites.map(() => 0) })
    keepIfBest(job, { score: -(sites.length + job.compiled.fixedCount), snapshot })
  }

  /** Sends the building that is missed least to the best site for some dry tile. */
  private swap(): void {
    const { job, kept, cover } = this
    const { changedAt, sites } = kept
    const slot = this.cheapestSlot()
    const from = sites[slot]
    kept.swaps++
    const tile = job.random.pick(kept.dry)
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
    changedAt[from] = changedAt[best] = kept.swaps
    job.tally.moves++
    job.tally.accepted++
  }

  /** Tries single steps near some dry tile, and takes each that loses no weight. */
  private nudge(tries: number): void {
    const { cover, steps } = this
    const { compiled, random, tally } = this.job
    const { sites, dry } = this.kept
    const [buildingClass] = compiled.classes
    if (dry.length === 0) return
    const tile = random.pick(dry)
    const near: number[] = []
    for (let slot = 0; slot < sites.length; slot++) {
      if (compiled.raster.distance(sites[slot], tile) <= FOCUS * buildingClass.span) near.push(slot)
    }
    tally.moves += tries
    for (let turn = 0; turn < tries && dry.length > 0 && near.length > 0; turn++) {
      const slot = random.pick(near)
      const step = steps[random.below(steps.length)]
      const to = sites[slot] + step.shift
      if (!compiled.open[to] || buildingClass.kernelAt(to) !== buildingClass.kernelAt(sites[slot]))
        continue
      const gain = cover.gainOfStep(slot, step)
      if (gain < 0) continue
      cover.step(slot, step)
      tally.accepted++
      if (gain > 0) tally.improved++
    }
  }

  /** The oldest wins a tie, and those that have just come are left alone. */
  private cheapestSlot(): number {
    const { sites, changedAt, swaps } = this.kept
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
