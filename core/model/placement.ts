import { areaWithin, contains, type Area, type Point, type Size } from '../base/geometry'
import { buildingOf, type GameData } from '../game/game-data'

/** A building on a map. `x` and `y` are its top left tile. */
export interface Placement extends Point {
  readonly building: string
  /** Quarter turns clockwise from north; none if absent. */
  readonly rotation?: number
  /** The id of what a planter grows. */
  readonly crop?: string
  readonly pinned: boolean
  /** The save has it, standing or ordered, so there is nothing left to build. */
  readonly inGame?: boolean
}

/** The tiles that a building takes. */
export function footprintOf(gameData: GameData, { building, x, y, rotation = 0 }: Placement): Area {
  const { width, height } = buildingOf(gameData, building).size
  return rotation % 2 ? { x, y, width: height, height: width } : { x, y, width, height }
}

/** The tiles under a thing of some size, which the game places by its middle. */
export function areaUnder(size: Size, { x, y }: Point, rotation: number): Area {
  const [width, height] = rotation % 2 ? [size.height, size.width] : [size.width, size.height]
  // An even side has no middle tile, and turning the building changes which way it leans.
  const west = width % 2 === 0 && rotation >= 2 ? 1 : 0
  const south = height % 2 === 0 && (rotation === 1 || rotation === 2) ? 1 : 0
  return { x: x - west - ((width - 1) >> 1), y: y + south - (height >> 1), width, height }
}

/** The tile from which a building reaches. Where two are as near its middle, it is the first. */
export function middleOf({ x, y, width, height }: Area): Point {
  return { x: x + Math.floor((width - 1) / 2), y: y + Math.floor((height - 1) / 2) }
}

/** The tile that the game knows a building by. Of two middle tiles, its rotation picks one. */
export function positionOf(gameData: GameData, placement: Placement): Point {
  const { x, y, width, height } = footprintOf(gameData, placement)
  const { rotation = 0 } = placement
  const east = width % 2 === 0 && rotation >= 2
  const north = height % 2 === 0 && (rotation === 1 || rotation === 2)
  return { x: x + ((width - 1) >> 1) + Number(east), y: y + (height >> 1) - Number(north) }
}

export function placementAt(
  gameData: GameData,
  placements: readonly Placement[],
  tile: Point,
): Placement | undefined {
  return placements.find((one) => contains(footprintOf(gameData, one), tile))
}

/** The buildings that are wholly inside an area, counted from its corner. */
export function placementsWithin(
  gameData: GameData,
  placements: readonly Placement[],
  area: Area,
): Placement[] {
  return placements
    .filter((one) => areaWithin(footprintOf(gameData, one), area))
    .map((one) => ({ ...one, x: one.x - area.x, y: one.y - area.y }))
}

/** Equal for the same building on the same tiles. */
export function placementKey({ building, x, y, rotation = 0 }: Placement): string {
  return `${building} ${x} ${y} ${rotation % 2}`
}
