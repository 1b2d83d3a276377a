import type { Farm } from './farm'
import { HopMemo } from './hop-memo'
import { pour, sumOfRises } from './rises'
import type { Stamp } from './stamp'

/** Where the quota stands. Each building has a slot: its place in both lists. */
export interface Layout {
  readonly sites: number[]
  /** Places in the farm's batches. */
  readonly batches: number[]
}

export function emptyLayout(): Layout {
  return { sites: [], batches: [] }
}

function copyOf({ sites, batches }: Layout): Layout {
  return { sites: sites.slice(), batches: batches.slice() }
}

/** A layout on a farm with its running score, which is always the higher the better. */
export class Field {
  readonly levels: Int32Array
  /** The worth of all tiles. */
  sum = 0
  /** Whether a building's gain depends only on the tiles in its reach. */
  readonly isLocal: boolean = true
  readonly layout: Layout = emptyLayout()
  private memo: HopMemo | undefined

  constructor(readonly farm: Farm) {
    this.levels = farm.levels.slice()
    for (const tile of farm.tiles) this.sum += farm.worth[this.levels[tile]]
  }

  get score(): number {
    return this.sum
  }

  get count(): number {
    return this.layout.sites.length
  }

  /** Whether the layout is an answer: the whole quota is placed. */
  get isWhole(): boolean {
    return this.count === this.farm.count
  }

  snapshot(): Layout {
    return copyOf(this.layout)
  }

  isFree(cell: number): boolean {
    return this.farm.open[cell] === 1 && this.levels[cell] < this.farm.built
  }

  add(batch: number, site: number): void {
    this.press(this.farm.batches[batch].printAt(site), site, 1)
    this.layout.sites.push(site)
    this.layout.batches.push(batch)
  }

  /** The last building takes over the slot. */
  remove(slot: number): void {
    const { sites, batches } = this.layout
    this.press(this.printOf(slot), sites[slot], -1)
    for (const list of [sites, batches]) {
      list[slot] = list[list.length - 1]
      list.pop()
    }
  }

  move(slot: number, to: number): void {
    const { sites, batches } = this.layout
    const batch = this.farm.batches[batches[slot]]
    const from = sites[slot]
    const rim = batch.rimOf(from, to)
    if (rim && this.isLocal) this.commit(rim, from, 1, this.gainOfHop(rim, from, to))
    else if (rim) this.press(rim, from, 1)
    else {
      this.press(batch.printAt(from), from, -1)
      this.press(batch.printAt(to), to, 1)
    }
    sites[slot] = to
  }

  /** Two buildings change places. */
  swap(slot: number, other: number): void {
    const { sites } = this.layout
    const [here, there] = [sites[slot], sites[other]]
    this.press(this.printOf(other), there, -1)
    this.move(slot, there)
    sites[other] = here
    this.press(this.printOf(other), here, 1)
  }

  /** Becomes another layout, slot for slot, touching only the buildings that differ. */
  take({ sites, batches }: Layout): void {
    const own = this.layout
    const differs = (slot: number): boolean =>
      own.sites[slot] !== sites[slot] || own.batches[slot] !== batches[slot]
    own.sites.forEach((site, slot) => {
      if (differs(slot)) this.press(this.printOf(slot), site, -1)
    })
    sites.forEach((site, slot) => {
      if (!differs(slot)) return
      own.sites[slot] = site
      own.batches[slot] = batches[slot]
      this.press(this.printOf(slot), site, 1)
    })
    own.sites.length = own.batches.length = sites.length
  }

  gainOfAdding(batch: number, site: number): number {
    return this.weigh(this.farm.batches[batch].printAt(site), site, 1)
  }

  gainOfRemoving(slot: number): number {
    return this.weigh(this.printOf(slot), this.layout.sites[slot], -1)
  }

  gainOfMoving(slot: number, to: number): number {
    const batch = this.farm.batches[this.layout.batches[slot]]
    const from = this.layout.sites[slot]
    const rim = batch.rimOf(from, to)
    if (rim) return this.isLocal ? this.gainOfHop(rim, from, to) : this.weigh(rim, from, 1)
    const here = batch.printAt(from)
    const there = batch.printAt(to)
    if (this.isLocal && this.farm.grid.gap(from, to) > 2 * batch.span) {
      return this.weigh(here, from, -1) + this.weigh(there, to, 1)
    }
    return this.weighAfter(here, from, there, to)
  }

  gainOfSwapping(slot: number, other: number): number {
    const before = this.score
    this.swap(slot, other)
    const after = this.score
    this.swap(slot, other)
    return after - before
  }

  /** What a dose does for one tile. A gain map adds this up over a reach, for `gainFrom`. */
  riseAt(level: number, dose: number): number {
    return this.farm.worth[level + dose] - this.farm.worth[level]
  }

  gainFrom(rise: number, _batch: number, site: number): number {
    return rise - this.farm.worth[this.levels[site]]
  }

  /** What pressing a stamp (sign 1) or lifting it (sign -1) would add to the score. */
  protected weigh(stamp: Stamp, site: number, sign: number): number {
    return this.sumChange(stamp, site, sign)
  }

  /** What pressing a stamp would add to the score, were another lifted first. */
  private weighAfter(lifted: Stamp, from: number, stamp: Stamp, site: number): number {
    if (this.isLocal) {
      // Leaving the sum alone meanwhile saves a pass over the reach.
      this.shiftLevels(lifted, from, -1)
      const gain = this.sumChange(stamp, site, 1) - this.sumChange(lifted, from, 1)
      this.shiftLevels(lifted, from, 1)
      return gain
    }
    const before = this.score
    this.press(lifted, from, -1)
    const gain = this.score - before + this.weigh(stamp, site, 1)
    this.press(lifted, from, 1)
    return gain
  }

  protected press(stamp: Stamp, site: number, sign: number): void {
    this.commit(stamp, site, sign, this.sumChange(stamp, site, sign))
  }

  private commit(stamp: Stamp, site: number, sign: number, sumChange: number): void {
    this.sum += sumChange
    this.shiftLevels(stamp, site, sign)
    this.memo?.forgetAround(site)
  }

  private gainOfHop(rim: Stamp, from: number, to: number): number {
    const memo = (this.memo ??= new HopMemo(this.farm.grid))
    const known = memo.recall(from, to)
    return Number.isNaN(known) ? memo.note(from, to, this.sumChange(rim, from, 1)) : known
  }

  private sumChange({ layers, feet }: Stamp, site: number, sign: number): number {
    const { levels } = this
    const { worth } = this.farm
    let change = 0
    for (let at = 0; at < layers.length; at++) {
      const { rises, falls, offsets } = layers[at]
      change += sumOfRises(sign > 0 ? rises : falls, levels, site, offsets)
    }
    for (let at = 0; at < feet.length; at++) {
      const level = levels[site + feet[at].offset]
      change += worth[level + sign * feet[at].dose] - worth[level]
    }
    return change
  }

  private shiftLevels({ layers, feet }: Stamp, site: number, sign: number): void {
    const { levels } = this
    for (let at = 0; at < layers.length; at++) {
      pour(sign * layers[at].dose, levels, site, layers[at].offsets)
    }
    for (let at = 0; at < feet.length; at++) levels[site + feet[at].offset] += sign * feet[at].dose
  }

  private printOf(slot: number): Stamp {
    return this.farm.batches[this.layout.batches[slot]].printAt(this.layout.sites[slot])
  }
}
