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

  /** Water alone never makes a dose as large as a curve is deep: such a dose is a building. */
  private dividersIn({ offsets, doses }: Stamp, site: number): number {
    const { depth } = this.farm
    let dividers = 0
    for (let at = 0; at < offsets.length; at++) {
      if (Math.abs(doses[at]) >= depth && this.divides(site + offsets[at])) {
        dividers += Math.sign(doses[at])
      }
    }
    return dividers
  }
}
