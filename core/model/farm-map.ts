import type { Point, Size } from '../base/geometry'
import { checkMapSize } from '../base/limits'
import { Legend } from './legend'
import { paintedOver, type Tile } from './tile'

/** A place as the game counts it, with `z` running north. */
export interface GamePoint {
  readonly x: number
  readonly z: number
}

/** Never changed in place: an edit makes a new map. */
export interface FarmMap extends Size {
  /** The distinct tiles. Edits only add to it, so it may hold some that are no longer used. */
  readonly legend: readonly Tile[]
  /** For each tile, at `y × width + x`, its entry in the legend. */
  readonly tiles: Uint16Array
  /** Where the top left tile lies in the game, for a map from a save. */
  readonly origin?: GamePoint
}

export function uniformMap(width: number, height: number, tile: Tile): FarmMap {
  checkMapSize(width, height)
  return { width, height, legend: [tile], tiles: new Uint16Array(width * height) }
}

export function indexOf(map: Size, { x, y }: Point): number {
  return y * map.width + x
}

export function pointOf(map: Size, index: number): Point {
  return { x: index % map.width, y: Math.floor(index / map.width) }
}

/** The indexes of the tiles that share a side with one. */
export function sidesOf({ width, height }: Size, index: number): number[] {
  const x = index % width
  const sides: number[] = []
  if (x > 0) sides.push(index - 1)
  if (x < width - 1) sides.push(index + 1)
  if (index >= width) sides.push(index - width)
  if (index < width * (height - 1)) sides.push(index + width)
  return sides
}

export function isOnMap(map: Size, { x, y }: Point): boolean {
  return x >= 0 && y >= 0 && x < map.width && y < map.height
}

export function tileAt(map: FarmMap, point: Point): Tile {
  return map.legend[map.tiles[indexOf(map, point)]]
}

export function gamePointOf(origin: GamePoint, { x, y }: Point): GamePoint {
  return { x: origin.x + x, z: origin.z - y }
}

/** The player's change to the tiles at some indexes, which leaves the save's facts as they are. */
export function repainted(
  map: FarmMap,
  indexes: Iterable<number>,
  change: (tile: Tile) => Tile,
): FarmMap {
  return withTilesChanged(map, indexes, (tile) => paintedOver(tile, change(tile)))
}

/** `change` is asked once for each distinct tile. */
export function withTilesChanged(
  map: FarmMap,
  indexes: Iterable<number>,
  change: (tile: Tile) => Tile,
): FarmMap {
  const legend = new Legend(map.legend)
  const changedEntries = new Int32Array(map.legend.length).fill(-1)
  const tiles = map.tiles.slice()
  for (const index of indexes) {
    const entry = map.tiles[index]
    if (changedEntries[entry] < 0) changedEntries[entry] = legend.entryOf(change(map.legend[entry]))
    tiles[index] = changedEntries[entry]
  }
  return { ...map, legend: legend.tiles, tiles }
}

/** The same map, its legend holding only the tiles in use, in the order they first appear. */
export function compacted(map: FarmMap): FarmMap {
  const legend = new Legend()
  const newEntries = new Int32Array(map.legend.length).fill(-1)
  const tiles = map.tiles.map((entry) => {
    if (newEntries[entry] < 0) newEntries[entry] = legend.entryOf(map.legend[entry])
    return newEntries[entry]
  })
  return { ...map, legend: legend.tiles, tiles }
}

const knownCounts = new WeakMap<FarmMap, Uint32Array>()

/** How many tiles use each entry of the legend. */
export function legendCounts(map: FarmMap): Readonly<Uint32Array> {
  const known = knownCounts.get(map)
  if (known) return known
  const counts = new Uint32Array(map.legend.length)
  for (let index = 0; index < map.tiles.length; index++) counts[map.tiles[index]]++
  knownCounts.set(map, counts)
  return counts
}

/** A tile's place as the player knows it: in game coordinates, where the map has them. */
export function placeName({ origin }: FarmMap, point: Point): string {
  if (!origin) return `x ${point.x}, y ${point.y}`
  const { x, z } = gamePointOf(origin, point)
  return `x ${x}, z ${z}`
}
