import { SHORT_HOP } from './batch'
import type { Grid } from './grid'

const ENTRY_BITS = 13

/**
 * Remembers the gains of short hops until something near them changes. A search that has cooled
 * refuses nearly every move, and so asks about the same few again and again.
 */
export class HopMemo {
  /** For each entry: the two ends of its hop, its gain, and when it was noted. */
  private readonly entries = new Float64Array(4 << ENTRY_BITS)
  /** The map is cut into square blocks so large that a change is felt only in the next one. */
  private readonly blockAt: Int32Array
  private readonly blocksAcross: number
  private readonly changedAt: Float64Array
  private now = 1

  constructor(grid: Grid) {
    const side = 2 * (grid.margin + SHORT_HOP)
    const blockOf = (coordinate: number): number => Math.floor(coordinate / side) + 1
    this.blocksAcross = blockOf(grid.width) + 2
    this.changedAt = new Float64Array(this.blocksAcross * (blockOf(grid.height) + 2))
    this.blockAt = new Int32Array(grid.cells)
    grid.eachTile((cell) => {
      this.blockAt[cell] = blockOf(grid.yOf(cell)) * this.blocksAcross + blockOf(grid.xOf(cell))
    })
  }

  /** NaN if it is not known. */
  recall(from: number, to: number): number {
    const { entries } = this
    const at = entryOf(from, to)
    const isFresh = entries[at + 3] > this.changedAt[this.blockAt[from]]
    return isFresh && entries[at] === from && entries[at + 1] === to ? entries[at + 2] : NaN
  }

  note(from: number, to: number, gain: number): number {
    const { entries } = this
    const at = entryOf(from, to)
    entries[at] = from
    entries[at + 1] = to
    entries[at + 2] = gain
    entries[at + 3] = this.now
    return gain
  }

  /** A stamp has been pressed or lifted at a site. */
  forgetAround(site: number): void {
    const { changedAt, blocksAcross } = this
    const now = this.now++
    const middle = this.blockAt[site]
    for (let block = middle - blocksAcross; block <= middle + blocksAcross; block += blocksAcross) {
      changedAt[block - 1] = changedAt[block] = changedAt[block + 1] = now
    }
  }
}

function entryOf(from: number, to: number): number {
  return (Math.imul(Math.imul(from, 0x85ebca6b) ^ to, 0x9e3779b1) >>> (32 - ENTRY_BITS)) << 2
}
