import { tileKindAt, type Evaluation } from '../evaluation'
import type { Curve, Terms } from '../terms'

export interface SortedTiles {
  /** The first is that of tiles that count for nothing. */
  readonly curves: readonly Curve[]
  /** For each tile of the map, its index in `curves`. */
  readonly curveIndexes: Int32Array
}

export function sortedByCurve(evaluation: Evaluation, terms: Terms): SortedTiles {
  const { map, built } = evaluation
  const curves: Curve[] = [{ key: '', worth: () => 0 }]
  const indexOfCurve = (curve: Curve | undefined): number => {
    if (!curve) return 0
    const known = curves.findIndex(({ key }) => key === curve.key)
    return known >= 0 ? known : curves.push(curve) - 1
  }
  const indexesByKind = new Map<number, number>()
  const curveIndexes = new Int32Array(map.tiles.length)
  for (let index = 0; index < curveIndexes.length; index++) {
    if (built[index] || terms.only?.[index] === 0) continue
    const kind = tileKindAt(evaluation, index)
    const known = indexesByKind.get(kind)
    curveIndexes[index] = known ?? indexOfCurve(terms.curveAt(index))
    if (known === undefined) indexesByKind.set(kind, curveIndexes[index])
  }
  return { curves, curveIndexes }
}

/**
 * The curves end to end, `levelsPerCurve` levels each, and then as many zeros. Each worth is rounded to a
 * power of two, some fifteen digits below the highest score, so that every sum of them is exact:
 * a running score never drifts, and a tie is a tie.
 */
export function worthTable(
  curves: readonly Pick<Curve, 'worth'>[],
  levelsPerCurve: number,
  unit: number,
  tileCount: number,
): Float64Array {
  const worth = new Float64Array(2 * curves.length * levelsPerCurve)
  let highest = Number.MIN_VALUE
  curves.forEach((curve, index) => {
    for (let level = 0; level < levelsPerCurve; level++) {
      const value = curve.worth(level * unit)
      worth[index * levelsPerCurve + level] = value
      highest = Math.max(highest, Math.abs(value))
    }
  })
  const grain = 2 ** Math.max(Math.ceil(Math.log2(highest * (tileCount + 1))) - 51, -1000)
  return worth.map((value) => Math.round(value / grain) * grain)
}
