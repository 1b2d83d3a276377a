import type { Subproblem } from './subproblem'

/** The tiles' side of a relaxation: their multipliers λ, and the surplus of each at its λ. */
export class Multipliers {
  /** By tile: surplus[t] + λ[t] · fixedWater[t]. */
  readonly terms: Float64Array
  /** The sum of `terms`. */
  total = 0
  /** The prefix sums of λ. */
  readonly sums: Float64Array
  /** The next step uses these up: the differences of the water that the shares give, by tile. */
  readonly supplyDifferences: Float64Array
  /** Likewise, the shares that stand on each tile. */
  readonly builtShares: Float64Array
  /** By tile: the breakpoints between which its water lies, and the one that gives its surplus. */
  private readonly lowers: Int32Array
  private readonly uppers: Int32Array
  private readonly current: Int32Array

  constructor(
    private readonly problem: Subproblem,
    private readonly rates: Float64Array,
  ) {
    const { curves, tiles } = problem
    const { least, most } = tiles
    const count = tiles.curves.length
    this.terms = new Float64Array(count + 1)
    this.sums = new Float64Array(count + 1)
    this.supplyDifferences = new Float64Array(count + 1)
    this.builtShares = new Float64Array(count + 1)
    this.lowers = new Int32Array(count)
    this.uppers = new Int32Array(count)
    for (let tile = 0; tile < count; tile++) {
      const curve = tiles.curves[tile]
      const lowest = (this.lowers[tile] = curves.segmentAbove(curve, least[tile]))
      this.uppers[tile] = Math.max(curves.segmentBelow(curve, most[tile]), lowest) + 1
    }
    this.current = this.lowers.slice()
  }

  /**
   * λ[t] += size · rate[t] · (the water that gives the surplus at the new λ[t] − the supply).
   * Returns the square of the distance moved.
   */
  step(size: number): number {
    const { lowers, uppers, current, rates, terms, sums, supplyDifferences, builtShares } = this
    const { water, worth, slopes } = this.problem.curves
    const { multipliers, fixedWater } = this.problem.tiles
    let supply = 0
    let sum = 0
    let total = 0
    let moved = 0
    for (let tile = 0; tile < multipliers.length; tile++) {
      supply += supplyDifferences[tile]
      const low = lowers[tile]
      if (low > 0) {
        const last = multipliers[tile]
        const fixed = fixedWater[tile]
        const rate = size * rates[tile]
        const base = last - rate * (supply + fixed)
        // A tile that is partly built on asks for that much less.
        const growing = 1 - builtShares[tile]
        const perUnit = growing > 0 ? rate * growing : 0
        let at = current[tile]
        while (at > low && base + perUnit * water[at - 1] >= slopes[at - 1]) at--
        while (base + perUnit * water[at] < slopes[at] && at < uppers[tile]) at++
        const amount = water[at]
        const ceiling = slopes[at > low ? at - 1 : low]
        const free = base + perUnit * amount
        // It may fall below the last slope, since water on a tile that is built on is worth nothing.
        const multiplier = free > ceiling ? ceiling : free > 0 ? free : 0
        current[tile] = at
        moved += ((multiplier - last) * (multiplier - last)) / rates[tile]
        sum += multipliers[tile] = multiplier
        total += terms[tile] = worth[at] + multiplier * (fixed - amount)
      }
      sums[tile + 1] = sum
    }
    supplyDifferences.fill(0)
    builtShares.fill(0)
    this.total = total
    return moved
  }
}
