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
export type MapFragment = Pick<Problem, 'map' | 'catalog' | 'placements'>

export function fragmentOf(project: Project, area: Area): MapFragment {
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
export function pasted(project: Project, fragment: MapFragment, corner: Point): Project {
  const area = { x: corner.x, y: corner.y, width: fragment.map.width, height: fragment.map.height }
  const legend = new Legend(project.map.legend)
  const entries = new Int32Array(fragment.map.legend.length).fill(-1)
  const tiles = project.map.tiles.slice()
  for (const { y, left, right } of rectangle(clipped(area, project.map))) {
    for (let x = left; x < right; x++) {
      const entry = fragment.map.tiles[(y - corner.y) * area.width + x - corner.x]
      if (entries[entry] < 0) entries[entry] = legend.entryOf(fragment.map.legend[entry])
      tiles[y * project.map.width + x] = entries[entry]
    }
  }
  const map = { ...project.map, legend: legend.tiles, tiles }
  const catalog = withRowsFrom(project.catalog, fragment.catalog)
  const arrivals = fragment.placements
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

export function rotatedClockwise(fragment: MapFragment): MapFragment {
  const { width, height } = fragment.map
  return rearranged(fragment, { width: height, height: width }, ({ x, y }) => ({
    x: height - 1 - y,
    y: x,
  }))
}

export function mirroredLeftToRight(fragment: MapFragment): MapFragment {
  return rearranged(fragment, fragment.map, ({ x, y }) => ({ x: fragment.map.width - 1 - x, y }))
}

export function mirroredTopToBottom(fragment: MapFragment): MapFragment {
  return rearranged(fragment, fragment.map, ({ x, y }) => ({ x, y: fragment.map.height - 1 - y }))
}

function rearranged(
  fragment: MapFragment,
  size: Size,
  moved: (point: Point) => Point,
): MapFragment {
  const tiles = new Uint16Array(fragment.map.tiles.length)
  fragment.map.tiles.forEach((entry, index) => {
    tiles[indexOf(size, moved(pointOf(fragment.map, index)))] = entry
  })
  return {
    ...fragment,
    map: { width: size.width, height: size.height, legend: fragment.map.legend, tiles },
    placements: fragment.placements.map((one) => ({ ...one, ...moved(one) })),
  }
}
