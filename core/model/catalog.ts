import { gameBuildings, type Building } from './buildings'
import { gameCrops, type Crop } from './crops'
import { basicObstacles, basicTerrains, type Obstacle, type Terrain } from './ground'
import { rowOf, type Kind } from './kind'
import type { Light, Tile } from './tile'

export type Lighting = Exclude<Light, 'roofed'>

/** The figures behind a map. A project keeps its own, so that the player can edit them. */
export interface Catalog {
  readonly terrains: readonly Terrain[]
  readonly obstacles: readonly Obstacle[]
  readonly crops: readonly Crop[]
  /** The player's own, all of the `custom` family. */
  readonly buildings: readonly Building[]
  /** From ripe to sown again. */
  readonly turnaroundDays: number
  /** The light on roofed tiles, before the lamps that Furrow knows of. */
  readonly underRoof: Lighting
}

export const defaultCatalog: Catalog = {
  terrains: basicTerrains,
  obstacles: basicObstacles,
  crops: gameCrops,
  buildings: [],
  turnaroundDays: 0.25,
  underRoof: 'daylight',
}

export function allBuildings(catalog: Catalog): Building[] {
  return [...gameBuildings, ...catalog.buildings]
}

export function buildingOf(catalog: Catalog, id: string): Building {
  return rowOf(allBuildings(catalog), id, 'building')
}

/** Adds the rows that a catalog lacks, so that tiles from elsewhere can go on its map. */
export function withRowsFrom(catalog: Catalog, other: Catalog): Catalog {
  const joined = <Row extends Kind>(own: readonly Row[], others: readonly Row[]): Row[] => [
    ...own,
    ...others.filter((row) => own.every(({ id }) => id !== row.id)),
  ]
  return {
    ...catalog,
    terrains: joined(catalog.terrains, other.terrains),
    obstacles: joined(catalog.obstacles, other.obstacles),
    crops: joined(catalog.crops, other.crops),
    buildings: joined(catalog.buildings, other.buildings),
  }
}

/** A tile with its ids looked up. */
export interface Traits {
  readonly terrain: Terrain
  readonly obstacle: Obstacle | undefined
  readonly crop: Crop | undefined
  readonly lighting: Lighting
  /** Under a roof or in the dark, whatever lights it. */
  readonly indoors: boolean
  readonly buildable: boolean
  readonly blocksLight: boolean
  readonly protected: boolean
  readonly target: boolean
}

export function traitsOf(catalog: Catalog, tile: Tile): Traits {
  const terrain = rowOf(catalog.terrains, tile.terrain, 'terrain')
  const obstacle =
    tile.obstacle === undefined ? undefined : rowOf(catalog.obstacles, tile.obstacle, 'obstacle')
  return {
    terrain,
    obstacle,
    crop: tile.crop === undefined ? undefined : rowOf(catalog.crops, tile.crop, 'crop'),
    lighting: tile.light === 'roofed' ? catalog.underRoof : tile.light,
    indoors: tile.light === 'roofed' || tile.light === 'dark',
    buildable: terrain.buildable && !obstacle?.blocksBuilding && !tile.protected,
    blocksLight: obstacle?.blocksLight ?? false,
    protected: tile.protected,
    target: tile.target,
  }
}
