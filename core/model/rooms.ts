import { clipped, pointsIn, wholeOf, type Point } from '../base/geometry'
import { indexOf, isOnMap, sidesOf, type FarmMap } from './farm-map'
import type { FarmGoal } from './goal'
import { traitsOf, type Rules } from './traits'

type Ground = Rules & { readonly map: FarmMap }

/** Tiles that are joined side to side, with no wall between. */
interface Region {
  readonly indexes: number[]
  readonly isWalledIn: boolean
}

function openTiles(ground: Ground): Uint8Array {
  const isWall = ground.map.legend.map((tile) => traitsOf(ground, tile).blocksLight)
  return Uint8Array.from(ground.map.tiles, (entry) => (isWall[entry] ? 0 : 1))
}

/** Clears its tiles from `open` as it goes. */
function takeRegion(map: FarmMap, open: Uint8Array, start: number): Region {
  const indexes = [start]
  let isWalledIn = true
  open[start] = 0
  for (const index of indexes) {
    const sides = sidesOf(map, index)
    const isOnEdge = sides.length < 4
    if (isOnEdge) isWalledIn = false
    for (const side of sides) {
      if (!open[side]) continue
      open[side] = 0
      indexes.push(side)
    }
  }
  return { indexes, isWalledIn }
}

/** The indexes of the tiles that walls shut in with this one. None if it is a wall, or outside. */
export function roomAt(ground: Ground, start: Point): number[] | undefined {
  const { map } = ground
  const open = openTiles(ground)
  if (!isOnMap(map, start) || !open[indexOf(map, start)]) return undefined
  const { indexes, isWalledIn } = takeRegion(map, open, indexOf(map, start))
  return isWalledIn ? indexes : undefined
}

export function largestRoom(ground: Ground): number[] | undefined {
  const open = openTiles(ground)
  let largest: number[] | undefined
  for (let start = open.indexOf(1); start >= 0; start = open.indexOf(1, start)) {
    const { indexes, isWalledIn } = takeRegion(ground.map, open, start)
    if (isWalledIn && indexes.length > (largest?.length ?? 0)) largest = indexes
  }
  return largest
}

/** 1 for each tile that the player has marked for a farm's new buildings. */
export function markedTiles(ground: Ground, { area, room }: FarmGoal): Uint8Array {
  const { map } = ground
  const marked = new Uint8Array(map.tiles.length)
  if (room) {
    for (const index of roomAt(ground, room) ?? []) marked[index] = 1
    return marked
  }
  const { x, y, width, height } = clipped(area ?? wholeOf(map), map)
  for (const start of pointsIn({ x, y, width: 1, height })) {
    marked.fill(1, indexOf(map, start), indexOf(map, start) + width)
  }
  return marked
}
