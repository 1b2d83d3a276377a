import type { Rises } from './rises'
import { runsOf } from './runs'
import type { Shade } from './shade'
import { layerOf, layersOf, shifted, type Foot, type Layer, type Stamp } from './stamp'

/** A move of up to this many tiles each way is scored by its rims alone. */
export const SHORT_HOP = 3
/** The most cells that the remembered shaded prints may hold, in all. */
const MOST_SHADED_CELLS = 8_000_000

/** All that one building does. */
export interface Print extends Stamp {
  /** Those of each layer. */
  readonly runs: readonly Int32Array[]
}

export interface BatchShape {
  /** One id for each building to place. An objective that sets the count gives a single one. */
  readonly buildings: readonly string[]
  /** By offset, for the cells in reach on open ground. */
  readonly doses: ReadonlyMap<number, number>
  readonly totalDose: number
  /** How many tiles away it reaches. */
  readonly span: number
  readonly shade: Shade | undefined
}

/** The buildings of the quota that do the same to the score, and so can stand in for each other. */
export class Batch {
  readonly span: number
  /** On open ground. Walls only ever take from it. */
  readonly print: Print
  /** The offsets of all the cells that it serves on open ground, its own among them. */
  readonly footprint: Int32Array
  readonly isShaded: boolean
  private readonly feet: readonly Foot[]
  private readonly shadedPrints = new Map<number, Print>()
  private readonly rims: (Stamp | undefined)[] = []
  /** For each short hop, one more than its place in `rims`. */
  private readonly rimPlaces: Uint8Array
  private readonly longestHop: number

  constructor(
    readonly shape: BatchShape,
    stride: number,
    built: number,
    private readonly rises: Rises,
  ) {
    this.span = shape.span
    this.feet = [{ offset: 0, dose: built }]
    this.print = this.printOf(layersOf(shape.doses, rises))
    this.footprint = new Int32Array([0, ...shape.doses.keys()]).sort()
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
    return this.shape.buildings.length
  }

  printAt(site: number): Print {
    const { shade } = this.shape
    if (!shade) return this.print
    const known = this.shadedPrints.get(site)
    if (known) return known
    if (!shade.isNearWall(site)) return this.print
    if (this.shadedPrints.size * this.footprint.length > MOST_SHADED_CELLS)
      this.shadedPrints.clear()
    const print = this.printOf(
      this.print.layers.map(({ dose, offsets }) =>
        layerOf(dose, shade.lit(site, offsets), this.rises),
      ),
    )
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
    return (this.rims[place] ??= shifted(this.print, hop, this.rises))
  }

  private printOf(layers: readonly Layer[]): Print {
    return { layers, feet: this.feet, runs: layers.map(({ offsets }) => runsOf(offsets)) }
  }
}
