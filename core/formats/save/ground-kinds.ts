import { gameCrops, type Crop } from '../../model/crops'
import type { Terrain } from '../../model/ground'
import { rowOf } from '../../model/kind'
import { labelOf, namesByHash } from './def-names'
import { gameTerrains } from './game-terrains'

const terrainNameOf = namesByHash(gameTerrains.map(({ id }) => id))

/** A mod's terrain has lost its name, so how the colony uses it is all there is to go by. */
export function terrainOfHash(hash: number, isFloor: boolean): Terrain {
  const name = terrainNameOf(hash)
  if (name !== undefined) return rowOf(gameTerrains, name, 'terrain')
  return {
    id: `Terrain#${hash}`,
    label: `Unknown ${isFloor ? 'floor' : 'soil'} ${hash}`,
    assumed: true,
    look: isFloor ? 'floor' : 'soil',
    fertility: isFloor ? 0 : 1,
    buildable: true,
  }
}

/** An unknown plant is taken to be like rice, and to grow wherever the game let it be sown. */
export function cropOfDef(id: string): Crop {
  const rice = rowOf(gameCrops, 'Plant_Rice', 'crop')
  const guess = { ...rice, id, label: labelOf(id), assumed: true, leastFertility: 0 }
  return gameCrops.find((crop) => crop.id === id) ?? guess
}
