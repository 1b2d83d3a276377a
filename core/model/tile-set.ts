import type { Size } from '../base/geometry'

/** Tiles of one row, from `left` up to but not including `right`. */
export interface Span {
  readonly y: number
  readonly left: number
  readonly right: number
}

/** Some of a map's tiles, kept as spans so that a shape costs its height and not its area. */
export class TileSet {
  private readonly rows = new Map<number, Span[]>()

  constructor(private readonly map: Size) {}

  /** What falls off the map is left out. */
  add(span: Span): this {
    const { y } = span
    let left = Math.max(span.left, 0)
    let right = Math.min(span.right, this.map.width)
    if (y < 0 || y >= this.map.height || left >= right) return this
    const apart: Span[] = []
    for (const other of this.rows.get(y) ?? []) {
      if (other.right < left || other.left > right) apart.push(other)
      else [left, right] = [Math.min(left, other.left), Math.max(right, other.right)]
    }
    this.rows.set(y, [...apart, { y, left, right }])
    return this
  }

  addAll(spans: Iterable<Span>): this {
    for (const span of spans) this.add(span)
    return this
  }

  spans(): Span[] {
    return [...this.rows.values()].flat()
  }

  indexes(): Int32Array {
    const spans = this.spans()
    const indexes = new Int32Array(spans.reduce((sum, { left, right }) => sum + right - left, 0))
    let count = 0
    for (const { y, left, right } of spans) {
      for (let x = left; x < right; x++) indexes[count++] = y * this.map.width + x
    }
    return indexes
  }
}
