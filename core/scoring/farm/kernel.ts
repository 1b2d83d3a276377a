import type { AreaOfEffect } from '../area-of-effect'
import type { Land } from '../land'
import { intervalsOf, sumOverIntervals } from '../prefix-sums'
import type { Raster } from '../raster'
import { Shade } from '../shade'

/** The most cells that one kernel remembers for sites near walls. */
const MOST_SHADED_CELLS = 4_000_000

/** What changes when a building moves. Each is counted from the site that it belongs to. */
export interface Rim {
  readonly lost: Int32Array
  readonly gained: Int32Array
}

/** The cells that one effect of a building reaches, as offsets from its middle. */
export class Kernel {
  /** On open ground. Walls only ever take from it. */
  readonly offsets: Int32Array
  readonly isShaded: boolean
  private readonly shade: Shade | undefined
  private readonly shaded = new Map<number, Int32Array>()
  private readonly rims = new Map<number, Rim>()

  constructor(raster: Raster, land: Land, areaOfEffect: AreaOfEffect) {
    const { visits, reach } = areaOfEffect
    this.offsets = Int32Array.from(visits, ({ dx, dy }) => dy * raster.rowLength + dx).sort()
    this.isShaded = reach.blockedByWalls
    this.shade = this.isShaded ? new Shade(raster, land, areaOfEffect) : undefined
  }

  at(middle: number): Int32Array {
    const { shade, shaded, offsets } = this
    if (!shade?.isNearWall(middle)) return offsets
    const known = shaded.get(middle)
    if (known) return known
    if (shaded.size * offsets.length > MOST_SHADED_CELLS) shaded.clear()
    const lit = shade.lit(middle, offsets)
    shaded.set(middle, lit)
    return lit
  }

  /** For a move by this offset on open ground. */
  rimOf(shift: number): Rim {
    const known = this.rims.get(shift)
    if (known) return known
    const inReach = new Set(this.offsets)
    const rim = {
      lost: this.offsets.filter((offset) => !inReach.has(offset - shift)),
      gained: this.offsets.filter((offset) => !inReach.has(offset + shift)),
    }
    this.rims.set(shift, rim)
    return rim
  }

  /** The most cells of a mask that it reaches from any of these. `sums` are the mask's prefix sums. */
  mostReached(middles: Iterable<number>, mask: Uint8Array, sums: Float64Array): number {
    const intervals = intervalsOf(this.offsets)
    let most = 0
    for (const middle of middles) {
      if (sumOverIntervals(sums, intervals, middle) <= most) continue
      const reached = this.at(middle).reduce((sum, offset) => sum + mask[middle + offset], 0)
      most = Math.max(most, reached)
    }
    return most
  }
}
