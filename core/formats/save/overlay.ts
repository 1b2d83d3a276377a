import { pointsIn, type Point, type Size } from '../../base/geometry'
import { checkBuildingCount } from '../../base/limits'
import type { Obstacle } from '../../game/defs'
import { isGuess } from '../../game/game-data'
import { indexOf, isOnMap, type GamePoint } from '../../model/farm-map'
import type { Placement } from '../../model/placement'
import type { Grids } from './grids'
import { builtDefOf, SaveDefs } from './save-defs'
import type { SavedMap } from './saved-map'

export const BASIN = 'HydroponicsBasin'
/** What the game sows where the player has not chosen. */
const ZONE_PLANT = 'Plant_Potato'
const BASIN_PLANT = 'Plant_Rice'

/** A zone, or a basin. */
export interface Bed {
  readonly crop: string
  readonly zone?: string
}

/** What stands or grows on the ground, by the index of the tile. */
export interface Overlay {
  readonly obstacles: (Obstacle | undefined)[]
  readonly beds: (Bed | undefined)[]
  readonly placements: Placement[]
  readonly zoneTiles: number
}

export function overlayOf(map: SavedMap, size: Size, grids: Grids, defs: SaveDefs): Overlay {
  const pointAt = ({ x, z }: GamePoint): Point => ({ x, y: size.height - 1 - z })
  const indexesAt = (cells: readonly GamePoint[]): number[] =>
    cells
      .map(pointAt)
      .filter((point) => isOnMap(size, point))
      .map((point) => indexOf(size, point))

  const beds = new Array<Bed | undefined>(grids.top.length)
  for (const { label, plant = ZONE_PLANT, cells } of map.zones) {
    const bed = { crop: plant, zone: label }
    for (const index of indexesAt(cells)) beds[index] = bed
  }
  const zoneTiles = beds.filter(Boolean).length

  const obstacles = rocksOf(grids.rock, defs)
  const kinds = new Map<string, Obstacle>()
  const placements = new Map<number, Placement>()
  for (const thing of map.things) {
    if (!thing.position) continue
    const def = builtDefOf(thing)
    const indexes = indexesAt(
      pointsIn(defs.areaUnder(thing, thing.position)).map(({ x, y }) => ({ x, z: y })),
    )
    const building = defs.gameData.buildings.find(({ defName }) => defName === def)?.id
    if (building) {
      const placement = { building, ...pointAt(thing.position), pinned: true, inGame: true }
      for (const index of indexes) if (!grids.fog[index]) placements.set(index, placement)
    } else if (thing.def === BASIN) {
      const bed = { crop: thing.plant ?? BASIN_PLANT }
      for (const index of indexes) beds[index] = bed
    } else {
      const kind = kinds.get(def) ?? defs.obstacleOfThing(thing)
      kinds.set(def, kind)
      for (const index of indexes) {
        if (weightOf(kind) > weightOf(obstacles[index])) obstacles[index] = kind
      }
    }
  }
  checkBuildingCount(placements.size)
  return { obstacles, beds, placements: [...placements.values()], zoneTiles }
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
