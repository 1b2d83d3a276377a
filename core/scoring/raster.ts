import { clipped, type Area, type Point, type Size } from '../base/geometry'

/**
 * Numbers the tiles of a map with a margin all round, so that whatever lies in reach of a tile is
 * a fixed offset from it and no loop has to look for the edge. Such a number is a cell.
 */
export class Raster implements Size {
  readonly width: number
  readonly height: number
  /** The offset from a cell to the one below it. */
  readonly rowLength: number
  readonly cellCount: number

  constructor(
    { width, height }: Size,
    readonly margin: number,
  ) {
    this.width = width
    this.height = height
    this.rowLength = width + 2 * margin + 1
    this.cellCount = this.rowLength * (height + 2 * margin)
  }

  cellAt(x: number, y: number): number {
    return (y + this.margin) * this.rowLength + x + this.margin
  }

  xOf(cell: number): number {
    return (cell % this.rowLength) - this.margin
  }

  yOf(cell: number): number {
    return ((cell / this.rowLength) | 0) - this.margin
  }

  pointOf(cell: number): Point {
    return { x: this.xOf(cell), y: this.yOf(cell) }
  }

  /** The larger of the distances across and down. */
  distance(from: number, to: number): number {
    return Math.max(
      Math.abs(this.xOf(from) - this.xOf(to)),
      Math.abs(this.yOf(from) - this.yOf(to)),
    )
  }

  around(cell: number, distance: number): Area {
    const side = 2 * distance + 1
    return { x: this.xOf(cell) - distance, y: this.yOf(cell) - distance, width: side, height: side }
  }

  /** The part of an area that lies on the map or in its margin. */
  padded(area: Area): Area {
    const { margin } = this
    const moved = { ...area, x: area.x + margin, y: area.y + margin }
    const part = clipped(moved, {
      width: this.width + 2 * margin,
      height: this.height + 2 * margin,
    })
    return { ...part, x: part.x - margin, y: part.y - margin }
  }

  /** The cells whose tiles pass a test, which is given each tile's index in the map. */
  maskOf(passes: (index: number) => boolean): Uint8Array {
    const mask = new Uint8Array(this.cellCount)
    this.eachTile((cell, index) => (mask[cell] = passes(index) ? 1 : 0))
    return mask
  }

  eachTile(visit: (cell: number, index: number) => unknown): void {
    for (let y = 0, index = 0; y < this.height; y++) {
      const first = this.cellAt(0, y)
      for (let x = 0; x < this.width; x++) visit(first + x, index++)
    }
  }
}

export function cellsIn(mask: Uint8Array): Int32Array {
  const cells = new Int32Array(mask.length)
  let count = 0
  for (let cell = 0; cell < mask.length; cell++) if (mask[cell]) cells[count++] = cell
  return cells.slice(0, count)
}
