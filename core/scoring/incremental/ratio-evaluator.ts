import type { Delta } from './delta'
import { IncrementalEvaluator } from './evaluator'

/** The sum, divided by one more than the buildings on tiles that divide. */
export class RatioEvaluator extends IncrementalEvaluator {
  override readonly isLocal = false
  private divisor = 1 + this.compiled.fixedCount

  override get score(): number {
    return this.sum / this.divisor
  }

  divides(cell: number): boolean {
    const { divides, levels, levelsPerCurve } = this.compiled
    return divides[Math.floor(levels[cell] / levelsPerCurve)]
  }

  override gainFrom(rise: number, classIndex: number, site: number): number {
    const divisor = this.divisor + (this.divides(site) ? 1 : 0)
    return (this.sum + super.gainFrom(rise, classIndex, site)) / divisor - this.score
  }

  protected override scoreDelta(delta: Delta, site: number, sign: number): number {
    const divisor = this.divisor + sign * this.dividersIn(delta, site)
    return (this.sum + super.scoreDelta(delta, site, sign)) / divisor - this.score
  }

  protected override apply(delta: Delta, site: number, sign: number): void {
    this.divisor += sign * this.dividersIn(delta, site)
    super.apply(delta, site, sign)
  }

  private dividersIn({ siteChanges }: Delta, site: number): number {
    let dividers = 0
    for (const { offset, dose } of siteChanges)
      if (this.divides(site + offset)) dividers += Math.sign(dose)
    return dividers
  }
}
