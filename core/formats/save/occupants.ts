import { formatList, plural } from '../../base/format'
import { areaWithin, clipped, pointsIn, wholeOf, type Size } from '../../base/geometry'
import { checkBuildingCount } from '../../base/limits'
import type { Building } from '../../game/buildings'
import type { Crop, Obstacle, Terrain } from '../../game/defs'
import { isGuess } from '../../game/game-data'
import { indexOf, isOnMap } from '../../model/farm-map'
import { areaUnder, type Placement } from '../../model/placement'
import type { Anchor, PowerRole } from '../../model/tile'
import { withSavedReach } from './adjusted-reach'
import type { Grids } from './grids'
import { builtDefOf, type SaveDefs } from './save-defs'
import type { SavedMap, SavedThing, SavedZone } from './saved-map'

/** What the game sows where the player has not chosen. */
const ZONE_PLANT = 'Plant_Potato'
const PLANTER_PLANT = 'Plant_Rice'

/** A growing zone or a planter. */
export interface Grower {
  readonly crop: Crop
  readonly sowingOff: boolean
  readonly zone?: SavedZone
  readonly planter?: Terrain
}

/** What stands or grows on the ground. The lists of tiles go by the index of the tile. */
export interface Occupants {
  readonly obstacles: readonly (Obstacle | undefined)[]
  readonly growers: readonly (Grower | undefined)[]
  readonly power: readonly (PowerRole | undefined)[]
  readonly anchors: readonly (Anchor | undefined)[]
  readonly placements: readonly Placement[]
  /** Those that the placements name. */
  readonly buildings: readonly Building[]
  readonly zoneTiles: number
  /** Of the buildings that do not count where they stand. */
  readonly notes: readonly string[]
}

/** What all the things of one def are. */
interface Kind {
  readonly obstacle: Obstacle
  readonly building?: Building
  readonly planter?: Terrain
}

export function occupantsOf(map: SavedMap, size: Size, grids: Grids, defs: SaveDefs): Occupants {
  const growers = zoneGrowersOf(map.zones, size, defs)
  const zoneTiles = growers.filter(Boolean).length
  const obstacles = rocksOf(grids.rock, defs)
  const power = new Array<PowerRole | undefined>(growers.length)
  const anchors = new Array<Anchor | undefined>(growers.length)
  const placements: Placement[] = []
  const taken = new Set<number>()
  const buildings = new Map<string, Building>()
  const [moved, switchedOff] = [new Array<string>(), new Array<string>()]
  const isColonyTransmitter = transmitterTest(map, defs)

  for (const [thing, { obstacle, building, planter }] of withKinds(afterMoves(map.things), defs)) {
    if (!thing.position) continue
    const { position, rotation } = thing
    const middle = { x: position.x, y: size.height - 1 - position.z }
    const area = areaUnder(obstacle.size, middle, rotation)
    const indexes = pointsIn(clipped(area, size)).map((point) => indexOf(size, point))
    if (indexes.every((index) => grids.fog[index])) continue
    if (isColonyTransmitter(thing, obstacle)) {
      const role = /switch/i.test(thing.def) ? 'switch' : 'transmitter'
      for (const index of indexes) power[index] = role
    }
    const label = (building ?? planter)?.label
    if (label && thing.moves) moved.push(label)
    if (building && thing.switchedOff) switchedOff.push(building.label)

    const isFree = areaWithin(area, wholeOf(size)) && !indexes.some((index) => taken.has(index))
    if (building && isFree && !thing.switchedOff) {
      const set = withSavedReach(building, thing)
      const turned = set.size.width !== set.size.height && rotation > 0
      buildings.set(set.id, set)
      placements.push({
        building: set.id,
        x: area.x,
        y: area.y,
        ...(turned && { rotation }),
        pinned: true,
        inGame: true,
      })
      for (const index of indexes) taken.add(index)
    } else if (planter) {
      const sowingOff = thing.sowingOff === true || thing.switchedOff === true
      const grower = { crop: defs.cropOf(thing.plant ?? PLANTER_PLANT), sowingOff, planter }
      for (const index of indexes) growers[index] = grower
    } else if (obstacle.blocksBuilding || isGuess(obstacle)) {
      for (const index of indexes) {
        if (weightOf(obstacle) > weightOf(obstacles[index])) obstacles[index] = obstacle
      }
      if (isOnMap(size, middle) && obstacles[indexOf(size, middle)] === obstacle) {
        anchors[indexOf(size, middle)] = {
          obstacle: obstacle.id,
          ...(rotation > 0 && { rotation }),
        }
      }
    }
  }
  checkBuildingCount(placements.length)
  const notes = [
    ...noteOn(moved, 'being moved', 'counted at the new place only'),
    ...noteOn(switchedOff, 'switched off', 'taken as doing nothing'),
  ]
  return {
    obstacles,
    growers,
    power,
    anchors,
    placements,
    buildings: [...buildings.values()],
    zoneTiles,
    notes,
  }
}

