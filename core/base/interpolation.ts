/** Straight lines through [x, y] points, and level beyond the ends. */
export function interpolated(points: readonly (readonly number[])[], x: number): number {
  const next = points.findIndex(([pointX]) => pointX > x)
  if (next === 0) return points[0][1]
  if (next < 0) return points[points.length - 1][1]
  const [[fromX, fromY], [toX, toY]] = [points[next - 1], points[next]]
  return fromY + ((toY - fromY) * (x - fromX)) / (toX - fromX)
}

/** How far a value has come from one mark to another, held between 0 and 1. */
export function ramp(value: number, from: number, to: number): number {
  if (value >= to) return 1
  return value <= from ? 0 : (value - from) / (to - from)
}
