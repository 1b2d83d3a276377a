import type { Highs } from 'highs'
import type { CompiledFarm } from '../../scoring/farm/compiled-farm'
import { FarmEvaluator } from '../../scoring/farm/evaluator'
import { keepIfBest } from '../../search/search-space'
import type { ChainContext } from '../common/problem-kind'
import { runHighs, type HighsResult } from '../mip/highs'
import type { MipModel } from '../mip/model'
import { CountingModel, siteModelOf, siteModelSize } from './formulation'
import { incumbentOf } from './search'

/** HiGHS works to about this share of a score. */
const NOISE = 1e-6
/** A range of doses is not split once it is narrower than this share of its top. */
const NARROWEST = 1 / 60
const MOST_RANGES = 40
const NODES_A_COUNTING = 200

/** No layout whose sprinklers give from `least` to `most` doses in all scores above `bound`. */
export interface DoseRange {
  readonly least: number
  readonly most: number
  readonly bound: number
}

export interface FarmProverState {
  /** Between them they hold every layout. The highest bound is first. */
  ranges: DoseRange[]
  hasTriedSites: boolean
}

/** How hard HiGHS may try to close a room. */
export interface SitePolicy {
  /** In coefficients. */
  readonly largest: number
  /** Water leaves the relaxation so weak that it counts as this many times the size. */
  readonly waterFactor: number
  readonly mostNodes: number
  /** The share of the time left that it must leave to the search. */
  readonly sparedShare: number
}

/**
 * Bounds a farm by the counting model, with best-first branching on the sprinklers' total dose,
 * which is also the most that one tile can get. Then it hands a small room to HiGHS whole.
 */
export class FarmProver {
  private counting: CountingModel | undefined
  private readonly isSmall: boolean

  constructor(
    private readonly farm: CompiledFarm,
    private readonly context: ChainContext<number[]>,
    private readonly policy: SitePolicy,
    private readonly state: FarmProverState,
  ) {
    this.isSmall =
      siteModelSize(farm) * (farm.doseLimit > 0 ? policy.waterFactor : 1) <= policy.largest
  }

  get isCounting(): boolean {
    const { ranges } = this.state
    const top = ranges.at(0)
    return !top || (top.most - top.least > NARROWEST * top.most && ranges.length < MOST_RANGES)
  }

  get canTrySites(): boolean {
    return this.isSmall && !this.state.hasTriedSites
  }

  /** Splits the range with the highest bound. Like `trySites`, it is false if the run was stopped. */
  async count(): Promise<boolean> {
    const { farm, state, context } = this
    context.statistics.activity = 'bounding'
    const highs = await context.host.modules.highs()
    const top = state.ranges.at(0)
    const all = Math.min(farm.doseLimit, farm.mostBuildings * farm.table.mostDoses)
    const parts = top ? halvesOf(top) : [{ least: 0, most: all, bound: Infinity }]
    const bounded = parts.map((part) => ({ ...part, bound: this.boundOf(highs, part) }))
    if (!context.host.poll()) return false
    context.statistics.bounds += parts.length
    state.ranges = [...state.ranges.slice(1), ...bounded].sort((a, b) => b.bound - a.bound)
    this.claim(state.ranges[0].bound)
    return true
  }

  /** Asks for a layout that beats the best. */
  async trySites(): Promise<boolean> {
    const { farm, context, policy } = this
    const { best, host, statistics } = context
    statistics.activity = 'proving'
    const highs = await host.modules.highs()
    const { model, candidates } = siteModelOf(farm)
    const evaluator = new FarmEvaluator(farm)
    const cutOff = best.score * (1 + NOISE / 2)
    const secondsSpared = policy.sparedShare > 0 ? policy.sparedShare * host.secondsLeft() : 0
    let seen: Float64Array | undefined
    const absorb = ({ values, bound }: HighsResult): void => {
      if (values && values !== seen) {
        evaluator.assign(candidates.filter((_, column) => values[column] > 0.5))
        const { solution, score } = incumbentOf(evaluator)
        keepIfBest(context, { score, snapshot: () => solution })
      }
      seen = values
      this.claim(Math.max(bound, cutOff))
    }
    let isCancelled = false as boolean
    const result = runHighs(highs, model, {
      cutOff,
      mostNodes: policy.mostNodes,
      mostSeconds: secondsSpared > 0 ? host.secondsLeft() - secondsSpared : Infinity,
      seed: statistics.moves % 2 ** 30,
      poll(soFar) {
        // A checkpoint taken meanwhile must start the attempt again from where it began.
        if (!context.isRepeatable) absorb(soFar)
        isCancelled ||= !host.poll()
        return !isCancelled && host.secondsLeft() > secondsSpared && best.score < best.bound
      },
    })
    if (isCancelled) return false
    this.state.hasTriedSites = true
    statistics.bounds += result.nodes
    absorb({ ...result, bound: finalBoundOf(model, result) })
    return true
  }

  /** A bound that HiGHS cannot tell from the best score is that score. */
  closeIfMet(): void {
    const { best } = this.context
    if (best.bound <= best.score * (1 + 3 * NOISE)) best.bound = Math.min(best.bound, best.score)
  }

  private claim(bound: number): void {
    const { best } = this.context
    best.bound = Math.min(best.bound, bound * (1 + NOISE))
    this.closeIfMet()
  }

  private boundOf(highs: Highs, { least, most, bound }: DoseRange): number {
    const { host } = this.context
    this.counting ??= new CountingModel(this.farm)
    const model = this.counting.within(least, most)
    const result = runHighs(highs, model, {
      cutOff: -Infinity,
      mostNodes: NODES_A_COUNTING,
      mostSeconds: Infinity,
      seed: 0,
      poll: () => host.poll() && host.secondsLeft() > 0,
    })
    return Math.min(bound, finalBoundOf(model, result))
  }
}

function halvesOf(range: DoseRange): DoseRange[] {
  const middle = Math.floor((range.least + range.most) / 2)
  return [
    { ...range, most: middle },
    { ...range, least: middle + 1 },
  ]
}

function finalBoundOf(model: MipModel, { isComplete, values, bound }: HighsResult): number {
  if (!isComplete) return bound
  return values ? model.sumAt(values) : -Infinity
}
