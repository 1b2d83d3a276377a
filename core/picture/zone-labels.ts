import { pointOf, type FarmMap } from '../model/farm-map'
import type { Point } from '../base/geometry'

/** Where each zone's name goes: over the middle of its top row. */
export function zoneLabels(map: FarmMap): (Point & { name: string })[] {
  if (map.legend.every((tile) => tile.zone === undefined)) return []
  const tops = new Map<string, { first: Point; lastX: number }>()
  map.tiles.forEach((place, index) => {
    const { zone } = map.legend[place]
    if (zone === undefined) return
    const point = pointOf(map, index)
    const top = tops.get(zone)
    if (!top) tops.set(zone, { first: point, lastX: point.x })
    else if (top.first.y === point.y) top.lastX = point.x
  })
  return Array.from(tops, ([name, { first, lastX }]) => ({
    name,
    x: (first.x + lastX + 1) / 2,
    y: first.y,
  }))
}
