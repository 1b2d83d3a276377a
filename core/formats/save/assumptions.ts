import { plural } from '../../base/format'
import type { Def } from '../../game/defs'
import { isGuess, type GameData } from '../../game/game-data'
import { legendCounts, type FarmMap } from '../../model/farm-map'
import type { Tile } from '../../model/tile'

const NAMES_SHOWN = 4

/** A sentence for each sort of guess that an imported map rests on. */
export function assumptionsIn(map: FarmMap, gameData: GameData): string[] {
  const counts = legendCounts(map)
  const tilesWhere = (holds: (tile: Tile) => boolean): number =>
    map.legend.reduce((total, tile, entry) => total + (holds(tile) ? counts[entry] : 0), 0)
  const guess = (
    field: 'terrain' | 'obstacle' | 'crop',
    rows: readonly Def[],
    noun: string,
    takenAs: string,
  ): string[] => {
    const kinds = rows.filter(isGuess)
    if (kinds.length === 0) return []
    const ids = new Set<string | undefined>(kinds.map(({ id }) => id))
    const tiles = plural(
      tilesWhere((tile) => ids.has(tile[field])),
      'tile',
    )
    const crops = tilesWhere((tile) => ids.has(tile[field]) && tile.crop !== undefined)
    const sown = field === 'terrain' && crops > 0 ? `, ${crops} of them sown` : ''
    // Terrain has only a number to go by.
    const names = field === 'terrain' ? '' : ` (${namesOf(kinds)})`
    const subject = plural(kinds.length, `unknown ${noun}`)
    return [`${subject}${names} on ${tiles}${sown}: taken as ${takenAs}.`]
  }

  const { terrains, obstacles, crops } = gameData
  const soils = terrains.filter(({ look }) => look === 'soil')
  const floors = terrains.filter(({ look }) => look === 'floor')
  const blockers = obstacles.filter(({ blocksBuilding }) => blocksBuilding)
  const fittings = obstacles.filter(({ blocksBuilding }) => !blocksBuilding)
  const roofed = tilesWhere(({ crop, light }) => crop !== undefined && light === 'roofed')
  return [
    ...guess('crop', crops, 'crop', 'growing and selling like rice, on any soil'),
    ...guess('terrain', soils, 'soil', 'ordinary soil, of fertility 1'),
    ...guess('terrain', floors, 'floor', 'barren, and free to build on'),
    ...guess('obstacle', blockers, 'obstacle', 'blocking one tile each'),
    ...guess('obstacle', fittings, 'fitting', 'free to build over, like a conduit'),
    ...(roofed > 0 ? [`${plural(roofed, 'crop')} under a roof: taken as lit by day.`] : []),
  ]
}

function namesOf(kinds: readonly Def[]): string {
  const shown = kinds.slice(0, NAMES_SHOWN).map(({ label }) => label)
  const others = kinds.length - shown.length
  return shown.join(', ') + (others > 0 ? ` and ${others} more` : '')
}
