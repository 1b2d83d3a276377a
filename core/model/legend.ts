import { InputError } from '../base/input-error'
import { limits } from '../base/limits'
import { tileKey, type Tile } from './tile'

/** Gives each distinct tile one entry in a map's legend. Entries already given never move. */
export class Legend {
  readonly tiles: Tile[]
  private readonly entriesByKey: Map<string, number>

  constructor(tiles: readonly Tile[] = []) {
    this.tiles = [...tiles]
    this.entriesByKey = new Map(tiles.map((tile, entry) => [tileKey(tile), entry]))
  }

  entryOf(tile: Tile): number {
    const key = tileKey(tile)
    const known = this.entriesByKey.get(key)
    if (known !== undefined) return known
    if (this.tiles.length >= limits.legendEntries) {
      throw new InputError(`A map can hold ${limits.legendEntries} different tiles at most.`)
    }
    this.entriesByKey.set(key, this.tiles.length)
    return this.tiles.push(tile) - 1
  }
}
