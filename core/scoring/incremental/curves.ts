import type { Spray } from '../../game/buildings'
import { tileKindAt, type Evaluation } from '../evaluation'
import type { Curve, Terms } from '../terms'

const NOTHING: Curve = { key: '', worth: () => 0 }

export interface SortedTiles {
  /** The first is that of tiles that count for nothing. */
  readonly curves: readonly Curve[]
  /** For each tile of the map, its index in `curves`. */
  readonly curveIndexes: Int32Array
}

/**
 * Where water is counted in boost, each curve starts from what the standing buildings give, so
 * that their figures never have to share a unit with those of the quota.
 * @param spray That of a quota of flat-rate sprinklers. Their water is counted in waterings, of
 * which only the first adds anything.
 */
export function sortedByCurve(evaluation: Evaluation, terms: Terms, spray?: Spray): SortedTiles {
  const { map, built, boosts } = evaluation
  const curves: Curve[] = [NOTHING]
  const curvesByKind = new Map<number, { curve: Curve; sprayed?: Curve }>()
  const indexesByKey = new Map<string, number>()
  const indexOfCurve = (index: number, kind: number, boost: number): number => {
    const { curve, sprayed } = curvesByKind.get(kind) ?? {
      curve: terms.curveAt(index) ?? NOTHING,
      sprayed: spray && terms.curveAt(index, spray),
    }
    curvesByKind.set(kind, { curve, sprayed })
    if (curve === NOTHING && !sprayed) return 0
    // The same boosts, added up in another order, differ in their last digits.
    const key = `${curve.key} ${sprayed?.key ?? ''} ${boost.toPrecision(12)}`
    const known = indexesByKey.get(key)
    if (known !== undefined) return known
    indexesByKey.set(key, curves.length)
    const worth = (water: number): number =>
      sprayed ? (water > 0 ? sprayed : curve).worth(boost) : curve.worth(boost + water)
    return curves.push({ ...curve, worth }) - 1
  }
  const curveIndexes = new Int32Array(map.tiles.length)
  let last = { kind: -1, boost: 0, curveIndex: 0 }
  for (let index = 0; index < curveIndexes.length; index++) {
    if (built[index] || terms.only?.[index] === 0) continue
    const kind = tileKindAt(evaluation, index)
    const boost = terms.byBoost ? boosts[index] : 0
    if (kind !== last.kind || boost !== last.boost) {
      last = { kind, boost, curveIndex: indexOfCurve(index, kind, boost) }
    }
    curveIndexes[index] = last.curveIndex
  }
  return { curves, curveIndexes }
}

/**
 * The curves end to end, with a level for each amount of water, and then as many zeros. Each worth
 * is rounded to a power of two, some fifteen digits below the highest score, so that every sum of
 * them is exact: a running score never drifts, and a tie is a tie.
 */
export function worthTable(
  curves: readonly Pick<Curve, 'worth'>[],
  amounts: Float64Array,
  tileCount: number,
): Float64Array {
  const levelsPerCurve = amounts.length
  const worth = new Float64Array(2 * curves.length * levelsPerCurve)
  let highest = Number.MIN_VALUE
  curves.forEach((curve, index) => {
    for (let level = 0; level < levelsPerCurve; level++) {
      const value = curve.worth(amounts[level])
      worth[index * levelsPerCurve + level] = value
      highest = Math.max(highest, Math.abs(value))
    }
  })
  const grain = 2 ** Math.max(Math.ceil(Math.log2(highest * (tileCount + 1))) - 51, -1000)
  return worth.map((value) => Math.round(value / grain) * grain)
}
