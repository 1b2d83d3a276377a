import type { CompiledProblem } from './compiled-problem'
import type { Delta } from './delta'
import { IncrementalEvaluator } from './evaluator'

/**
 * The lowest watering of any tile, plus the share of tiles above it. There is one curve, so the
 * tiles that count are those with a level from `levelsPerCurve` up to `built`.
 */
export class MaxMinEvaluator extends IncrementalEvaluator {
  override readonly isLocal = false
  private readonly tilesAt: Int32Array
  private growing: number
  /** `built` where no tile is left. */
  private lowest: number

  constructor(compiled: CompiledProblem) {
    super(compiled)
    this.tilesAt = new Int32Array(compiled.worth.length)
    for (const tile of compiled.tiles) this.tilesAt[this.levels[tile]]++
    this.growing = compiled.tiles.length
    this.lowest = this.firstHeld(compiled.levelsPerCurve)
  }

  override get score(): number {
    return this.growing > 0 ? this.scoreWith(this.tilesAt[this.lowest], this.growing) : 0
  }

  override riseAt(level: number): number {
    return level === this.lowest && this.growing > 0 ? 1 : 0
  }

  override gainFrom(lifted: number, classIndex: number, site: number): number {
    if (this.growing === 0) return 0
    const level = this.levels[site]
    const left = this.tilesAt[this.lowest] - lifted - this.riseAt(level)
    if (left === 0) return this.gainOfAdding(classIndex, site)
    return (
      this.scoreWith(left, this.growing - (level >= this.compiled.levelsPerCurve ? 1 : 0)) -
      this.score
    )
  }

  protected override scoreDelta(delta: Delta, site: number, sign: number): number {
    const before = this.score
    this.apply(delta, site, sign)
    const after = this.score
    this.apply(delta, site, -sign)
    return after - before
  }

  protected override apply({ groups, siteChanges }: Delta, site: number, sign: number): void {
    for (const { offsets, dose } of groups) {
      for (let at = 0; at < offsets.length; at++) this.shift(site + offsets[at], sign * dose)
    }
    for (const { offset, dose } of siteChanges) {
      const cell = site + offset
      if (this.compiled.levels[cell] >= this.compiled.levelsPerCurve)
        this.growing -= Math.sign(sign * dose)
      this.shift(cell, sign * dose)
    }
    this.lowest = this.firstHeld(this.lowest)
  }

  private shift(cell: number, dose: number): void {
    const before = this.levels[cell]
    const after = (this.levels[cell] = before + dose)
    if (before < this.compiled.levelsPerCurve || after < this.compiled.levelsPerCurve) return
    this.tilesAt[before]--
    this.tilesAt[after]++
    if (after < this.lowest) this.lowest = after
  }

  private scoreWith(atLowest: number, growing: number): number {
    return this.lowest - this.compiled.levelsPerCurve + (growing - atLowest) / growing
  }

  private firstHeld(from: number): number {
    let level = from
    while (level < this.compiled.built && this.tilesAt[level] === 0) level++
    return level
  }
}
