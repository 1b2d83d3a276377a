import type { BuildingClass, Kernel } from '../../scoring/incremental/building-class'
import { sumOverIntervals } from '../../scoring/prefix-sums'

/** Past this many cells, lamps are valued as if there were no walls, which is looser but true. */
const MOST_SHADED_CELLS = 8_000_000

export interface PrimalState {
  /** Those that a better layout might still use. */
  sites: Int32Array
  /** For each, the part of a building that stands there. */
  shares: Float64Array
  /** The multiplier of Σ x[s] = count: the value at which a site's share stays as it is. */
  countMultiplier: number
}

/** The buildings' side of the relaxation, for one class: x[s] from 0 to 1, rising where values are high. */
export class PrimalVariables {
  /** For each site, Σ dose[s, t] · λ[t], less the surplus of the tile that it takes. */
  values = new Float64Array()
  private rates = new Float64Array()
  private kernels: readonly Kernel[] | undefined

  constructor(
    private readonly buildingClass: BuildingClass,
    readonly state: PrimalState,
    /** Undefined where any number may be placed, at a cost of one each. */
    private readonly count: number | undefined,
  ) {}

  /** After the sites have changed. A site moves the more slowly, the more tiles it waters. */
  prepare(demandSums: Float64Array): void {
    const { buildingClass } = this
    const { sites } = this.state
    const isTraced =
      buildingClass.isShaded &&
      sites.length * buildingClass.coveredOffsets.length <= MOST_SHADED_CELLS
    this.kernels = isTraced ? Array.from(sites, (site) => buildingClass.kernelAt(site)) : undefined
    this.values = new Float64Array(sites.length)
    this.rates = this.values.map((_, at) => 1 / (1 + this.weightedSum(at, demandSums)))
  }

  evaluateSites(multiplierSums: Float64Array, surplus: Float64Array): void {
    const { values } = this
    const { sites } = this.state
    for (let at = 0; at < sites.length; at++) {
      values[at] = this.weightedSum(at, multiplierSums) - surplus[sites[at]]
    }
  }

  /** x[s] += step · (value[s] − count multiplier). Adds up the supply of 2 · new x − old x. */
  adjust(stepSize: number, edges: Float64Array, builtShare: Float64Array): void {
    const { values, rates, state } = this
    const { sites, shares } = state
    if (this.count !== undefined)
      state.countMultiplier = this.countMultiplierFor(this.count, stepSize)
    const { countMultiplier } = state
    for (let at = 0; at < sites.length; at++) {
      const share = Math.min(
        Math.max(shares[at] + stepSize * rates[at] * (values[at] - countMultiplier), 0),
        1,
      )
      const extrapolated = 2 * share - shares[at]
      shares[at] = share
      if (extrapolated === 0) continue
      builtShare[sites[at]] += extrapolated
      this.addSupply(at, extrapolated, edges)
    }
  }

  /** Adds water to `edges`, whose prefix sum is the supply of each cell. */
  addSupply(at: number, share: number, edges: Float64Array): void {
    const site = this.state.sites[at]
    const { groups, intervals } = this.kernels?.[at] ?? this.buildingClass.kernel
    for (let group = 0; group < groups.length; group++) {
      const water = share * groups[group].dose
      const ends = intervals[group]
      for (let end = 0; end < ends.length; end += 2) {
        edges[site + ends[end]] += water
        edges[site + ends[end + 1]] -= water
      }
    }
  }

  /** The sum of the `count` highest values, and the lowest of them. */
  best(count: number): { total: number; last: number } {
    if (this.values.length < count) return { total: -Infinity, last: -Infinity }
    const top = this.values.slice().sort().subarray(-count)
    return { total: top.reduce((sum, value) => sum + value), last: top[0] }
  }

  /** Says whether any site went. */
  dropBelow(least: number): boolean {
    const { values, state } = this
    const stays = (_: number, at: number): boolean => values[at] >= least
    if (values.every(stays)) return false
    state.sites = state.sites.filter(stays)
    state.shares = state.shares.filter(stays)
    return true
  }

  private weightedSum(at: number, sums: Float64Array): number {
    const { groups, intervals } = this.kernels?.[at] ?? this.buildingClass.kernel
    const site = this.state.sites[at]
    let sum = 0
    for (let group = 0; group < groups.length; group++) {
      sum += groups[group].dose * sumOverIntervals(sums, intervals[group], site)
    }
    return sum
  }

  /** The multiplier at which the shares add up to the count, by Newton's method inside a bracket. */
  private countMultiplierFor(count: number, stepSize: number): number {
    const { values, rates } = this
    const { shares } = this.state
    let [countMultiplier, low, high] = [this.state.countMultiplier, -Infinity, Infinity]
    for (let turn = 0; turn < 60; turn++) {
      let excess = -count
      let slope = 0
      for (let at = 0; at < shares.length; at++) {
        const share = shares[at] + stepSize * rates[at] * (values[at] - countMultiplier)
        if (share <= 0) continue
        excess += Math.min(share, 1)
        if (share < 1) slope += stepSize * rates[at]
      }
      if (Math.abs(excess) < 1e-6 * count) break
      if (excess > 0) low = countMultiplier
      else high = countMultiplier
      const newton = countMultiplier + excess / slope
      if (newton > low && newton < high) countMultiplier = newton
      else if (high - low < Infinity) countMultiplier = (low + high) / 2
      else countMultiplier += Math.sign(excess) * Math.max(Math.abs(countMultiplier), 2 ** turn)
    }
    return countMultiplier
  }
}
