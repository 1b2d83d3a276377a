// The conduit to lay and the zones to draw, as a player does them: by dragging.
import { formatSize, plural } from '../base/format'
import type { Area, Point } from '../base/geometry'
import conduit from '../game/data/conduit.json'
import { indexOf, placeName, type FarmMap } from '../model/farm-map'
import { isRectangle, newZonesOf, outlineOf } from '../model/new-zones'
import { conduitsOf, type Project } from '../model/project'

/** A line for each straight stretch of conduit. */
export function conduitSteps(project: Project): string[] {
  const { map } = project
  return stretchesOf(map, conduitsOf(project)).map((area) => {
    const length = area.width * area.height
    return length === 1
      ? `${conduit.label} at ${placeName(map, area)}`
      : `${conduit.label} ${cornersOf(map, area)} (${plural(length, 'tile')})`
  })
}

export function zoneSteps(project: Project): string[] {
  return newZonesOf(project).map((zone) => {
    const { crop, area, tiles } = zone
    const extent = isRectangle(zone)
      ? formatSize(area)
      : `${plural(tiles.length, 'tile')} of that rectangle, as on the map`
    return `Growing zone of ${crop.label.toLowerCase()} ${cornersOf(project.map, area)} (${extent})`
  })
}

/** The tiles that get a plan mark: all the conduit, and the edge of each new zone. */
export function groundworkTiles(project: Project): Point[] {
  const outlines = newZonesOf(project).flatMap((zone) => outlineOf(project.map, zone))
  return [...conduitsOf(project), ...outlines]
}

function cornersOf(map: FarmMap, { x, y, width, height }: Area): string {
  const last = { x: x + width - 1, y: y + height - 1 }
  return `from ${placeName(map, { x, y })} to ${placeName(map, last)}`
}

/** Each tile is in one. From its first tile, a stretch runs the longer way: east or south. */
function stretchesOf(map: FarmMap, tiles: readonly Point[]): Area[] {
  const left = new Set(tiles.map((tile) => indexOf(map, tile)))
  const runFrom = (first: number, step: number, most: number): number[] => {
    const run: number[] = []
    for (let index = first; run.length < most && left.has(index); index += step) run.push(index)
    return run
  }
  return [...tiles]
    .sort((a, b) => a.y - b.y || a.x - b.x)
    .flatMap((tile) => {
      const east = runFrom(indexOf(map, tile), 1, map.width - tile.x)
      const south = runFrom(indexOf(map, tile), map.width, map.height)
      if (east.length === 0) return []
      const isSouth = south.length > east.length
      for (const index of isSouth ? south : east) left.delete(index)
      return { ...tile, width: isSouth ? 1 : east.length, height: isSouth ? south.length : 1 }
    })
}
