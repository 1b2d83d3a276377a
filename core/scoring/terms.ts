import type { Spray } from '../game/buildings'

/** What one tile adds to the score, by how much water it gets. */
export interface Curve {
  /** Equal for curves that are the same. */
  readonly key: string
  /** Never falling, and rising by no more at each watering than at the one before. */
  worth(water: number): number
  /** A building on the tile adds one to the divisor of a `ratio`. */
  readonly divides?: boolean
}

/** An objective taken apart tile by tile, which is how the solvers and the bounds see it. */
export interface Terms {
  /**
   * - `sum`: the worth of all tiles with no building on them, times `scale`.
   * - `ratio`: that sum, divided by one more than the buildings on tiles that divide.
   * - `floor`: the lowest watering of a tile with a curve, plus the share of those above it.
   * - `cover`: the buildings that it takes to bring the sum up to 0.
   */
  readonly form: 'sum' | 'ratio' | 'floor' | 'cover'
  /** Water is counted in waterings, unless this asks for the boost to growth. */
  readonly byBoost?: boolean
  readonly scale?: number
  /** 1 for the tiles that count, where that is not all that have a curve. */
  readonly only?: Uint8Array
  /** Asked once for all the tiles of one `tileKindAt`. By boost, it can also be asked as if sprayed. */
  curveAt(index: number, added?: Spray): Curve | undefined
}

export const eachWatering: Curve = { key: 'each', worth: (waterings) => waterings }
