import type { Area, Point } from '../base/geometry'
import { indexOf, type FarmMap } from './farm-map'
import type { Span } from './tile-set'

export function rectangle({ x, y, width, height }: Area): Span[] {
  return Array.from({ length: height }, (_, row) => ({ y: y + row, left: x, right: x + width }))
}

/** The tiles along an area's four sides. */
export function perimeter(area: Area): Span[] {
  return rectangle(area).flatMap((span, row) =>
    row === 0 || row === area.height - 1
      ? span
      : [
          { ...span, right: span.left + 1 },
          { ...span, left: span.right - 1 },
        ],
  )
}

/** The tiles whose centres lie in the ellipse that fits an area; a thin one keeps every row. */
export function ellipse({ x, y, width, height }: Area): Span[] {
  return Array.from({ length: height }, (_, row) => {
    const down = (2 * row + 1 - height) / height
    const inset = Math.round((width / 2) * (1 - Math.sqrt(1 - down * down)))
    const kept = Math.min(inset, Math.floor((width - 1) / 2))
    return { y: y + row, left: x + kept, right: x + width - kept }
  })
}

/** A round brush, `size` tiles across, drawn along a line. It skips no tile however long that is. */
export function stroke(from: Point, to: Point, size: number): Span[] {
  const corner = -Math.floor((size - 1) / 2)
  const tip = ellipse({ x: corner, y: corner, width: size, height: size })
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y))
  const rows = new Map<number, Span>()
  for (let step = 0; step <= steps; step++) {
    const share = steps === 0 ? 0 : step / steps
    const x = Math.round(from.x + (to.x - from.x) * share)
    const y = Math.round(from.y + (to.y - from.y) * share)
    for (const span of tip) {
      const row = rows.get(y + span.y)
      rows.set(y + span.y, {
        y: y + span.y,
        left: Math.min(row?.left ?? Infinity, x + span.left),
        right: Math.max(row?.right ?? -Infinity, x + span.right),
      })
    }
  }
  return [...rows.values()]
}

/** The tiles joined side to side with a start tile that hold the same as it. */
export function flood(map: FarmMap, start: Point): Span[] {
  const entry = map.tiles[indexOf(map, start)]
  const seen = new Uint8Array(map.tiles.length)
  const isOpen = (x: number, y: number): boolean =>
    map.tiles[y * map.width + x] === entry && !seen[y * map.width + x]
  const spans: Span[] = []
  const seeds = [start]
  for (const { x, y } of seeds) {
    if (!isOpen(x, y)) continue
    let [left, right] = [x, x + 1]
    while (left > 0 && isOpen(left - 1, y)) left--
    while (right < map.width && isOpen(right, y)) right++
    seen.fill(1, y * map.width + left, y * map.width + right)
    spans.push({ y, left, right })
    for (const row of [y - 1, y + 1].filter((near) => near >= 0 && near < map.height)) {
      for (let at = left; at < right; at++) {
        if (isOpen(at, row) && (at === left || !isOpen(at - 1, row))) seeds.push({ x: at, y: row })
      }
    }
  }
  return spans
}
