import type { CompiledFarm } from './compiled-farm'
import { mostWorthOf } from './options'
import type { Shape } from './shapes'

const BUCKETS = 192

/**
 * Planters as if each of their tiles could stand alone, so that spare watts always go to the tiles
 * that gain most. It lets machines move freely, where real planters would pack round and hold them.
 * A histogram of the gains gives the sum of the highest without sorting them.
 */
export class IdealPlanters {
  /** What a planter would add to each cell. */
  readonly gains: Float64Array
  private readonly counts = new Int32Array(BUCKETS + 1)
  private readonly sums = new Float64Array(BUCKETS + 1)
  private readonly bucketsPerGain: number

  constructor(
    farm: CompiledFarm,
    readonly shape: Shape,
  ) {
    this.gains = new Float64Array(farm.raster.cellCount)
    const most = farm.classes.reduce((top, _, index) => Math.max(top, mostWorthOf(farm, index)), 0)
    this.bucketsPerGain = most > 0 ? BUCKETS / most : 0
  }

  set(cell: number, gain: number): void {
    const { gains, counts, sums, bucketsPerGain } = this
    const before = gains[cell]
    if (before > 0) {
      const bucket = (before * bucketsPerGain) | 0
      counts[bucket]--
      sums[bucket] -= before
    }
    gains[cell] = gain
    if (gain > 0) {
      const bucket = (gain * bucketsPerGain) | 0
      counts[bucket]++
      sums[bucket] += gain
    }
  }

  /** What the planters that these watts can run would add, if there may be at most so many. */
  gainFor(watts: number, most: number): number {
    const { counts, sums, shape } = this
    const planters = shape.watts > 0 ? Math.floor(Math.max(watts, 0) / shape.watts) : Infinity
    let tiles = Math.min(planters, most) * shape.footprint.length
    let gain = 0
    for (let bucket = BUCKETS; bucket >= 0; bucket--) {
      if (counts[bucket] > tiles) return gain + (sums[bucket] * tiles) / counts[bucket]
      tiles -= counts[bucket]
      gain += sums[bucket]
    }
    return gain
  }
}