function noteOn(labels: readonly string[], state: string, outcome: string): string[] {
  if (labels.length === 0) return []
  const kinds = formatList([...new Set(labels)])
  return [`${plural(labels.length, 'building')} ${state} (${kinds}): ${outcome}.`]
}

function zoneGrowersOf(
  zones: readonly SavedZone[],
  size: Size,
  defs: SaveDefs,
): (Grower | undefined)[] {
  const growers = new Array<Grower | undefined>(size.width * size.height).fill(undefined)
  for (const zone of zones) {
    const crop = defs.cropOf(zone.plant ?? ZONE_PLANT)
    const grower = { crop, sowingOff: zone.sowingOff === true, zone }
    for (const { x, z } of zone.cells) {
      const point = { x, y: size.height - 1 - z }
      if (isOnMap(size, point)) growers[indexOf(size, point)] = grower
    }
  }
  return growers
}

/** A building that is being moved stands once, where it is going, and keeps its settings. */
function afterMoves(things: readonly SavedThing[]): SavedThing[] {
  const byId = new Map(things.map((thing) => [thing.id, thing]))
  const leaving = new Set<SavedThing>()
  const arrived = things.map((thing) => {
    const { moves, position, rotation } = thing
    const source = moves === undefined ? undefined : byId.get(moves)
    if (!source) return thing
    leaving.add(source)
    return { ...source, moves, position, rotation }
  })
  return arrived.filter((thing) => !leaving.has(thing))
}

/** An order to build has no class or fields to guess by, so one that stands speaks for its def. */
function withKinds(things: readonly SavedThing[], defs: SaveDefs): [SavedThing, Kind][] {
  const examples = new Map(things.map((thing) => [thing.def, thing]))
  const kinds = new Map<string, Kind>()
  return things.map((thing) => {
    const def = builtDefOf(thing)
    const example = def === thing.def ? thing : (examples.get(def) ?? thing)
    const key = `${def} ${example.plant ?? ''}`
    let kind = kinds.get(key)
    if (!kind) {
      const planter = defs.planterOfThing(example)
      const building = planter ? undefined : defs.buildingOfThing(example)
      kind = { obstacle: defs.obstacleOfThing(example), building, planter }
      kinds.set(key, kind)
    }
    return [thing, kind]
  })
}

/** Ruins have conduit too, which no one owns. It counts only in a save that names no owner of any. */
function transmitterTest(
  map: SavedMap,
  defs: SaveDefs,
): (thing: SavedThing, kind: Obstacle) => boolean {
  const isOwn = ({ faction }: SavedThing): boolean =>
    faction !== undefined && faction === (map.faction ?? faction)
  const hasOwn = map.things.some((one) => isOwn(one) && defs.obstacleOfThing(one).transmitsPower)
  return (thing, { id, transmitsPower = false }) =>
    transmitsPower &&
    thing.def === id &&
    !(thing.switchedOff && /switch/i.test(id)) &&
    (hasOwn ? isOwn(thing) : thing.faction === undefined)
}

function rocksOf(grid: Uint16Array, defs: SaveDefs): (Obstacle | undefined)[] {
  const hashes = [...new Set(grid)].filter((hash) => hash !== 0)
  const kinds = new Map(hashes.map((hash) => [hash, defs.obstacleInRockGrid(hash)]))
  return Array.from(grid, (hash) => kinds.get(hash))
}

/** Where two share a tile, as a pipe in a wall, the one that is surer to block it is kept. */
function weightOf(kind: Obstacle | undefined): number {
  if (!kind) return 0
  return 1 + (kind.blocksBuilding ? 4 : 0) + (isGuess(kind) ? 0 : 2) + (kind.blocksLight ? 1 : 0)
}
