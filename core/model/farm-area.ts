import { areaAround, clipped, grown, wholeOf, type Area, type Point } from '../base/geometry'
import type { Problem } from './problem'

const MARGIN = 4

/** The part of a map that holds its crops, buildings and conduit, with a little room around them. */
export function farmArea(
  { map, placements }: Pick<Problem, 'map' | 'placements'>,
  conduits: readonly Point[] = [],
): Area {
  const isCrop = map.legend.map((tile) => tile.crop !== undefined)
  const ends: Point[] = [...placements, ...conduits]
  for (let y = 0; y < map.height; y++) {
    const row = map.tiles.subarray(y * map.width, (y + 1) * map.width)
    const first = row.findIndex((entry) => isCrop[entry])
    if (first >= 0) ends.push({ x: first, y }, { x: row.findLastIndex((one) => isCrop[one]), y })
  }
  const area = areaAround(ends)
  return area ? clipped(grown(area, MARGIN), map) : wholeOf(map)
}
