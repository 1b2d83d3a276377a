import type { Size } from '../../base/geometry'
import { InputError } from '../../base/input-error'
import { unpackedUpTo } from '../bytes'
import { gridPaths, type GridName, type SavedGrid, type SavedMap } from './saved-map'

/** A value for each tile, at `y × width + x` with north up. 0 is nothing. */
export type Grids = Record<GridName, Uint16Array>

export function gridsOf(map: SavedMap, size: Size): Grids {
  if (!map.grids.top) throw new InputError('the save is damaged: the map has no terrain.')
  const count = size.width * size.height
  const hashes = (name: GridName): Uint16Array => {
    const bytes = bytesOf(map, name, 2 * count)
    return northUp(size, (cell) => bytes[2 * cell] | (bytes[2 * cell + 1] << 8))
  }
  const bits = (name: GridName): Uint16Array => {
    const bytes = bytesOf(map, name, Math.ceil(count / 8))
    return northUp(size, (cell) => (bytes[cell >> 3] >> (cell & 7)) & 1)
  }
  return {
    top: hashes('top'),
    under: hashes('under'),
    foundation: hashes('foundation'),
    temporary: hashes('temporary'),
    rock: hashes('rock'),
    roof: hashes('roof'),
    fog: bits('fog'),
    pollution: bits('pollution'),
  }
}

/** The game stores its southernmost row first. */
function northUp({ width, height }: Size, valueAt: (cell: number) => number): Uint16Array {
  const values = new Uint16Array(width * height)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) values[y * width + x] = valueAt((height - 1 - y) * width + x)
  }
  return values
}

function bytesOf(map: SavedMap, name: GridName, length: number): Uint8Array {
  const grid = map.grids[name]
  if (!grid) return new Uint8Array(length)
  const bytes = unpackedGrid(grid, length)
  if (bytes?.length === length) return bytes
  const cause = bytes ? "does not match the map's size" : 'cannot be unpacked'
  throw new InputError(`the save is damaged: ${gridPaths[name]} ${cause}.`)
}

/** Gives up soon after `most` bytes, leaving the result longer than that. Nothing if damaged. */
export function unpackedGrid(grid: SavedGrid, most: number): Uint8Array | undefined {
  const stored = fromBase64(grid.base64)
  return stored && grid.deflated ? unpackedUpTo(stored, 'raw', most) : stored
}

function fromBase64(text: string): Uint8Array | undefined {
  try {
    return Uint8Array.from(atob(text.replace(/\s+/g, '')), (sign) => sign.charCodeAt(0))
  } catch {
    return undefined
  }
}
