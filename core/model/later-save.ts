import type { Point } from '../base/geometry'
import { InputError } from '../base/input-error'
import { checkBuildingCount } from '../base/limits'
import { overlaid } from '../game/game-data'
import { indexOf, isOnMap, pointOf, repainted, tileAt, type FarmMap } from './farm-map'
import { problemOf, type Design, type Project } from './project'
import type { Tile } from './tile'

type Shift = <Place extends Point>(point: Place) => Place

/** The colony as it is now, under the player's designs, marks, settings and corrections. */
export function updateFromSave(project: Project, imported: Project): Project {
  const shift = shiftBetween(project.map, imported.map)
  return {
    ...project,
    map: withMarks(imported.map, project.map, shift),
    gameData: overlaid(project.gameData, imported.gameData),
    designs: project.designs.map((design) => carriedOver(design, imported, shift)),
    colony: imported.colony,
  }
}

/**
 * Whether the ground of a save is too unlike a project's to be the same place. Building changes some
 * of it, and two strangers agree by chance wherever both are mostly soil.
 */
export function isOtherPlace(old: FarmMap, fresh: FarmMap): boolean {
  const shift = shiftBetween(old, fresh)
  const counts = [new Map<string, number>(), new Map<string, number>()]
  let [compared, same] = [0, 0]
  old.tiles.forEach((entry, index) => {
    const point = shift(pointOf(old, index))
    if (!isOnMap(fresh, point)) return
    const pair = [old.legend[entry], tileAt(fresh, point)]
    if (pair.some(({ obstacle }) => obstacle)) return
    pair.forEach(({ terrain }, side) =>
      counts[side].set(terrain, (counts[side].get(terrain) ?? 0) + 1),
    )
    compared++
    if (pair[0].terrain === pair[1].terrain) same++
  })
  const byChance = [...counts[0]].reduce(
    (sum, [terrain, count]) => sum + (count * (counts[1].get(terrain) ?? 0)) / compared,
    0,
  )
  return same < Math.min(0.8 * compared, (compared + byChance) / 2)
}

/** The project's map may have been cropped or resized, but its game coordinates still hold. */
function shiftBetween(old: FarmMap, fresh: FarmMap): Shift {
  if (old.origin && fresh.origin) {
    const [dx, dy] = [old.origin.x - fresh.origin.x, fresh.origin.z - old.origin.z]
    return (point) => ({ ...point, x: point.x + dx, y: point.y + dy })
  }
  if (old.width === fresh.width && old.height === fresh.height) return (point) => point
  throw new InputError(
    "The project's map did not come from a save, so there is no telling where it lies in this one.",
  )
}

function withMarks(fresh: FarmMap, old: FarmMap, shift: Shift): FarmMap {
  const tilesThatWere = (holds: (tile: Tile) => boolean): number[] => {
    const wanted = old.legend.map(holds)
    return [...old.tiles.keys()]
      .filter((index) => wanted[old.tiles[index]])
      .map((index) => shift(pointOf(old, index)))
      .filter((point) => isOnMap(fresh, point))
      .map((point) => indexOf(fresh, point))
  }
  let map = fresh
  for (const mark of ['protected', 'target'] as const) {
    const marked = tilesThatWere((tile) => tile[mark])
    map = repainted(map, marked, (tile) => ({ ...tile, [mark]: true }))
  }
  if (fresh.legend.some(({ crop }) => crop)) return map
  // Until the colony has fields of its own, those that the player painted are all there is to plan.
  const isPainted = ({ zone }: Tile): boolean => zone === undefined
  for (const crop of new Set(old.legend.filter(isPainted).flatMap((tile) => tile.crop ?? []))) {
    const sown = tilesThatWere((tile) => isPainted(tile) && tile.crop === crop)
    map = repainted(map, sown, (tile) => (tile.obstacle ? tile : { ...tile, crop }))
  }
  return map
}

function carriedOver(design: Design, imported: Project, shift: Shift): Design {
  const { map, placements: standing } = problemOf(imported)
  const planned = design.placements.filter(({ inGame }) => !inGame).map(shift)
  if (planned.some((one) => !isOnMap(map, one))) {
    throw new InputError(
      `The design ${JSON.stringify(design.name)} has buildings outside this save's ${map.width} × ${map.height} map. Remove them, or choose the map that it was made for.`,
    )
  }
  const taken = new Set(standing.map((one) => indexOf(map, one)))
  const placements = [...standing, ...planned.filter((one) => !taken.has(indexOf(map, one)))]
  checkBuildingCount(placements.length)
  return { ...design, placements }
}
