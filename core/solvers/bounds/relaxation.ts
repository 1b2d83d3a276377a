import { sumOfHighest } from './highest'
import { Multipliers } from './multipliers'
import { ratesOf, type Rates } from './rates'
import { selectionOf, type Selection } from './restriction'
import { Shares } from './shares'
import { eachTileOf, intervalCount, solutionOf, type Solution, type Subproblem } from './subproblem'

/** A pass steps this share of the length at which the last would have begun to overshoot. */
const SAFE_SHARE = 0.45
/** A step of about 1 is always safe. Few sites have a share, so far longer ones usually are. */
const STEP_GROWTH = 1.4
const SHORTEST_STEP = 0.25
const LONGEST_STEP = 40
/** Multipliers that move less than an even balance would have them give steadier bounds. */
const DUAL_WEIGHT = 0.65

/** How far a pass moves. A subproblem starts with those that its parent ended with. */
export interface Steps {
  readonly size: number
  /** How much further the multipliers move than the shares. */
  readonly ratio: number
}

/**
 * A Lagrangian bound on a subproblem. Give the equation for each tile's water a multiplier
 * λ[t] ≥ 0, and move it into the sum. Tiles and sites then no longer depend on each other:
 *
 *     surplus[t] = the highest  worth[t](w) − λ[t] · w  over all amounts of water w
 *     value[s]   = gain[s]  +  Σ dose[s, t] · λ[t]  −  loss[s]
 *     loss[s]    = surplus[t]  +  λ[t] · the least water that falls on t,  for the tile that s takes
 *     bound      = constant  +  Σ (surplus[t] + λ[t] · fixedWater[t])
 *                  +  the `count` highest values of each region
 *
 * That holds for any λ. Good ones come from the primal-dual method of Pock and Chambolle
 * ("Diagonal preconditioning for first order primal-dual algorithms", 2011), in which shares of
 * buildings move to where values are high, and λ rises where a tile would take more water than
 * those shares give it. Its steps adapt as in Applegate and others, "Practical large-scale linear
 * programming using primal-dual hybrid gradient", 2021.
 */
export class Relaxation {
  /** Of a pass over all its sites, in cells visited. */
  readonly work: number
  private readonly multipliers: Multipliers
  private readonly shares: Shares
  private readonly anchor: { shares: Float64Array; multipliers: Float64Array }
  private readonly rates: Rates

  constructor(
    readonly problem: Subproblem,
    public steps: Steps,
  ) {
    const { tiles, sites } = problem
    this.work = 2 * intervalCount(problem) + 12 * (tiles.curves.length + sites.cells.length) + 500
    this.rates = ratesOf(problem)
    this.multipliers = new Multipliers(problem, this.rates.tiles)
    this.multipliers.step(0)
    this.shares = new Shares(problem, this.multipliers, this.rates.sites)
    this.anchor = { shares: sites.shares.slice(), multipliers: tiles.multipliers.slice() }
  }

  /** By site. */
  get values(): Float64Array {
    return this.shares.values
  }

  /** By tile: surplus[t] + λ[t] · fixedWater[t]. */
  get tileTerms(): Float64Array {
    return this.multipliers.terms
  }

  get tileTotal(): number {
    return this.multipliers.total
  }

  /** Makes so many passes, and returns the work that they took. */
  improve(passes: number): number {
    const { shares, problem } = this
    const tileWork = 12 * problem.tiles.curves.length + 500
    const siteWork = (this.work - tileWork) / (shares.values.length || 1)
    let sitesSeen = shares.values.length - shares.workingSize
    for (let pass = 0; pass < passes; pass++) {
      sitesSeen += shares.workingSize
      this.pass()
    }
    shares.evaluateTheRest()
    return passes * tileWork + Math.round(sitesSeen * siteWork)
  }

  /** At the present multipliers. */
  bound(): number {
    let bound = this.problem.constant + this.tileTotal
    for (const { first, end, count } of this.problem.regions) {
      bound += sumOfHighest(this.values.subarray(first, end), count)
    }
    return bound
  }

