import type { Shade } from './shade'
import { printOf, shifted, type Print, type Stamp } from './stamp'

/** A move of up to this many tiles each way is scored by its rims alone. */
export const SHORT_HOP = 3
/** The most cells that the remembered shaded prints may hold, in all. */
const MOST_SHADED_CELLS = 8_000_000

export interface BatchShape {
  /** One id for each building to place. An objective that sets the count gives a single one. */
  readonly buildings: readonly string[]
  /** Of the cells in reach on open ground, in rising order, with what each gets. */
  readonly offsets: readonly number[]
  readonly doses: readonly number[]
  readonly span: number
  readonly shade: Shade | undefined
}

/** The buildings of the stock that do the same to the score, and so can stand in for each other. */
export class Batch {
  readonly buildings: readonly string[]
  /** How many tiles away it reaches. */
  readonly span: number
  /** On open ground. Walls only ever take from it. */
  readonly print: Print
  readonly isShaded: boolean
  private readonly shadedPrints = new Map<number, Print>()
  private readonly rims: (Stamp | undefined)[] = []
  /** For each short hop, one more than its place in `rims`. */
  private readonly rimPlaces: Uint8Array
  private readonly longestHop: number

  constructor(
    private readonly shape: BatchShape,
    stride: number,
    private readonly built: number,
  ) {
    this.buildings = shape.buildings
    this.span = shape.span
    this.print = printOf(shape.offsets, shape.doses, built)
    this.isShaded = shape.shade !== undefined
    this.longestHop = SHORT_HOP * (stride + 1)
    this.rimPlaces = new Uint8Array(2 * this.longestHop + 1)
    for (let dy = -SHORT_HOP; dy <= SHORT_HOP; dy++) {
      for (let dx = -SHORT_HOP; dx <= SHORT_HOP; dx++) {
        this.rimPlaces[this.longestHop + dy * stride + dx] = this.rims.push(undefined)
      }
    }
  }

  get count(): number {
    return this.buildings.length
  }

  printAt(site: number): Print {
    const { shade, offsets, doses } = this.shape
    if (!shade) return this.print
    const known = this.shadedPrints.get(site)
    if (known) return known
    if (!shade.isNearWall(site)) return this.print
    if (this.shadedPrints.size * offsets.length > MOST_SHADED_CELLS) this.shadedPrints.clear()
    const lit = shade.lit(site, offsets)
    // Only sprinklers give uneven doses, and walls do not stop those.
    const print = printOf(lit, doses.slice(0, lit.length), this.built)
    this.shadedPrints.set(site, print)
    return print
  }

  /** The stamp that makes a move when pressed at `from`, if it is a short hop on open ground. */
  rimOf(from: number, to: number): Stamp | undefined {
    const hop = to - from
    if (Math.abs(hop) > this.longestHop) return undefined
    const place = this.rimPlaces[this.longestHop + hop] - 1
    if (place < 0) return undefined
    if (this.isShaded && this.printAt(from) !== this.printAt(to)) return undefined
    return (this.rims[place] ??= shifted(this.print, hop))
  }
}
