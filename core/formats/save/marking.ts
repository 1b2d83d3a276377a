// Which tiles of which map of a save get a plan mark for a design.
import { formatSize, plural } from '../../base/format'
import { pointsIn, type Point } from '../../base/geometry'
import { InputError } from '../../base/input-error'
import { buildingOf, overlaid } from '../../game/game-data'
import {
  gamePointOf,
  indexOf,
  isOnMap,
  placeName,
  pointOf,
  tileAt,
  type FarmMap,
  type GamePoint,
} from '../../model/farm-map'
import { isOtherPlace, shiftBetween } from '../../model/later-save'
import { footprintOf, placementKey, type Placement } from '../../model/placement'
import type { Project } from '../../model/project'
import { traitsOf } from '../../model/traits'
import { changesOf, sitesOf } from '../../report/changes'
import { groundworkTiles } from '../../report/groundwork'
import type { ImportedSave } from './imported-save'
import type { PlanMarks } from './plan-marks'

const UPDATE = 'Update the project from this save first.'

/** The save's map that a project was made from, as it is now. Refuses another colony. */
export function sameMapIn(save: ImportedSave, project: Project): Project {
  const { map, colony } = project
  originOf(map)
  const maps = save.maps.map((imported) => imported.project)
  const seed = maps[0].colony?.seed
  if (seed && colony?.seed && seed !== colony.seed) {
    throw new InputError('the save is of another colony: its planet is not the project’s.')
  }
  const size = colony?.mapSize && formatSize(colony.mapSize)
  const sized = maps.filter((one) => !size || formatSize(one.map) === size)
  if (sized.length === 0) {
    const sizes = maps.map((one) => formatSize(one.map)).join(', ')
    throw new InputError(
      `the save is of another colony: the project’s map was ${size ?? ''}, and it has only ${sizes}.`,
    )
  }
  // A map's position changes when an earlier one is abandoned, so it only settles a tie.
  const ranked = sized
    .filter((one) => !isOtherPlace(map, one.map))
    .map((one) => ({
      one,
      rank: tilesAlike(map, one.map) + (one.colony?.mapIndex === colony?.mapIndex ? 0.5 : 0),
    }))
  const best = ranked.sort((a, b) => b.rank - a.rank).at(0)
  if (best && best.rank >= 1) return best.one
  throw new InputError('the save is of another colony: its ground is not the project’s.')
}

/**
 * A mark for each tile of what is to be built or moved, of conduit, and round each new zone. `present` is the colony in the save that is
 * to be marked: what it has since built as planned needs no mark, and anything else in the way is
 * refused.
 */
export function planMarksOf(project: Project, present: Project): PlanMarks {
  const origin = originOf(project.map)
  const inSave = shiftBetween(project.map, present.map)
  const standing = present.colony?.buildings ?? []
  const standingKeys = new Set(standing.map(placementKey))
  const sites = sitesOf(changesOf(project)).filter(
    (one) => !standingKeys.has(placementKey(inSave(one))),
  )
  const tiles = sites.flatMap((one) => pointsIn(footprintOf(project.gameData, one)))
  const groundwork = groundworkTiles(project).filter((tile) => isOnMap(present.map, inSave(tile)))
  if (tiles.length + groundwork.length === 0) {
    throw new InputError('there is nothing to mark: the design has nothing that the save lacks.')
  }
  const obstacleAt = obstaclesSince(project, present)
  const blocked = tiles.filter((tile) => obstacleAt(tile))
  if (blocked.length > 0) {
    const [first] = blocked
    throw new InputError(
      `the save has changed since the project was made: ${plural(blocked.length, 'mark')} would fall where nothing can now be built, as at ${placeName(project.map, first)} (${obstacleAt(first) ?? ''}). ${UPDATE}`,
    )
  }
  const distinct = new Map(
    [...tiles, ...groundwork].map((tile) => [indexOf(project.map, tile), tile]),
  )
  return {
    mapIndex: present.colony?.mapIndex ?? 0,
    tiles: [...distinct.values()].map((tile) => gamePointOf(origin, tile)),
  }
}

/** What blocks a tile of the project in the present save, and was not there when it was made. */
function obstaclesSince(project: Project, present: Project): (tile: Point) => string | undefined {
  const inSave = shiftBetween(project.map, present.map)
  const rules = { ...project, gameData: overlaid(project.gameData, present.gameData) }
  const known = new Set(project.colony?.buildings?.map((one) => placementKey(inSave(one))))
  const newcomers = new Map<number, Placement>()
  for (const one of present.colony?.buildings ?? []) {
    if (known.has(placementKey(one))) continue
    for (const tile of pointsIn(footprintOf(rules.gameData, one))) {
      newcomers.set(indexOf(present.map, tile), one)
    }
  }
  return (tile) => {
    const point = inSave(tile)
    if (!isOnMap(present.map, point)) return 'off the map'
    const newcomer = newcomers.get(indexOf(present.map, point))
    if (newcomer) return buildingOf(rules.gameData, newcomer.building).label.toLowerCase()
    const [own, now] = [tileAt(project.map, tile), tileAt(present.map, point)]
    const then = own.saved?.original ?? own
    const { terrain, obstacle } = traitsOf(rules, now)
    if (obstacle?.blocksBuilding && now.obstacle !== then.obstacle)
      return obstacle.label.toLowerCase()
    return terrain.buildable || now.terrain === then.terrain
      ? undefined
      : terrain.label.toLowerCase()
  }
}

function originOf({ origin }: FarmMap): GamePoint {
  if (origin) return origin
  throw new InputError(
    'the project’s map did not come from a save, so no save can be marked for it.',
  )
}

function tilesAlike(own: FarmMap, other: FarmMap): number {
  const shift = shiftBetween(own, other)
  return own.tiles.reduce((count, entry, index) => {
    const point = shift(pointOf(own, index))
    if (!isOnMap(other, point)) return count
    const [a, b] = [own.legend[entry], tileAt(other, point)]
    return count + Number(a.terrain === b.terrain && a.obstacle === b.obstacle && a.zone === b.zone)
  }, 0)
}
