import type { Raster } from '../raster'
import { SHORT_MOVE } from './building-class'

const ENTRY_BITS = 13

/**
 * Remembers the gains of short moves until something near them changes. A search that has cooled
 * refuses nearly every move, and so asks about the same few again and again.
 */
export class MoveCache {
  /** For each entry: the two ends of its move, its gain, and when it was stored. */
  private readonly entries = new Float64Array(4 << ENTRY_BITS)
  /** The map is cut into square blocks so large that a change is felt only in the next one. */
  private readonly blockAt: Int32Array
  private readonly blocksAcross: number
  private readonly changedAt: Float64Array
  private now = 1

  constructor(raster: Raster) {
    const side = 2 * (raster.margin + SHORT_MOVE)
    const blockOf = (coordinate: number): number => Math.floor(coordinate / side) + 1
    this.blocksAcross = blockOf(raster.width) + 2
    this.changedAt = new Float64Array(this.blocksAcross * (blockOf(raster.height) + 2))
    this.blockAt = new Int32Array(raster.cellCount)
    raster.eachTile((cell) => {
      this.blockAt[cell] = blockOf(raster.yOf(cell)) * this.blocksAcross + blockOf(raster.xOf(cell))
    })
  }

  /** NaN if it is not known. */
  get(from: number, to: number): number {
    const { entries } = this
    const at = entryOf(from, to)
    const isFresh = entries[at + 3] > this.changedAt[this.blockAt[from]]
    return isFresh && entries[at] === from && entries[at + 1] === to ? entries[at + 2] : NaN
  }

  set(from: number, to: number, gain: number): number {
    const { entries } = this
    const at = entryOf(from, to)
    entries[at] = from
    entries[at + 1] = to
    entries[at + 2] = gain
    entries[at + 3] = this.now
    return gain
  }

  invalidateAll(): void {
    this.changedAt.fill(this.now++)
  }

  /** Something has changed at a site. */
  invalidateAround(site: number): void {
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
