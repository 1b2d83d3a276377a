import { plural } from '../base/format'
import { InputError } from '../base/input-error'
import type { FarmMap } from '../model/farm-map'
import { quoted } from './refusals'

/** A row is its entries in the legend, with "12*3" for twelve tiles of entry 3. */
export function rowsOf({ width, height, tiles }: FarmMap): string[] {
  return Array.from({ length: height }, (_, y) => {
    const row = tiles.subarray(y * width, (y + 1) * width)
    const runs: string[] = []
    for (let start = 0, end = 0; start < width; start = end) {
      while (end < width && row[end] === row[start]) end++
      runs.push(end - start > 1 ? `${end - start}*${row[start]}` : `${row[start]}`)
    }
    return runs.join(' ')
  })
}

export function tilesOf(
  map: Omit<FarmMap, 'tiles'>,
  rows: readonly string[],
  fileName: string,
): Uint16Array {
  const { width, height, legend } = map
  if (rows.length !== height) {
    const found = plural(rows.length, 'row')
    throw new InputError(`${fileName}, map.rows: ${found}, but the height is ${height}.`)
  }
  const tiles = new Uint16Array(width * height)
  rows.forEach((row, y) => {
    const refusal = (cause: string): InputError =>
      new InputError(`${fileName}, map.rows[${y}]: ${cause}.`)
    let x = 0
    for (const [run] of row.matchAll(/\S+/g)) {
      const parts = /^(?:([1-9]\d{0,8})\*)?(\d{1,9})$/.exec(run)
      if (!parts) throw refusal(`${quoted(run)} is neither an entry nor a run such as 12*3`)
      const [length, entry] = [Number(parts[1] || 1), Number(parts[2])]
      if (entry >= legend.length) throw refusal(`the legend has no entry ${entry}`)
      if (x + length > width) throw refusal(`more tiles than the width of ${width}`)
      tiles.fill(entry, y * width + x, y * width + x + length)
      x += length
    }
    if (x < width) throw refusal(`${plural(x, 'tile')}, but the width is ${width}`)
  })
  return tiles
}
