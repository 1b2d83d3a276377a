import { formatSize } from '../base/format'
import { pointsIn, samePoint, type Point } from '../base/geometry'
import { InputError } from '../base/input-error'
import { checkBuildingCount } from '../base/limits'
import { buildingOf, overlaid } from '../game/game-data'
import { withSaveConditions } from './conditions'
import { withSizesLaid } from './corrections'
import { indexOf, isOnMap, placeName, pointOf, tileAt, type FarmMap } from './farm-map'
import { goalFromCorner } from './goal'
import { withPaintingKept } from './kept-painting'
import { footprintOf, placementKey, type Placement } from './placement'
import { problemOf, type Design, type Project } from './project'
import { buildingRefusal } from './tile-refusals'
import { hasSownCrop, withZonesCounted, zonesOf } from './zones'

type Shift = <Located extends Point>(point: Located) => Located

export interface Update {
  readonly project: Project
  /** What the player drew or planned where the game now has something else, a sentence each. */
  readonly builtOver: readonly string[]
}

/** The colony as it is now, under the player's designs, painting, settings and corrections. */
export function updateFromSave(old: Project, imported: Project): Update {
  const shift = shiftBetween(old.map, imported.map)
  const gameData = overlaid(old.gameData, imported.gameData)
  const conditions = withSaveConditions(old.conditions, imported.conditions)
  const { placements: standing } = problemOf(imported)
  const expected = new Set(
    old.designs.flatMap(({ placements }) => placements.map(shift).map(placementKey)),
  )
  const unexpected = standing.filter((one) => !expected.has(placementKey(one)))
  // The save was laid out by sizes that the player may have corrected.
  const map = withSizesLaid(imported.map, imported.gameData, gameData)
  const fresh = withZonesCounted(
    { ...old, gameData, conditions, map },
    zoneSwitchesOf(old, imported),
  )
  const painting = withPaintingKept(fresh, old.map, shift, unexpected)
  const updated = { ...fresh, map: painting.map, colony: imported.colony }
  const earlier = old.colony?.buildings?.map(shift) ?? []
  const designs = old.designs.map((design) =>
    carriedOver(shifted(design, shift), updated, earlier, standing),
  )
  return {
    project: { ...updated, designs: designs.map(({ design }) => design) },
    builtOver: [...painting.builtOver, ...designs.flatMap(({ builtOver }) => builtOver)],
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
export function shiftBetween(old: FarmMap, fresh: FarmMap): Shift {
  if (old.origin && fresh.origin) {
    const [dx, dy] = [old.origin.x - fresh.origin.x, fresh.origin.z - old.origin.z]
    return (point) => ({ ...point, x: point.x + dx, y: point.y + dy })
  }
  if (old.width === fresh.width && old.height === fresh.height) return (point) => point
  throw new InputError(
    "The project's map did not come from a save, so there is no telling where it lies in this one.",
  )
}

/** A zone keeps its switch, unless its sowing has since been turned on or off in the game. */
function zoneSwitchesOf(old: Project, imported: Project): Map<string, boolean> {
  const hasOthers = hasSownCrop(old)
  const before = zonesOf(old)
  return new Map(
    zonesOf(imported).flatMap(({ id, name, sowingOff }) => {
      const same =
        before.find((zone) => zone.id === id) ??
        before.find((zone) => zone.name === name && zone.sowingOff === sowingOff)
      const wasSwitched = same?.isCounted === (sowingOff && hasOthers)
      return wasSwitched ? [[id, same.isCounted] as const] : []
    }),
  )
}

function shifted(design: Design, shift: Shift): Design {
  const { goal, placements, conduits } = design
  const { x, y } = shift({ x: 0, y: 0 })
  return {
    ...design,
    goal: goalFromCorner(goal, { x: -x, y: -y }),
    placements: placements.map(shift),
    ...(conduits && { conduits: conduits.map(shift) }),
  }
}

/** `earlier` and `standing` are the game's own buildings, at the last import and now. */
function carriedOver(
  design: Design,
  project: Project,
  earlier: readonly Placement[],
  standing: readonly Placement[],
): { design: Design; builtOver: string[] } {
  const { map, gameData } = project
  const name = JSON.stringify(design.name)
  const tilesOf = (one: Placement): Point[] => pointsIn(footprintOf(gameData, one))
  const planned = design.placements.filter(({ inGame }) => !inGame)
  if (planned.flatMap(tilesOf).some((tile) => !isOnMap(map, tile))) {
    throw new InputError(
      `The design ${name} has buildings outside this save's ${formatSize(map)} map. Remove them, or choose the map that it was made for.`,
    )
  }

  // A building that the design moves or takes down stays out of it, and one that was unpinned stays so.
  const own = new Map(design.placements.map((one) => [placementKey(one), one]))
  const givenUp = new Set(earlier.map(placementKey).filter((key) => !own.has(key)))
  const staying = standing
    .filter((one) => !givenUp.has(placementKey(one)))
    .map((one) => {
      const before = own.get(placementKey(one))
      return before?.inGame ? { ...one, pinned: before.pinned } : one
    })
  const occupants = new Map(
    staying.flatMap((one) => tilesOf(one).map((tile) => [indexOf(map, tile), one] as const)),
  )

  const builtOver: string[] = []
  const stillPlanned = planned.filter((one) => {
    const building = buildingOf(gameData, one.building)
    const tiles = tilesOf(one)
    const subject = `In ${name}, the ${building.label} planned at ${placeName(map, one)}`
    const occupant = tiles.map((tile) => occupants.get(indexOf(map, tile))).find(Boolean)
    if (occupant) {
      const { defName, label } = buildingOf(gameData, occupant.building)
      const isBuilt = samePoint(occupant, one) && defName === building.defName
      if (!isBuilt) builtOver.push(`${subject} is removed: the game has built there (${label}).`)
      return false
    }
    // A planter that stands in the game comes in as ground.
    if (tiles.every((tile) => tileAt(map, tile).terrain === building.defName)) return false
    const refusal = tiles
      .map((tile) => buildingRefusal(project, tileAt(map, tile), building))
      .find(Boolean)
    if (refusal) builtOver.push(`${subject} must move: its place is ${refusal}.`)
    return true
  })
  const placements = [...staying, ...stillPlanned]
  checkBuildingCount(placements.length)
  const conduits = design.conduits?.filter(
    (tile) => isOnMap(map, tile) && !tileAt(map, tile).saved?.power,
  )
  return { design: { ...design, placements, ...(conduits && { conduits }) }, builtOver }
}
