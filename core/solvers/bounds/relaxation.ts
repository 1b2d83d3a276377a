import { selectionOf, type Selection } from './restriction'
import { highest, shiftShares, sumOfHighest } from './shares'
import {
  addDoses,
  eachTileOf,
  intervalCount,
  solutionOf,
  weightedSum,
  type Region,
  type Solution,
  type Subproblem,
} from './subproblem'
import { waterRangesOf, type ReachCounts } from './water-ranges'

/** A pass steps this share of the length at which the last would have begun to overshoot. */
const SAFE_SHARE = 0.6
/** A step of 1 is always safe. Few sites have a share, so far longer ones usually are. */
const STEP_GROWTH = 1.4
const LONGEST_STEP = 20
/** Multipliers that move less than an even balance would have them give steadier bounds. */
const DUAL_WEIGHT = 0.5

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
  /** By site. */
  readonly values: Float64Array
  /** By tile: surplus[t] + λ[t] · fixedWater[t]. */
  readonly tileTerms: Float64Array
  /** Of one pass, in cells visited. */
  readonly work: number
  /** The sum of `tileTerms`. */
  tileTotal = 0
  private readonly leastIfBuilt: Float64Array
  /** By tile: the breakpoints between which its water lies, and the one that gives its surplus. */
  private readonly lowers: Int32Array
  private readonly uppers: Int32Array
  private readonly current: Int32Array
  private readonly tileRates: Float64Array
  private readonly siteRates: Float64Array
  /** By region: the multiplier of Σ x[s] = count. */
  private readonly countMultipliers: Float64Array
  private readonly multiplierSums: Float64Array
  private readonly supplyDifferences: Float64Array
  private readonly builtShares: Float64Array
  private readonly previousShares: Float64Array
  private readonly anchor: { shares: Float64Array; multipliers: Float64Array }

  constructor(
    readonly problem: Subproblem,
    public steps: Steps,
  ) {
    const { curves, tiles, sites, regions } = problem
    const tileCount = tiles.curves.length
    const tileValues = (): Float64Array => new Float64Array(tileCount + 1)
    this.values = new Float64Array(sites.cells.length)
    this.siteRates = this.values.slice()
    this.previousShares = this.values.slice()
    this.tileTerms = tileValues()
    this.tileRates = tileValues()
    this.multiplierSums = tileValues()
    this.supplyDifferences = tileValues()
    this.builtShares = tileValues()
    this.work = 2 * intervalCount(problem) + 12 * (tileCount + sites.cells.length) + 500

    const ranges = waterRangesOf(problem, (region, reach) => this.precondition(region, reach))
    this.leastIfBuilt = ranges.leastIfBuilt
    this.lowers = new Int32Array(tileCount)
    this.uppers = new Int32Array(tileCount)
    for (let tile = 0; tile < tileCount; tile++) {
      const curve = tiles.curves[tile]
      const lowest = (this.lowers[tile] = curves.segmentAbove(curve, ranges.least[tile]))
      this.uppers[tile] = Math.max(curves.segmentBelow(curve, ranges.most[tile]), lowest) + 1
      this.tileRates[tile] = 1 / (this.tileRates[tile] || 1)
    }
    this.current = this.lowers.slice()
    this.stepMultipliers(0)
    this.evaluateSites()
    this.countMultipliers = Float64Array.from(regions, (region) => this.cutOffOf(region))
    this.anchor = { shares: sites.shares.slice(), multipliers: tiles.multipliers.slice() }
  }

  pass(): void {
    const { size, ratio } = this.steps
    this.stepShares(size / ratio)
    const dual = this.stepMultipliers(size * ratio)
    const { primal, coupling } = this.evaluateSites()
    const limit = (primal * ratio + dual / ratio) / (2 * Math.abs(coupling))
    const next = Math.min(SAFE_SHARE * limit, STEP_GROWTH * size, LONGEST_STEP)
    if (limit > 0) this.steps = { size: Math.max(next, 1), ratio }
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
      const least = this.cutOffOf(region) - slack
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
    const primal = movedSince(this.anchor.shares, sites.shares, this.siteRates)
    const dual = movedSince(this.anchor.multipliers, tiles.multipliers, this.tileRates)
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

  private boundAt(multipliers: Float64Array): number {
    this.problem.tiles.multipliers.set(multipliers)
    this.stepMultipliers(0)
    this.evaluateSites()
    return this.bound()
  }

  /** The value of the last site that a region would choose. */
  private cutOffOf({ first, end, count }: Region): number {
    return count === undefined ? 0 : highest(this.values.subarray(first, end), count)[0]
  }

  /**
   * Each side moves at a rate that is the inverse of how much of the other it touches. Where the
   * count is set, only a site's difference from the region's mean matters, which allows longer steps.
   */
  private precondition(region: Region, { counts, first, end }: ReachCounts): void {
    const { problem, tileRates, siteRates, multiplierSums: sums } = this
    const { mostDose, count } = region
    const size = count === undefined ? Infinity : region.end - region.first
    let meanReach = 0
    sums[first] = 0
    for (let tile = first; tile < end; tile++) {
      const isInert = problem.tiles.curves[tile] === 0
      const mean = isInert ? 0 : counts[tile] / size
      tileRates[tile] += mostDose * counts[tile] * (count === undefined ? 1 : 2 * (1 - mean))
      meanReach += mean
      sums[tile + 1] = sums[tile] + (isInert ? 0 : 1 - 2 * mean)
    }
    for (let site = region.first; site < region.end; site++) {
      const own = problem.sites.tiles[site]
      if (own >= 0) tileRates[own] += mostDose
      siteRates[site] =
        1 / Math.max(mostDose * (1 + meanReach) + weightedSum(problem, site, sums), mostDose)
    }
  }

  /** x[s] += step · (value[s] − count multiplier), and then the supply of 2 · new x − old x. */
  private stepShares(step: number): void {
    const { problem, previousShares, supplyDifferences, builtShares, leastIfBuilt } = this
    const { shares, tiles } = problem.sites
    previousShares.set(shares)
    problem.regions.forEach((region, index) => {
      this.countMultipliers[index] = shiftShares(
        region,
        shares,
        this.values,
        this.siteRates,
        step,
        this.countMultipliers[index],
      )
    })
    for (let site = 0; site < shares.length; site++) {
      const share = 2 * shares[site] - previousShares[site]
      if (share === 0) continue
      addDoses(problem, site, share, supplyDifferences)
      const tile = tiles[site]
      if (tile < 0) continue
      builtShares[tile] += share
      supplyDifferences[tile] -= share * leastIfBuilt[site]
      supplyDifferences[tile + 1] += share * leastIfBuilt[site]
    }
  }

  /** λ[t] += step · (the water that gives the surplus at the new λ[t] − the supply). Returns the square of the distance moved. */
  private stepMultipliers(step: number): number {
    const { lowers, uppers, current, tileRates, tileTerms, supplyDifferences, builtShares } = this
    const { multiplierSums } = this
    const { water, worth, slopes } = this.problem.curves
    const { multipliers, fixedWater } = this.problem.tiles
    let supply = 0
    let sum = (multiplierSums[0] = 0)
    let total = 0
    let moved = 0
    for (let tile = 0; tile < multipliers.length; tile++) {
      supply += supplyDifferences[tile]
      supplyDifferences[tile] = 0
      const low = lowers[tile]
      if (low > 0) {
        const high = uppers[tile]
        const rate = step * tileRates[tile]
        const base = multipliers[tile] - rate * (supply + fixedWater[tile])
        // A tile that is partly built on asks for that much less.
        const perUnit = builtShares[tile] < 1 ? rate * (1 - builtShares[tile]) : 0
        builtShares[tile] = 0
        let at = current[tile]
        while (at > low && base + perUnit * water[at - 1] >= slopes[at - 1]) at--
        while (at < high && base + perUnit * water[at] < slopes[at]) at++
        const ceiling = slopes[at > low ? at - 1 : low]
        const free = base + perUnit * water[at]
        // It may fall below the last slope, since water on a tile that is built on is worth nothing.
        const multiplier = free > ceiling ? ceiling : free > 0 ? free : 0
        current[tile] = at
        moved += (multiplier - multipliers[tile]) ** 2 / tileRates[tile]
        sum += multipliers[tile] = multiplier
        total += tileTerms[tile] = worth[at] + multiplier * (fixedWater[tile] - water[at])
      }
      multiplierSums[tile + 1] = sum
    }
    this.tileTotal = total
    return moved
  }

  /** Also measures the last pass: the square of the distance that the shares moved, and Δx · Δvalue. */
  private evaluateSites(): { primal: number; coupling: number } {
    let primal = 0
    let coupling = 0
    const { problem, values, multiplierSums, tileTerms, leastIfBuilt } = this
    const { gains, tiles, shares } = problem.sites
    const { multipliers, fixedWater } = problem.tiles
    for (let site = 0; site < values.length; site++) {
      const tile = tiles[site]
      const loss =
        tile < 0 ? 0 : tileTerms[tile] + multipliers[tile] * (leastIfBuilt[site] - fixedWater[tile])
      const value = gains[site] + weightedSum(problem, site, multiplierSums) - loss
      const moved = shares[site] - this.previousShares[site]
      if (moved !== 0) {
        primal += (moved * moved) / this.siteRates[site]
        coupling += moved * (value - values[site])
      }
      values[site] = value
    }
    return { primal, coupling }
  }
}

/** The distance from `anchor` to `now`, in the norm that the rates give. It then moves the anchor. */
function movedSince(anchor: Float64Array, now: Float64Array, rates: Float64Array): number {
  let squares = 0
  for (let at = 0; at < now.length; at++) squares += (now[at] - anchor[at]) ** 2 / rates[at]
  anchor.set(now)
  return Math.sqrt(squares)
}
