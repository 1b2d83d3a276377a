import { traitsOf } from '../../model/catalog'
import { indexOf, repainted } from '../../model/farm-map'
import { rowOf } from '../../model/kind'
import { problemOf, type Project } from '../../model/project'

/** The indexes of the open, unplanted tiles where a crop would grow. */
export function fertileTiles(project: Project, cropId: string): number[] {
  const { map, catalog, placements } = problemOf(project)
  const { leastFertility } = rowOf(catalog.crops, cropId, 'crop')
  const isFertile = map.legend.map((tile) => {
    const { terrain, obstacle, crop } = traitsOf(catalog, tile)
    const isOpen = tile.light !== 'roofed' && tile.light !== 'dark' && !obstacle?.blocksBuilding
    return isOpen && !crop && terrain.fertility > 0 && terrain.fertility >= leastFertility
  })
  const built = new Set(placements.filter(({ inGame }) => inGame).map((one) => indexOf(map, one)))
  return [...map.tiles.keys()].filter((index) => isFertile[map.tiles[index]] && !built.has(index))
}

export function plantFertileSoil(project: Project, cropId: string): Project {
  const fertile = fertileTiles(project, cropId)
  return { ...project, map: repainted(project.map, fertile, (tile) => ({ ...tile, crop: cropId })) }
}
