import { rowOf } from '../base/lookup'
import type { Crop, Obstacle, Terrain } from '../game/defs'
import type { GameData } from '../game/game-data'
import type { Conditions } from './conditions'
import type { Lighting, Tile } from './tile'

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

/** What gives a tile's ids their meaning. A project and a problem are both one. */
export interface Rules {
  readonly gameData: GameData
  readonly conditions: Conditions
}

export function traitsOf({ gameData, conditions }: Rules, tile: Tile): Traits {
  const terrain = rowOf(gameData.terrains, tile.terrain, 'terrain')
  const obstacle =
    tile.obstacle === undefined ? undefined : rowOf(gameData.obstacles, tile.obstacle, 'obstacle')
  return {
    terrain,
    obstacle,
    crop: tile.crop === undefined ? undefined : rowOf(gameData.crops, tile.crop, 'crop'),
    lighting: tile.light === 'roofed' ? conditions.underRoof : tile.light,
    indoors: tile.light === 'roofed' || tile.light === 'dark',
    buildable: terrain.buildable && !obstacle?.blocksBuilding && !tile.protected,
    blocksLight: obstacle?.blocksLight ?? false,
    protected: tile.protected,
    target: tile.target,
  }
}
