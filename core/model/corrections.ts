// The player's corrections of figures, and what they do to the map.
import { formatSize } from '../base/format'
import { areaWithin, clipped, overlaps, pointsIn, wholeOf, type Size } from '../base/geometry'
import { InputError } from '../base/input-error'
import { rowOf } from '../base/lookup'
import type { Building } from '../game/buildings'
import type { Def, Obstacle } from '../game/defs'
import type { GameData, TableId } from '../game/game-data'
import {
  indexOf,
  legendCounts,
  placeName,
  pointOf,
  withTilesChanged,
  type FarmMap,
} from './farm-map'
import { areaUnder, footprintOf } from './placement'
import type { Project } from './project'
import type { Anchor, Tile } from './tile'

/** Puts a def in the place of the one with its id. */
export function withDefReplaced(project: Project, table: TableId, def: Def): Project {
  const defs: readonly Def[] = project.gameData[table]
  const gameData = {
    ...project.gameData,
    [table]: defs.map((one) => (one.id === def.id ? def : one)),
  }
  const changed = {
    ...project,
    gameData,
    map: withSizesLaid(project.map, project.gameData, gameData),
  }
  if (table === 'buildings') checkRoom(changed, rowOf(gameData.buildings, def.id, 'building'))
  return changed
}

/** The ids of the obstacles whose size can be corrected, since the map knows how they stand. */
export function anchoredObstacles(map: FarmMap): Set<string> {
  const counts = legendCounts(map)
  return new Set(
    map.legend.flatMap(({ saved }, entry) =>
      counts[entry] > 0 && saved?.anchor ? saved.anchor.obstacle : [],
    ),
  )
}

/** Lays each obstacle again whose size differs between two sets of figures. */
export function withSizesLaid(map: FarmMap, before: GameData, after: GameData): FarmMap {
  const sizes = new Map(before.obstacles.map(({ id, size }) => [id, size]))
  return after.obstacles.reduce((laid, obstacle) => {
    const old = sizes.get(obstacle.id) ?? obstacle.size
    const isSame = old.width === obstacle.size.width && old.height === obstacle.size.height
    return isSame ? laid : withResized(laid, after, obstacle, old)
  }, map)
}

function withResized(map: FarmMap, gameData: GameData, { id, size }: Obstacle, old: Size): FarmMap {
  // One that the player has rubbed out stays so.
  const anchors = anchorsOf(map).filter((one) => map.legend[map.tiles[one.index]].obstacle === id)
  const tilesUnder = (ofSize: Size): number[] =>
    anchors.filter((one) => one.obstacle === id).flatMap((one) => indexesUnder(map, one, ofSize))
  const covered = new Set(tilesUnder(size))
  const freed = tilesUnder(old).filter((index) => !covered.has(index))
  const cleared = withTilesChanged(map, freed, (tile) =>
    tile.obstacle === id ? uncovered(tile) : tile,
  )
  const blockers = new Set<string | undefined>(
    gameData.obstacles.filter(({ blocksBuilding }) => blocksBuilding).map((one) => one.id),
  )
  return withTilesChanged(cleared, covered, (tile) => {
    if (tile.obstacle === id || blockers.has(tile.obstacle)) return tile
    const { crop, ...bare } = tile
    if (crop === undefined || !blockers.has(id)) return { ...tile, obstacle: id }
    return { ...bare, obstacle: id, saved: { ...tile.saved, coveredCrop: crop } }
  })
}

function uncovered({ obstacle, ...tile }: Tile): Tile {
  if (tile.saved?.coveredCrop === undefined) return tile
  const { coveredCrop, ...saved } = tile.saved
  return { ...tile, crop: coveredCrop, saved }
}

interface PlacedAnchor extends Anchor {
  readonly index: number
}

function anchorsOf({ legend, tiles }: FarmMap): PlacedAnchor[] {
  const anchors: PlacedAnchor[] = []
  tiles.forEach((entry, index) => {
    const anchor = legend[entry].saved?.anchor
    if (anchor) anchors.push({ ...anchor, index })
  })
  return anchors
}

function indexesUnder(map: FarmMap, { index, rotation = 0 }: PlacedAnchor, size: Size): number[] {
  const area = clipped(areaUnder(size, pointOf(map, index), rotation), map)
  return pointsIn(area).map((point) => indexOf(map, point))
}

function checkRoom({ map, gameData, designs }: Project, { id, label, size }: Building): void {
  for (const { placements } of designs) {
    const areas = placements.map((one) => footprintOf(gameData, one))
    const cramped = placements.find(
      ({ building }, index) =>
        building === id &&
        (!areaWithin(areas[index], wholeOf(map)) ||
          areas.some((area, other) => other !== index && overlaps(area, areas[index]))),
    )
    if (!cramped) continue
    throw new InputError(
      `The ${label} at ${placeName(map, cramped)} has no room to be ${formatSize(size)}. Move it first.`,
    )
  }
}