  /**
   * Where any number of buildings may be placed, each site with a value above 0 adds to the bound,
   * and there are thousands. This is the bound with multipliers scaled down until there is none.
   */
  scaledBound(): number {
    const { problem, values } = this
    const { multipliers } = problem.tiles
    const [last, scaled] = [multipliers.slice(), multipliers.slice()]
    values.forEach((value, site) => {
      const cost = -problem.sites.gains[site]
      if (value <= 0 || cost <= 0) return
      eachTileOf(
        problem,
        site,
        (tile) => (scaled[tile] = Math.min(scaled[tile], (last[tile] * cost) / (cost + value))),
      )
    })
    const bound = this.boundAt(scaled)
    this.boundAt(last)
    return bound
  }

  /** The sites that a layout can use and lose no more than `slack` from the present bound. */
  sitesWithin(slack: number): Selection[] {
    const { values } = this
    return this.problem.regions.map((region) => {
      const least = this.shares.cutOffOf(region) - slack
      const sites = new Int32Array(region.end - region.first)
      let size = 0
      for (let site = region.first; site < region.end; site++) {
        if (values[site] >= least) sites[size++] = site
      }
      return selectionOf(region, sites.subarray(0, size))
    })
  }

  /** Sets the ratio of the steps by how far each side has moved since the last time. */
  balance(): void {
    const { sites, tiles } = this.problem
    const primal = movedSince(this.anchor.shares, sites.shares, this.rates.sites)
    const dual = movedSince(this.anchor.multipliers, tiles.multipliers, this.rates.tiles)
    if (primal < 1e-6 || dual === 0) return
    this.steps = {
      size: this.steps.size,
      ratio: Math.sqrt((this.steps.ratio * DUAL_WEIGHT * dual) / primal),
    }
  }

  /** The layout on the sites with the largest shares, if that is one. */
  rounded(): Solution | undefined {
    const { problem, values } = this
    // With no tile left, the values are the whole truth.
    const weights = problem.tiles.curves.length === 0 ? values : problem.sites.shares
    const chosen = problem.regions.map(({ first, end, count }) => {
      const least = weights === values ? (count ? -Infinity : 0) : count ? 0 : 0.5
      const sites: number[] = []
      for (let site = first; site < end; site++) if (weights[site] > least) sites.push(site)
      return sites.sort((a, b) => weights[b] - weights[a] || values[b] - values[a]).slice(0, count)
    })
    const isComplete = problem.regions.every(({ count = 0 }, at) => chosen[at].length >= count)
    return isComplete ? solutionOf(problem, chosen) : undefined
  }

  /** What the best sites of each selection add to a bound. */
  bestValueOf(selections: readonly Selection[]): number {
    let sum = 0
    for (const { sites, count } of selections) {
      const values = new Float64Array(count === 0 ? 0 : sites.length)
      for (let at = 0; at < values.length; at++) values[at] = this.values[sites[at]]
      sum += sumOfHighest(values, count)
    }
    return sum
  }

  private pass(): void {
    const { shares } = this
    const { size, ratio } = this.steps
    shares.step(size / ratio)
    const dual = this.multipliers.step(size * ratio)
    shares.evaluateWorking()
    const limit = (shares.moved * ratio + dual / ratio) / (2 * Math.abs(shares.coupling))
    const next = Math.min(SAFE_SHARE * limit, STEP_GROWTH * size, LONGEST_STEP)
    if (limit > 0) this.steps = { size: Math.max(next, SHORTEST_STEP), ratio }
  }

  private boundAt(multipliers: Float64Array): number {
    this.problem.tiles.multipliers.set(multipliers)
    this.multipliers.step(0)
    this.shares.evaluateAll()
    return this.bound()
  }
}

/** The distance from `anchor` to `now`, in the norm that the rates give. It then moves the anchor. */
function movedSince(anchor: Float64Array, now: Float64Array, rates: Float64Array): number {
  let squares = 0
  for (let at = 0; at < now.length; at++) squares += (now[at] - anchor[at]) ** 2 / rates[at]
  anchor.set(now)
  return Math.sqrt(squares)
}
