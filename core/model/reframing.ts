import { areaWithin, clipped, contains, wholeOf, type Area, type Point } from '../base/geometry'
import { checkMapSize } from '../base/limits'
import { starterGameData } from '../game/built-in'
import { withDefsFrom } from '../game/game-data'
import { gamePointOf, type FarmMap } from './farm-map'
import { goalFromCorner } from './goal'
import { Legend } from './legend'
import { withEdgeMarked } from './map-edge'
import { placementsWithin } from './placement'
import type { Project } from './project'
import { openGround, type Tile } from './tile'

const undiscovered: Tile = { ...openGround, obstacle: 'Fog' }

/**
 * An area of a map as a map of its own. Where it reaches past the edge there is open ground, or on
 * a map from a save, ground that is not known.
 */
export function mapWithin(map: FarmMap, area: Area): FarmMap {
  const { width, height } = area
  checkMapSize(width, height)
  const legend = new Legend(map.legend)
  const tiles = new Uint16Array(width * height)
  if (!areaWithin(area, wholeOf(map)))
    tiles.fill(legend.entryOf(map.origin ? undiscovered : openGround))
  const shared = clipped(area, map)
  for (let y = shared.y; shared.width > 0 && y < shared.y + shared.height; y++) {
    const start = y * map.width + shared.x
    const row = map.tiles.subarray(start, start + shared.width)
    tiles.set(row, (y - area.y) * width + shared.x - area.x)
  }
  const within = { width, height, legend: legend.tiles, tiles }
  return map.origin ? { ...within, origin: gamePointOf(map.origin, area) } : within
}

/** Crops or enlarges the map. Every design follows, and game coordinates stay true. */
export function reframed(project: Project, area: Area): Project {
  const { colony } = project
  const map = mapWithin(project.map, area)
  return {
    ...project,
    ...(colony?.buildings && {
      colony: { ...colony, buildings: placementsWithin(project.gameData, colony.buildings, area) },
    }),
    map: colony?.mapSize ? withEdgeMarked(map, colony.mapSize, colony.buildsToEdge) : map,
    gameData: withDefsFrom(project.gameData, starterGameData()),
    designs: project.designs.map((design) => ({
      ...design,
      goal: goalFromCorner(design.goal, area),
      placements: placementsWithin(project.gameData, design.placements, area),
      ...(design.conduits && { conduits: pointsWithin(design.conduits, area) }),
    })),
  }
}

function pointsWithin(points: readonly Point[], area: Area): Point[] {
  return points
    .filter((one) => contains(area, one))
    .map(({ x, y }) => ({ x: x - area.x, y: y - area.y }))
}
