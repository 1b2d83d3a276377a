import { formatFertility, plural } from '../../base/format'
import { defaultBuilding, mainReachOf } from '../../game/buildings'
import type { Def } from '../../game/defs'
import { buildingOf, isGuess } from '../../game/game-data'
import { legendCounts, type FarmMap } from '../../model/farm-map'
import { problemOf, type Project } from '../../model/project'
import type { Tile } from '../../model/tile'
import { traitsOf } from '../../model/traits'
import { isNearMatch, isZoneGround } from './save-defs'

const NAMES_SHOWN = 4

const lightWords = { daylight: 'lit by day', constant: 'lit all day', dark: 'dark' }

/**
 * A sentence for each sort of guess that an imported map rests on and that bears on its crops, and
 * one that counts the rest. With no crops yet, any part of the map may become the farm.
 */
export function assumptionsIn(project: Project): string[] {
  const { map, gameData, placements } = problemOf(project)
  const everywhere = legendCounts(map)
  const sown = everywhere.map((count, entry) => (map.legend[entry].crop ? count : 0))
  const hasCrops = sown.some(Boolean)
  const { radius } = mainReachOf(buildingOf(gameData, defaultBuilding))
  const nearby = hasCrops ? countsNearCrops(map, radius) : everywhere
  const tilesWhere = (counts: Uint32Array, holds: (tile: Tile) => boolean): number =>
    map.legend.reduce(
      (sum, tile, entry) => sum + (counts[entry] && holds(tile) ? counts[entry] : 0),
      0,
    )
  const idsOn = (counts: Uint32Array): Set<string | undefined> =>
    new Set(map.legend.filter((_, entry) => counts[entry] > 0).flatMap(idsOf))

  const { terrains, obstacles, crops, buildings } = gameData
  const onMap = idsOn(everywhere)
  const untold = new Set<Def>(
    [...terrains, ...obstacles, ...crops].filter((def) => isGuess(def) && onMap.has(def.id)),
  )
  const tell = (
    defs: readonly Def[],
    counts: Uint32Array,
    noun: string,
    takenAs: string,
    nouns?: string,
  ): string[] => {
    const present = idsOn(counts)
    const kinds = defs.filter((def) => present.has(def.id) && untold.delete(def))
    if (kinds.length === 0) return []
    const ids = new Set<string | undefined>(kinds.map(({ id }) => id))
    const tiles = plural(
      tilesWhere(counts, (tile) => idsOf(tile).some((id) => ids.has(id))),
      'tile',
    )
    return [
      `${plural(kinds.length, noun, nouns)} (${namesOf(kinds)}) on ${tiles}: taken as ${takenAs}.`,
    ]
  }

  const placed = new Set(placements.map(({ building }) => building))
  const lamps = buildings.filter((building) => isGuess(building) && placed.has(building.id))
  const roofedUnder = (lighting: string): number =>
    tilesWhere(
      sown,
      (tile) => tile.light === 'roofed' && traitsOf(project, tile).lighting === lighting,
    )
  const told = [
    ...tell(
      [...crops, ...terrains, ...obstacles].filter(({ mod }) => mod),
      nearby,
      'partly read kind',
      'its mod has it, short of a parent or a price that is missing',
    ),
    ...tell(crops, sown, 'unknown crop', 'growing and selling like rice'),
    ...tell(
      terrains.filter(({ look }) => look === 'basin'),
      sown,
      'unknown planter',
      'one tile each, of ordinary soil',
    ),
    ...tell(
      terrains.filter(isZoneGround),
      sown,
      'barren terrain',
      'ordinary soil, since a mod lets a zone grow there',
    ),
    ...tell(
      [...terrains, ...obstacles].filter(isNearMatch),
      everywhere,
      'inexact match',
      'named, by a hash that may be a mod’s',
      'inexact matches',
    ),
    ...tell(
      terrains.filter(({ look }) => look === 'soil'),
      hasCrops ? sown : everywhere,
      'unknown soil',
      `ordinary soil, ${formatFertility(1)}`,
    ),
    ...(lamps.length > 0
      ? [
          `${plural(lamps.length, 'unknown lamp')} (${namesOf(lamps)}): taken as lighting like a sun lamp.`,
        ]
      : []),
    ...tell(
      obstacles.filter(({ blocksBuilding }) => blocksBuilding),
      nearby,
      'unknown obstacle',
      'blocking one tile each',
    ),
    ...Object.entries(lightWords).flatMap(([lighting, words]) => {
      const count = roofedUnder(lighting)
      return count > 0 ? [`${plural(count, 'crop')} under a roof: taken as ${words}.`] : []
    }),
  ]
  if (untold.size === 0) return told
  const rest = `${plural(untold.size, 'unknown kind')} of ground or building (${namesOf([...untold])})`
  return [...told, `Also guessed, with little bearing on the crops: ${rest}.`]
}

function idsOf({ terrain, obstacle, crop }: Tile): (string | undefined)[] {
  return [terrain, obstacle, crop]
}

function namesOf(kinds: readonly Def[]): string {
  const shown = [...new Set(kinds.map(({ label }) => label.replace(/^Unknown /, '')))]
  const others = shown.splice(NAMES_SHOWN).length
  return shown.join(', ') + (others > 0 ? ` and ${others} more` : '')
}

/** For each entry of the legend, how many of its tiles lie in a square about some crop. */
function countsNearCrops({ width, height, legend, tiles }: FarmMap, radius: number): Uint32Array {
  const reach = Math.floor(radius)
  const counts = new Uint32Array(legend.length)
  // The last row that each column's crops reach, with the rows read `reach` ahead of those counted.
  const lastRows = new Int32Array(width).fill(-1)
  for (let ahead = 0; ahead < height + reach; ahead++) {
    for (let x = 0; x < width && ahead < height; x++) {
      if (!legend[tiles[ahead * width + x]].crop) continue
      lastRows.fill(ahead + reach, Math.max(x - reach, 0), x + reach + 1)
    }
    const y = ahead - reach
    for (let x = 0; x < width && y >= 0; x++) if (lastRows[x] >= y) counts[tiles[y * width + x]]++
  }
  return counts
}
