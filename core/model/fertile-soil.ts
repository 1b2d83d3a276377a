import { rowOf } from '../base/lookup'
import { indexOf, repainted } from './farm-map'
import { problemOf, type Project } from './project'
import { traitsOf } from './traits'

/** The indexes of the open, unplanted tiles where a crop would grow. */
export function fertileTiles(project: Project, cropId: string): number[] {
  const { map, gameData, placements } = problemOf(project)
  const { fertilityMin } = rowOf(gameData.crops, cropId, 'crop')
  const isFertile = map.legend.map((tile) => {
    const { terrain, obstacle, crop } = traitsOf(project, tile)
    const isOpen = tile.light !== 'roofed' && tile.light !== 'dark' && !obstacle?.blocksBuilding
    return isOpen && !crop && terrain.fertility > 0 && terrain.fertility >= fertilityMin
  })
  const built = new Set(placements.filter(({ inGame }) => inGame).map((one) => indexOf(map, one)))
  return [...map.tiles.keys()].filter((index) => isFertile[map.tiles[index]] && !built.has(index))
}

export function plantFertileSoil(project: Project, cropId: string): Project {
  const fertile = fertileTiles(project, cropId)
  return { ...project, map: repainted(project.map, fertile, (tile) => ({ ...tile, crop: cropId })) }
}
