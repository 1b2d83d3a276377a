import { rowOf } from '../base/lookup'
import type { Crop, Obstacle, Terrain } from '../game/defs'
import type { GameData } from '../game/game-data'
import { canGrowIn, pollutedFertility, suitsPollution } from '../game/map-rules'
import type { Conditions } from './conditions'
import type { Lighting, Tile } from './tile'

/** A tile with its ids looked up. */
export interface Traits {
  /** With the fertility that it has on this tile, which pollution may lower. */
  readonly terrain: Terrain
  readonly obstacle: Obstacle | undefined
  /** None where the crop is left out, or the game would not sow it. */
  readonly crop: Crop | undefined
  readonly lighting: Lighting
  /** Under a roof or in the dark, whatever lights it. */
  readonly indoors: boolean
  readonly buildable: boolean
  /** The ground is too weak for a planter. */
  readonly lightOnly?: boolean
  /** A conduit runs under its crop. */
  readonly hasConduit?: boolean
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
  const terrain = terrainOn(gameData, tile)
  const obstacle =
    tile.obstacle === undefined ? undefined : rowOf(gameData.obstacles, tile.obstacle, 'obstacle')
  const crop = tile.crop === undefined ? undefined : rowOf(gameData.crops, tile.crop, 'crop')
  // A roofed crop is taken to have the light that it needs, which for a fungus is none.
  const underRoof = crop?.diesToLight ? 'dark' : conditions.underRoof
  const isBlocked = [obstacle?.blocksBuilding, tile.saved?.noBuildEdge, tile.protected].some(
    Boolean,
  )
  return {
    terrain,
    obstacle,
    crop: crop && isSown(crop, terrain, tile) ? crop : undefined,
    lighting: tile.light === 'roofed' ? underRoof : tile.light,
    indoors: tile.light === 'roofed' || tile.light === 'dark',
    buildable: terrain.buildable && !isBlocked,
    ...(terrain.lightOnly && { lightOnly: true }),
    ...(crop && tile.saved?.power && { hasConduit: true }),
    blocksLight: obstacle?.blocksLight ?? false,
    protected: tile.protected,
    target: tile.target,
  }
}

function terrainOn({ terrains }: GameData, tile: Tile): Terrain {
  const terrain = rowOf(terrains, tile.terrain, 'terrain')
  // A planter has soil of its own.
  const isSpoiled = tile.saved?.polluted && terrain.look !== 'basin'
  return isSpoiled && terrain.fertility > pollutedFertility
    ? { ...terrain, fertility: pollutedFertility }
    : terrain
}

/** A map that is not from a save is taken at its word. */
function isSown(crop: Crop, { fertility }: Terrain, { leftOut, saved }: Tile): boolean {
  if (leftOut) return false
  return !saved || (suitsPollution(crop, saved.polluted) && canGrowIn(crop, fertility))
}
