/** A tile's place: columns from the left and rows from the top, both from 0. */
export interface Point {
  readonly x: number
  readonly y: number
}

export interface Size {
  readonly width: number
  readonly height: number
}

export interface Area extends Point, Size {}

export function samePoint(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y
}

export function wholeOf({ width, height }: Size): Area {
  return { x: 0, y: 0, width, height }
}

export function contains(area: Area, { x, y }: Point): boolean {
  return x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height
}

/** The smallest area that holds every point; none for no points. */
export function areaAround(points: Iterable<Point>): Area | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const { x, y } of points) {
    left = Math.min(left, x)
    top = Math.min(top, y)
    right = Math.max(right, x)
    bottom = Math.max(bottom, y)
  }
  if (left > right) return undefined
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 }
}

export function areaCentredOn({ x, y }: Point, { width, height }: Size): Area {
  return { x: x - Math.floor(width / 2), y: y - Math.floor(height / 2), width, height }
}

export function grown({ x, y, width, height }: Area, margin: number): Area {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin }
}

/** The part of an area that lies on a map, which may be empty. */
export function clipped(area: Area, map: Size): Area {
  const x = Math.max(area.x, 0)
  const y = Math.max(area.y, 0)
  const width = Math.max(Math.min(area.x + area.width, map.width) - x, 0)
  const height = Math.max(Math.min(area.y + area.height, map.height) - y, 0)
  return { x, y, width, height }
}

export function areaBetween(a: Point, b: Point): Area {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)]
  return { x, y, width: Math.abs(a.x - b.x) + 1, height: Math.abs(a.y - b.y) + 1 }
}

/** The area, moved no further than it must be to lie on the map. */
export function keptOn(map: Size, area: Area): Area {
  return {
    ...area,
    x: Math.max(Math.min(area.x, map.width - area.width), 0),
    y: Math.max(Math.min(area.y, map.height - area.height), 0),
  }
}

export function areaWithin(inner: Area, outer: Area): boolean {
  const last = { x: inner.x + inner.width - 1, y: inner.y + inner.height - 1 }
  return contains(outer, inner) && contains(outer, last)
}

export function overlaps(a: Area, b: Area): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
}

/** Row by row. */
export function pointsIn({ x, y, width, height }: Area): Point[] {
  return Array.from({ length: width * height }, (_, index) => ({
    x: x + (index % width),
    y: y + Math.floor(index / width),
  }))
}
