import { Field } from './field'

/**
 * Minus the buildings, and minus the dry tiles, each of which one more building would serve. Its
 * gains count the dry tiles alone.
 */
export class CoverField extends Field {
  override get score(): number {
    return this.sum - this.count - this.farm.standing
  }

  override get isWhole(): boolean {
    return this.sum === 0
  }
}
