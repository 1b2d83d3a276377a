import type { Evaluation } from '../evaluation'
import type { Curve, Terms } from '../terms'

/** Lamplight is a percentage. */
const LAMP_SHARES = 101

export interface SortedTiles {
  /** The first is that of tiles that count for nothing. */
  readonly curves: readonly Curve[]
  /** For each tile of the map, its place in `curves`. */
  readonly places: Int32Array
}

export function sortedByCurve(evaluation: Evaluation, terms: Terms): SortedTiles {
  const { map, built, lampShares } = evaluation
  const curves: Curve[] = [{ key: '', worth: () => 0 }]
  const placeOf = (curve: Curve | undefined): number => {
    if (!curve) return 0
    const known = curves.findIndex(({ key }) => key === curve.key)
    return known >= 0 ? known : curves.push(curve) - 1
  }
  const placesByKind = new Int32Array(map.legend.length * LAMP_SHARES).fill(-1)
  const places = new Int32Array(map.tiles.length)
  for (let index = 0; index < places.length; index++) {
    if (built[index] || terms.only?.[index] === 0) continue
    const kind = map.tiles[index] * LAMP_SHARES + lampShares[index]
    if (placesByKind[kind] < 0) placesByKind[kind] = placeOf(terms.curveAt(index))
    places[index] = placesByKind[kind]
  }
  return { curves, places }
}

/**
 * The curves end to end, `depth` levels each, and then as many zeros. Each worth is rounded to a
 * power of two, some fifteen digits below the highest score, so that every sum of them is exact:
 * a running score never drifts, and a tie is a tie.
 */
export function worthTable(
  curves: readonly Pick<Curve, 'worth'>[],
  depth: number,
  unit: number,
  tileCount: number,
): Float64Array {
  const worth = new Float64Array(2 * curves.length * depth)
  let highest = Number.MIN_VALUE
  curves.forEach((curve, place) => {
    for (let level = 0; level < depth; level++) {
      const value = curve.worth(level * unit)
      worth[place * depth + level] = value
      highest = Math.max(highest, Math.abs(value))
    }
  })
  const grain = 2 ** Math.max(Math.ceil(Math.log2(highest * (tileCount + 1))) - 51, -1000)
  return worth.map((value) => Math.round(value / grain) * grain)
}
