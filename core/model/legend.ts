import { InputError } from '../base/input-error'
import { limits } from '../base/limits'
import { tileKey, type Tile } from './tile'

/** Gives each distinct tile one place in a map's legend. Places already given never move. */
export class Legend {
  readonly entries: Tile[]
  private readonly places: Map<string, number>

  constructor(entries: readonly Tile[] = []) {
    this.entries = [...entries]
    this.places = new Map(entries.map((tile, place) => [tileKey(tile), place]))
  }

  placeOf(tile: Tile): number {
    const key = tileKey(tile)
    const known = this.places.get(key)
    if (known !== undefined) return known
    if (this.entries.length >= limits.legendEntries) {
      throw new InputError(`A map can hold ${limits.legendEntries} different tiles at most.`)
    }
    this.places.set(key, this.entries.length)
    return this.entries.push(tile) - 1
  }
}
