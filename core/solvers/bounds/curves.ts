import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'

/** More water than any tile can get. */
const UNLIMITED = 2 ** 40
/** Amounts of water that differ by less are the same amount, added up in another order. */
export const WATER_TOLERANCE = 1e-9

/**
 * What a tile is worth by the water that the quota gives it, as straight segments between
 * breakpoints. The curves lie end to end, and each is known by the index of its first breakpoint.
 * Each is the concave hull of its levels, and its last segment is flat.
 */
export class PiecewiseCurves {
  readonly water: Float64Array
  readonly worth: Float64Array
  /** Of the segment that starts at each breakpoint. */
  readonly slopes: Float64Array
  /** By cell. Those that count for nothing have curve 0. */
  readonly curveAt: Int32Array
  /** By curve: its last breakpoint. */
  private readonly lasts: number[] = []

  constructor(compiled: CompiledProblem, worthFactor = 1) {
    const water: number[] = []
    const worth: number[] = []
    const byWater = Array.from(compiled.water.keys()).sort(
      (a, b) => compiled.water[a] - compiled.water[b],
    )
    const addCurve = (level: number): number => {
      const first = water.length
      const room = compiled.levelsPerCurve - (level % compiled.levelsPerCurve)
      for (const added of byWater.filter((one) => one < room)) {
        const value = worthFactor * compiled.worth[level + added]
        extendHull(water, worth, first, compiled.water[added], value)
      }
      water.push(UNLIMITED)
      this.lasts[first] = worth.push(worth[worth.length - 1]) - 1
      return first
    }
    const curvesByLevel = new Int32Array(compiled.built).fill(-1)
    addCurve(0)
    this.curveAt = new Int32Array(compiled.raster.cellCount)
    for (const tile of compiled.tiles) {
      const level = compiled.levels[tile]
      if (curvesByLevel[level] < 0) curvesByLevel[level] = addCurve(level)
      this.curveAt[tile] = curvesByLevel[level]
    }
    this.water = Float64Array.from(water)
    this.worth = Float64Array.from(worth)
    this.slopes = this.worth.map((value, at) =>
      water[at] === UNLIMITED ? 0 : (worth[at + 1] - value) / (water[at + 1] - water[at]),
    )
  }

  /** The segment on which water just above this amount lies. */
  segmentAbove(curve: number, amount: number): number {
    let [low, high] = [curve, this.lasts[curve]]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (this.water[middle] <= amount + WATER_TOLERANCE) low = middle
      else high = middle
    }
    return low
  }

  /** The segment on which water just below this amount lies, or else the first. */
  segmentBelow(curve: number, amount: number): number {
    return this.segmentAbove(curve, amount - 2 * WATER_TOLERANCE)
  }

  /** On the line through a segment. */
  worthOn(segment: number, amount: number): number {
    return this.worth[segment] + this.slopes[segment] * (amount - this.water[segment])
  }

  worthAt(curve: number, amount: number): number {
    return this.worthOn(this.segmentAbove(curve, amount), amount)
  }

  /** The most water that adds anything. */
  demandOf(curve: number): number {
    return this.water[this.lasts[curve] - 1]
  }
}

/** Adds a point to the right of a hull, unless it is no higher, and drops those that it hides. */
function extendHull(xs: number[], ys: number[], first: number, x: number, y: number): void {
  let last = xs.length - 1
  if (last >= first && (y <= ys[last] || x < xs[last] + WATER_TOLERANCE)) return
  for (; last > first; last--) {
    const rise = y - ys[last - 1]
    const onChord = (rise * (xs[last] - xs[last - 1])) / (x - xs[last - 1])
    if (ys[last] - ys[last - 1] > onChord + 1e-13 * rise) break
    xs.pop()
    ys.pop()
  }
  xs.push(x)
  ys.push(y)
}
