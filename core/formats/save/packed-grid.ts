import { unpackedUpTo } from '../bytes'
import type { SavedGrid } from './saved-map'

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
