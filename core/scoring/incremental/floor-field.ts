import type { Farm } from './farm'
import { Field } from './field'
import type { Stamp } from './stamp'

/**
 * The lowest watering of any tile, plus the share of tiles above it. There is one curve, so the
 * tiles that count are those with a level from `depth` up to `built`.
 */
export class FloorField extends Field {
  override readonly isLocal = false
  private readonly tilesAt: Int32Array
  private growing: number
  /** `built` where no tile is left. */
  private lowest: number

  constructor(farm: Farm) {
    super(farm)
    this.tilesAt = new Int32Array(farm.worth.length)
    for (const tile of farm.tiles) this.tilesAt[this.levels[tile]]++
    this.growing = farm.tiles.length
    this.lowest = this.firstHeld(farm.depth)
  }

  override get score(): number {
    return this.growing > 0 ? this.scoreWith(this.tilesAt[this.lowest], this.growing) : 0
  }

  override riseAt(level: number): number {
    return level === this.lowest && this.growing > 0 ? 1 : 0
  }

  override gainFrom(lifted: number, batch: number, site: number): number {
    if (this.growing === 0) return 0
    const level = this.levels[site]
    const left = this.tilesAt[this.lowest] - lifted - this.riseAt(level)
    if (left === 0) return this.gainOfAdding(batch, site)
    return this.scoreWith(left, this.growing - (level >= this.farm.depth ? 1 : 0)) - this.score
  }

  protected override weigh(stamp: Stamp, site: number, sign: number): number {
    const before = this.score
    this.press(stamp, site, sign)
    const after = this.score
    this.press(stamp, site, -sign)
    return after - before
  }

  protected override press({ layers, feet }: Stamp, site: number, sign: number): void {
    for (const { offsets, dose } of layers) {
      for (let at = 0; at < offsets.length; at++) this.shift(site + offsets[at], sign * dose)
    }
    for (const { offset, dose } of feet) {
      const cell = site + offset
      if (this.farm.levels[cell] >= this.farm.depth) this.growing -= Math.sign(sign * dose)
      this.shift(cell, sign * dose)
    }
    this.lowest = this.firstHeld(this.lowest)
  }

  private shift(cell: number, dose: number): void {
    const before = this.levels[cell]
    const after = (this.levels[cell] = before + dose)
    if (before < this.farm.depth || after < this.farm.depth) return
    this.tilesAt[before]--
    this.tilesAt[after]++
    if (after < this.lowest) this.lowest = after
  }

  private scoreWith(atLowest: number, growing: number): number {
    return this.lowest - this.farm.depth + (growing - atLowest) / growing
  }

  private firstHeld(from: number): number {
    let level = from
    while (level < this.farm.built && this.tilesAt[level] === 0) level++
    return level
  }
}
