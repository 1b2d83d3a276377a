import { intervalsOf } from '../prefix-sums'
import type { Shade } from '../shade'
import {
  doseGroupOf,
  doseGroupsOf,
  moveDelta,
  type Delta,
  type DoseGroup,
  type SiteChange,
} from './delta'
import type { RiseTables } from './rises'

/** A move of up to this many tiles each way is scored by the tiles that enter and leave its reach. */
export const SHORT_MOVE = 3
/** The most cells that the remembered shaded kernels may hold, in all. */
const MOST_SHADED_CELLS = 8_000_000

/** All that one building does. */
export interface Kernel extends Delta {
  /** Those of each dose group. */
  readonly intervals: readonly Int32Array[]
}

export interface ClassDefinition {
  /** One id for each building to place. An objective that sets the count gives a single one. */
  readonly buildings: readonly string[]
  /** By offset, for the cells in reach on open ground. */
  readonly doses: ReadonlyMap<number, number>
  readonly totalDose: number
  /** Doses are in levels. This turns them into water. */
  readonly waterPerLevel: number
  /** How many tiles away it reaches. */
  readonly span: number
  readonly shade: Shade | undefined
}

/** The buildings of the quota that do the same to the score, and so can stand in for each other. */
export class BuildingClass {
  readonly span: number
  /** On open ground. Walls only ever take from it. */
  readonly kernel: Kernel
  /** The offsets of all the cells that it serves on open ground, its own among them. */
  readonly coveredOffsets: Int32Array
  readonly isShaded: boolean
  private readonly siteChanges: readonly SiteChange[]
  private readonly shadedKernels = new Map<number, Kernel>()
  private readonly moveDeltas: (Delta | undefined)[] = []
  /** For each short move, one more than its index in `moveDeltas`. */
  private readonly moveIndexes: Uint8Array
  private readonly longestShift: number

  constructor(
    readonly definition: ClassDefinition,
    rowLength: number,
    built: number,
    private readonly rises: RiseTables,
  ) {
    this.span = definition.span
    this.siteChanges = [{ offset: 0, dose: built }]
    this.kernel = this.kernelOf(doseGroupsOf(definition.doses, rises))
    this.coveredOffsets = new Int32Array([0, ...definition.doses.keys()]).sort()
    this.isShaded = definition.shade !== undefined
    this.longestShift = SHORT_MOVE * (rowLength + 1)
    this.moveIndexes = new Uint8Array(2 * this.longestShift + 1)
    for (let dy = -SHORT_MOVE; dy <= SHORT_MOVE; dy++) {
      for (let dx = -SHORT_MOVE; dx <= SHORT_MOVE; dx++) {
        this.moveIndexes[this.longestShift + dy * rowLength + dx] = this.moveDeltas.push(undefined)
      }
    }
  }

  get count(): number {
    return this.definition.buildings.length
  }

  kernelAt(site: number): Kernel {
    const { shade } = this.definition
    if (!shade) return this.kernel
    const known = this.shadedKernels.get(site)
    if (known) return known
    if (!shade.isNearWall(site)) return this.kernel
    if (this.shadedKernels.size * this.coveredOffsets.length > MOST_SHADED_CELLS)
      this.shadedKernels.clear()
    const kernel = this.kernelOf(
      this.kernel.groups.map(({ dose, offsets }) =>
        doseGroupOf(dose, shade.lit(site, offsets), this.rises),
      ),
    )
    this.shadedKernels.set(site, kernel)
    return kernel
  }

  /** The delta that makes a move when applied at `from`, if it is a short move on open ground. */
  deltaOfMove(from: number, to: number): Delta | undefined {
    const shift = to - from
    if (Math.abs(shift) > this.longestShift) return undefined
    if (this.moveIndexes[this.longestShift + shift] === 0) return undefined
    if (this.isShaded && this.kernelAt(from) !== this.kernelAt(to)) return undefined
    return this.shortMove(shift)
  }

  /** On open ground. */
  shortMove(shift: number): Delta {
    const index = this.moveIndexes[this.longestShift + shift] - 1
    return (this.moveDeltas[index] ??= moveDelta(this.kernel, shift, this.rises))
  }

  private kernelOf(groups: readonly DoseGroup[]): Kernel {
    return {
      groups,
      siteChanges: this.siteChanges,
      intervals: groups.map(({ offsets }) => intervalsOf(offsets)),
    }
  }
}
