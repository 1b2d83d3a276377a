import { highest } from './highest'
import type { Multipliers } from './multipliers'
import { addDoses, weightedSum, type Region, type Subproblem } from './subproblem'

/** A site is worked on if this many times the largest rise of late would make it worth a share. */
const MARGIN = 0.5

/**
 * The sites' side of a relaxation: their shares x, and the value of each at the present λ. Few sites
 * have a share or are near to getting one, so most passes look only at that working set.
 */
export class Shares {
  /** By site. Those outside the working set are as of the last time that all were evaluated. */
  readonly values: Float64Array
  /** Of the last pass: the square of the distance that the shares moved, and Δx · Δvalue. */
  moved = 0
  coupling = 0
  /** By site: how far its share moved in the last step. */
  private readonly moves: Float64Array
  /** The sites of the working set, in order, and where those of each region end. */
  private readonly working: Int32Array
  private readonly workingEnds: Int32Array
  /** By region: the multiplier of Σ x[s] = count. */
  private readonly countMultipliers: Float64Array

  constructor(
    private readonly problem: Subproblem,
    private readonly multipliers: Multipliers,
    private readonly rates: Float64Array,
  ) {
    const siteCount = problem.sites.cells.length
    this.values = new Float64Array(siteCount)
    this.moves = new Float64Array(siteCount)
    this.working = new Int32Array(siteCount)
    this.workingEnds = new Int32Array(problem.regions.length)
    this.evaluateAll()
    this.countMultipliers = Float64Array.from(problem.regions, (region) => this.cutOffOf(region))
    this.chooseWorking(Infinity)
  }

  get workingSize(): number {
    return this.workingEnds.at(-1) ?? 0
  }

  /** x[s] += size · rate[s] · (value[s] − count multiplier), and then the supply of 2 · new x − old x. */
  step(size: number): void {
    const { problem, workingEnds, countMultipliers } = this
    for (let index = 0, first = 0; index < workingEnds.length; first = workingEnds[index++]) {
      const { count } = problem.regions[index]
      const end = workingEnds[index]
      if (count !== undefined)
        countMultipliers[index] = this.countMultiplierOf(
          first,
          end,
          count,
          size,
          countMultipliers[index],
        )
      this.shift(first, end, size, countMultipliers[index])
    }
  }

  evaluateWorking(): void {
    const { working, values, moves, rates, workingSize } = this
    let moved = 0
    let coupling = 0
    for (let at = 0; at < workingSize; at++) {
      const site = working[at]
      const value = this.valueOf(site)
      const move = moves[site]
      moved += (move * move) / rates[site]
      coupling += move * (value - values[site])
      values[site] = value
    }
    this.moved = moved
    this.coupling = coupling
  }

  /** After `evaluateWorking`. It chooses the working set anew. */
  evaluateTheRest(): void {
    const { working, values, workingSize } = this
    let rise = 0
    for (let site = 0, at = 0; site < values.length; site++) {
      if (at < workingSize && working[at] === site) at++
      else {
        const value = this.valueOf(site)
        rise = Math.max(rise, value - values[site])
        values[site] = value
      }
    }
    this.chooseWorking(MARGIN * rise)
  }

  evaluateAll(): void {
    const { values } = this
    for (let site = 0; site < values.length; site++) values[site] = this.valueOf(site)
  }

  /** The value of the last site that a region would choose. */
  cutOffOf({ first, end, count }: Region): number {
    return count === undefined ? 0 : highest(this.values.subarray(first, end), count)[0]
  }

  private valueOf(site: number): number {
    const { problem, multipliers } = this
    const { sites, tiles } = problem
    const value = sites.gains[site] + weightedSum(problem, site, multipliers.sums)
    const tile = sites.tiles[site]
    if (tile < 0) return value
    const lostWater = sites.leastIfBuilt[site] - tiles.fixedWater[tile]
    return value - multipliers.terms[tile] - tiles.multipliers[tile] * lostWater
  }

  private chooseWorking(margin: number): void {
    const { working, workingEnds, values, countMultipliers } = this
    const {
      regions,
      sites: { shares },
    } = this.problem
    let size = 0
    for (let index = 0; index < regions.length; index++) {
      const { first, end } = regions[index]
      const least = countMultipliers[index] - margin
      for (let site = first; site < end; site++) {
        if (shares[site] > 0 || values[site] >= least) working[size++] = site
      }
      workingEnds[index] = size
    }
  }

  /** The one at which the shares would add up to the count, by Newton's method inside a bracket. */
  private countMultiplierOf(
    first: number,
    end: number,
    count: number,
    size: number,
    guess: number,
  ): number {
    const { working, values, rates } = this
    const { shares } = this.problem.sites
    let multiplier = guess
    let low = -Infinity
    let high = Infinity
    for (let turn = 0; turn < 60; turn++) {
      let excess = -count
      let slope = 0
      for (let at = first; at < end; at++) {
        const site = working[at]
        const rate = size * rates[site]
        const share = shares[site] + rate * (values[site] - multiplier)
        if (share <= 0) continue
        if (share < 1) slope += rate
        excess += share < 1 ? share : 1
      }
      if (Math.abs(excess) < 1e-7 * count) break
      if (excess > 0) low = multiplier
      else high = multiplier
      const newton = multiplier + excess / slope
      if (newton > low && newton < high) multiplier = newton
      else if (high - low < Infinity) multiplier = (low + high) / 2
      else multiplier += (2 ** turn * excess) / (size * rates[working[first]])
    }
    return multiplier
  }

  private shift(first: number, end: number, size: number, countMultiplier: number): void {
    const { problem, working, values, rates, moves } = this
    const { shares, tiles, leastIfBuilt } = problem.sites
    const { supplyDifferences, builtShares } = this.multipliers
    for (let at = first; at < end; at++) {
      const site = working[at]
      const last = shares[site]
      const free = last + size * rates[site] * (values[site] - countMultiplier)
      const share = (shares[site] = free <= 0 ? 0 : free < 1 ? free : 1)
      moves[site] = share - last
      const supplied = 2 * share - last
      if (supplied === 0) continue
      addDoses(problem, site, supplied, supplyDifferences)
      const tile = tiles[site]
      if (tile < 0) continue
      builtShares[tile] += supplied
      supplyDifferences[tile] -= supplied * leastIfBuilt[site]
      supplyDifferences[tile + 1] += supplied * leastIfBuilt[site]
    }
  }
}
