import { pointsIn } from '../base/geometry'
import { rowOf } from '../base/lookup'
import { indexOf, repainted } from './farm-map'
import { footprintOf } from './placement'
import { problemOf, type Project } from './project'
import { sowingRefusal } from './tile-refusals'

/** The indexes of the open, unplanted tiles where the game would sow a crop. */
export function fertileTiles(project: Project, cropId: string): number[] {
  const { map, gameData, placements } = problemOf(project)
  const crop = rowOf(gameData.crops, cropId, 'crop')
  const isFertile = map.legend.map((tile) => {
    const isOpen = tile.light !== 'roofed' && tile.light !== 'dark'
    return isOpen && tile.crop === undefined && !sowingRefusal(project, tile, crop)
  })
  const built = new Set(
    placements
      .filter(({ inGame }) => inGame)
      .flatMap((one) => pointsIn(footprintOf(gameData, one)).map((tile) => indexOf(map, tile))),
  )
  return [...map.tiles.keys()].filter((index) => isFertile[map.tiles[index]] && !built.has(index))
}

export function plantFertileSoil(project: Project, cropId: string): Project {
  const fertile = fertileTiles(project, cropId)
  return { ...project, map: repainted(project.map, fertile, (tile) => ({ ...tile, crop: cropId })) }
}
