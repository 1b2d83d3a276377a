import { Field } from './field'
import type { Stamp } from './stamp'

/** The sum, divided by one more than the buildings on tiles that divide. */
export class RatioField extends Field {
  override readonly isLocal = false
  private divisor = 1 + this.farm.standing

  override get score(): number {
    return this.sum / this.divisor
  }

  divides(cell: number): boolean {
    const { divides, levels, depth } = this.farm
    return divides[Math.floor(levels[cell] / depth)]
  }

  override gainFrom(rise: number, batch: number, site: number): number {
    const divisor = this.divisor + (this.divides(site) ? 1 : 0)
    return (this.sum + super.gainFrom(rise, batch, site)) / divisor - this.score
  }

  protected override weigh(stamp: Stamp, site: number, sign: number): number {
    const divisor = this.divisor + sign * this.dividersIn(stamp, site)
    return (this.sum + super.weigh(stamp, site, sign)) / divisor - this.score
  }

  protected override press(stamp: Stamp, site: number, sign: number): void {
    this.divisor += sign * this.dividersIn(stamp, site)
    super.press(stamp, site, sign)
  }

  private dividersIn({ feet }: Stamp, site: number): number {
    let dividers = 0
    for (const { offset, dose } of feet)
      if (this.divides(site + offset)) dividers += Math.sign(dose)
    return dividers
  }
}
