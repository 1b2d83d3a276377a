export const NONE = -1

/** The fields of a record. Its bits follow them. */
const [FIRST_DRY, USED, PARENT, SITE, NEXT, BITS] = [0, 1, 2, 3, 4, 5]
const FIRST_CAPACITY = 1024

/**
 * A hash table of partial covers. Each is known by its first dry tile, and by a bit for each tile
 * from there on that is served. Only the way to it with the fewest sites is kept.
 */
export class PartialCovers {
  private size = 0
  private readonly stride: number
  private records: Int32Array
  private dryWeights = new Float64Array(FIRST_CAPACITY)
  private slots = new Int32Array(2 * FIRST_CAPACITY).fill(NONE)
  /** By first dry tile: the newest of a linked list of those that have not been taken. */
  private readonly heads: Int32Array

  /** @param words How many words of 32 bits each has. */
  constructor(
    private readonly words: number,
    tileCount: number,
  ) {
    this.stride = BITS + words
    this.records = new Int32Array(FIRST_CAPACITY * this.stride)
    this.heads = new Int32Array(tileCount + 1).fill(NONE)
  }

  get bytes(): number {
    return this.size * (4 * this.stride + 16)
  }

  /** One with this first dry tile that has not been taken yet, or `NONE`. */
  take(firstDry: number): number {
    const cover = this.heads[firstDry]
    if (cover !== NONE) this.heads[firstDry] = this.records[cover * this.stride + NEXT]
    return cover
  }

  usedBy(cover: number): number {
    return this.records[cover * this.stride + USED]
  }

  dryWeightOf(cover: number): number {
    return this.dryWeights[cover]
  }

  wordOf(cover: number, word: number): number {
    return this.records[cover * this.stride + BITS + word]
  }

  sitesOf(last: number): number[] {
    const { records, stride } = this
    const sites: number[] = []
    for (let cover = last; this.usedBy(cover) > 0; cover = records[cover * stride + PARENT]) {
      sites.push(records[cover * stride + SITE])
    }
    return sites
  }

  /** The one that a site makes of `parent`. The empty cover has `NONE` for both. */
  add(firstDry: number, bits: Int32Array, dryWeight: number, parent: number, site: number): void {
    if (this.size === this.dryWeights.length) this.grow()
    const { records, slots, stride } = this
    const used = parent === NONE ? 0 : this.usedBy(parent) + 1
    const slot = this.slotOf(firstDry, bits, 0)
    if (slots[slot] === NONE) {
      const cover = (slots[slot] = this.size++)
      records[cover * stride + FIRST_DRY] = firstDry
      records[cover * stride + NEXT] = this.heads[firstDry]
      for (let word = 0; word < this.words; word++)
        records[cover * stride + BITS + word] = bits[word]
      this.heads[firstDry] = cover
      this.dryWeights[cover] = dryWeight
    } else if (this.usedBy(slots[slot]) <= used) return
    const at = slots[slot] * stride
    records[at + USED] = used
    records[at + PARENT] = parent
    records[at + SITE] = site
  }

  /** The slot that holds the cover whose bits start at `first`, or else the empty one for it. */
  private slotOf(firstDry: number, bits: Int32Array, first: number): number {
    const { records, slots, stride, words } = this
    let hash = Math.imul(firstDry, 0x85ebca6b)
    for (let word = 0; word < words; word++) {
      hash = Math.imul(hash ^ bits[first + word], 0x9e3779b1)
      hash ^= hash >>> 15
    }
    for (let slot = Math.imul(hash, 0x85ebca6b) >>> 4; ; slot++) {
      slot &= slots.length - 1
      if (slots[slot] === NONE) return slot
      const at = slots[slot] * stride
      let word = 0
      while (word < words && records[at + BITS + word] === bits[first + word]) word++
      if (word === words && records[at + FIRST_DRY] === firstDry) return slot
    }
  }

  private grow(): void {
    const { records, dryWeights, stride, size } = this
    this.records = new Int32Array(2 * records.length)
    this.records.set(records)
    this.dryWeights = new Float64Array(2 * size)
    this.dryWeights.set(dryWeights)
    this.slots = new Int32Array(4 * size).fill(NONE)
    for (let cover = 0, at = 0; cover < size; cover++, at += stride) {
      const firstDry = records[at + FIRST_DRY]
      // Those that have all been taken are never met again.
      if (this.heads[firstDry] !== NONE)
        this.slots[this.slotOf(firstDry, records, at + BITS)] = cover
    }
  }
}
