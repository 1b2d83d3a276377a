import { defaultCatalog, withRowsFrom } from './catalog'
import { withHandPlacements } from './designs'
import { indexOf, isOnMap, pointOf, repainted } from './farm-map'
import { clipped, contains, type Area, type Point, type Size } from '../base/geometry'
import { Legend } from './legend'
import type { Placement, Problem } from './problem'
import { problemOf, type Project } from './project'
import { mapWithin, placementsWithin } from './reframing'
import { rectangle } from './shapes'
import { openGround } from './tile'
import { TileSet } from './tile-set'

/** A piece of a farm, lifted to be put somewhere else: its tiles and what stood on them. */
export type Cutting = Pick<Problem, 'map' | 'catalog' | 'placements'>

export function cuttingOf(project: Project, area: Area): Cutting {
  // A copy stands somewhere else than the game's own building, so it is yet to be built.
  const placements = placementsWithin(problemOf(project).placements, area).map(
    ({ building, x, y, pinned }) => ({ building, x, y, pinned }),
  )
  return { map: mapWithin(project.map, area), catalog: project.catalog, placements }
}

/** Leaves open ground in an area, with no buildings on it. */
export function cleared(project: Project, area: Area): Project {
  const indexes = new TileSet(project.map).addAll(rectangle(area)).indexes()
  const map = repainted(project.map, indexes, () => openGround)
  const catalog = withRowsFrom(project.catalog, defaultCatalog)
  return withBuildingsReplaced({ ...project, map, catalog }, area, [])
}

/** What falls off the map is left out. */
export function pasted(project: Project, cutting: Cutting, corner: Point): Project {
  const area = { x: corner.x, y: corner.y, width: cutting.map.width, height: cutting.map.height }
  const legend = new Legend(project.map.legend)
  const places = new Int32Array(cutting.map.legend.length).fill(-1)
  const tiles = project.map.tiles.slice()
  for (const { y, left, right } of rectangle(clipped(area, project.map))) {
    for (let x = left; x < right; x++) {
      const place = cutting.map.tiles[(y - corner.y) * area.width + x - corner.x]
      if (places[place] < 0) places[place] = legend.placeOf(cutting.map.legend[place])
      tiles[y * project.map.width + x] = places[place]
    }
  }
  const map = { ...project.map, legend: legend.entries, tiles }
  const catalog = withRowsFrom(project.catalog, cutting.catalog)
  const arrivals = cutting.placements
    .map((one) => ({ ...one, x: one.x + corner.x, y: one.y + corner.y }))
    .filter((one) => isOnMap(map, one))
  return withBuildingsReplaced({ ...project, map, catalog }, area, arrivals)
}

function withBuildingsReplaced(project: Project, area: Area, arrivals: Placement[]): Project {
  const { placements } = problemOf(project)
  const staying = placements.filter((one) => !contains(area, one))
  if (staying.length === placements.length && arrivals.length === 0) return project
  return withHandPlacements(project, [...staying, ...arrivals])
}

export function rotatedClockwise(cutting: Cutting): Cutting {
  const { width, height } = cutting.map
  return rearranged(cutting, { width: height, height: width }, ({ x, y }) => ({
    x: height - 1 - y,
    y: x,
  }))
}

export function mirroredLeftToRight(cutting: Cutting): Cutting {
  return rearranged(cutting, cutting.map, ({ x, y }) => ({ x: cutting.map.width - 1 - x, y }))
}

export function mirroredTopToBottom(cutting: Cutting): Cutting {
  return rearranged(cutting, cutting.map, ({ x, y }) => ({ x, y: cutting.map.height - 1 - y }))
}

function rearranged(cutting: Cutting, size: Size, moved: (point: Point) => Point): Cutting {
  const tiles = new Uint16Array(cutting.map.tiles.length)
  cutting.map.tiles.forEach((place, index) => {
    tiles[indexOf(size, moved(pointOf(cutting.map, index)))] = place
  })
  return {
    ...cutting,
    map: { width: size.width, height: size.height, legend: cutting.map.legend, tiles },
    placements: cutting.placements.map((one) => ({ ...one, ...moved(one) })),
  }
}
