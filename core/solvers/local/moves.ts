import type { Field, Layout } from '../../scoring/incremental/field'
import type { SearchSpace } from '../../search/search-space'
import type { Random } from '../../search/random'
import { weakestSlot } from '../layouts/sites'

/** The shares of moves that go further than the next tile. */
export interface Mix {
  /** As far as the size of the move. */
  readonly hops: number
  /** To any site, or to change places with a building of another batch. */
  readonly leaps: number
}

/** A crowded map may have no move to offer at all. */
const TRIES = 8

/** A whole layout as the engine sees it: one building moves at a time. */
export class Moves implements SearchSpace<Layout> {
  /** The slots that may move, where that is not all of them. */
  slots: readonly number[] | undefined
  private readonly steps: Int32Array
  private slot = 0
  private to = 0
  /** The slot to change places with, or -1. */
  private partner = -1

  constructor(
    private readonly field: Field,
    private readonly mix: Mix,
  ) {
    const { stride } = field.farm.grid
    this.steps = Int32Array.of(1, -1, stride, -stride)
  }

  get score(): number {
    return this.field.score
  }

  snapshot(): Layout {
    return this.field.snapshot()
  }

  propose(random: Random, size: number): number {
    const { field, mix, slots } = this
    const { sites, batches } = field.layout
    // A cover is improved by trying to do the same with one building less.
    if (field.farm.form === 'cover' && field.isWhole && sites.length > 1) {
      const slot = weakestSlot(field)
      const isMissed = field.gainOfRemoving(slot) < 0
      field.remove(slot)
      if (!isMissed) return this.stay()
    }
    for (let attempt = 0; attempt < TRIES && sites.length > 0; attempt++) {
      const slot = (this.slot = slots ? random.pick(slots) : random.below(sites.length))
      const draw = random.fraction()
      if (draw < mix.leaps / 2 && field.farm.batches.length > 1) {
        this.partner = slots ? random.pick(slots) : random.below(sites.length)
        if (batches[this.partner] !== batches[slot]) return field.gainOfSwapping(slot, this.partner)
      }
      this.partner = -1
      if (draw < mix.leaps) this.to = random.pick(field.farm.sites)
      else if (draw < mix.leaps + mix.hops) this.to = this.hopFrom(sites[slot], random, size)
      else this.to = sites[slot] + random.pick(this.steps)
      if (field.isFree(this.to)) return field.gainOfMoving(slot, this.to)
    }
    return -Infinity
  }

  accept(): void {
    if (this.slot < 0) return
    if (this.partner >= 0) this.field.swap(this.slot, this.partner)
    else this.field.move(this.slot, this.to)
  }

  /** The building that went was not missed: that gain needs no further move. */
  private stay(): number {
    this.slot = -1
    return 1
  }

  private hopFrom(site: number, random: Random, size: number): number {
    const { grid } = this.field.farm
    const x = grid.xOf(site) + random.below(2 * size + 1) - size
    const y = grid.yOf(site) + random.below(2 * size + 1) - size
    return x >= 0 && y >= 0 && x < grid.width && y < grid.height ? grid.cellAt(x, y) : site
  }
}
