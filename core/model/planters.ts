import { rowOf } from '../base/lookup'
import { effectOf, type Building } from '../game/buildings'
import type { Crop } from '../game/defs'
import { buildingOf, type GameData } from '../game/game-data'
import type { Placement } from './placement'
import type { Tile } from './tile'
import { traitsOf, type Rules, type Traits } from './traits'

/** What the game sows in a basin until it is told otherwise. */
export const DEFAULT_PLANTER_CROP = 'Plant_Rice'

export function isPlanter(building: Building): boolean {
  return effectOf(building, 'holds-crops') !== undefined
}

export function canHold(building: Building, { sowTags }: Crop): boolean {
  const planter = effectOf(building, 'holds-crops')
  return planter !== undefined && sowTags.includes(planter.sowTag)
}

/** What a placed planter grows. Nothing for any other building. */
export function cropOf(
  gameData: GameData,
  placement: Pick<Placement, 'building' | 'crop'>,
): Crop | undefined {
  const building = buildingOf(gameData, placement.building)
  if (!isPlanter(building)) return undefined
  if (placement.crop !== undefined) return rowOf(gameData.crops, placement.crop, 'crop')
  const crops = gameData.crops.filter((crop) => canHold(building, crop))
  return crops.find(({ id }) => id === DEFAULT_PLANTER_CROP) ?? crops.at(0)
}

/** A tile with a planter on it, as if that were its soil. */
export function plantedTile(
  rules: Rules,
  ground: Tile,
  placement: Pick<Placement, 'building' | 'crop' | 'inGame'>,
): { tile: Tile; traits: Traits } {
  const building = buildingOf(rules.gameData, placement.building)
  const { id, label, layer } = building
  const fertility = effectOf(building, 'holds-crops')?.fertility ?? 0
  // Unknown lamps are assumed only over what the colony already grows.
  const isUnlit = ground.light === 'roofed' && !traitsOf(rules, ground).crop && !placement.inGame
  const tile: Tile = {
    terrain: ground.terrain,
    crop: cropOf(rules.gameData, placement)?.id,
    light: isUnlit ? 'dark' : ground.light,
    protected: ground.protected,
    target: ground.target,
  }
  const traits = traitsOf(rules, tile)
  const terrain = { ...traits.terrain, id, label, layer, look: 'basin', fertility } as const
  return { tile, traits: { ...traits, terrain, buildable: false } }
}

/** Whether a tile is one of `plantedTile`'s, whose soil is not that of its own terrain. */
export function isUnderPlanter({ terrain }: Traits, tile: Tile): boolean {
  return terrain.id !== tile.terrain
}
