import type { CompiledProblem } from './compiled-problem'
import type { Delta } from './delta'
import { MoveCache } from './move-cache'
import { addDose, sumOfRises } from './rises'

/** Where the quota stands. Each building has a slot: its index in both lists. */
export interface Layout {
  readonly sites: number[]
  /** Indexes in the problem's classes. */
  readonly classes: number[]
}

export function emptyLayout(): Layout {
  return { sites: [], classes: [] }
}

function copyOf({ sites, classes }: Layout): Layout {
  return { sites: sites.slice(), classes: classes.slice() }
}

function standingSum({ tiles, levels, worth }: CompiledProblem): number {
  let sum = 0
  for (let at = 0; at < tiles.length; at++) sum += worth[levels[tiles[at]]]
  return sum
}

/** A layout with its running score, which is always the higher the better. */
export class IncrementalEvaluator {
  /** It may be replaced by a copy that lies elsewhere. */
  levels: Int32Array
  /** Rises with each change. */
  revision = 0
  /** The worth of all tiles. */
  sum: number
  /** Whether a building's gain depends only on the tiles in its reach. */
  readonly isLocal: boolean = true
  readonly layout: Layout = emptyLayout()
  private cache: MoveCache | undefined

  constructor(readonly compiled: CompiledProblem) {
    this.levels = compiled.levels.slice()
    this.sum = standingSum(compiled)
  }

  get score(): number {
    return this.sum
  }

  get count(): number {
    return this.layout.sites.length
  }

  /** Whether the layout is an answer: the whole quota is placed. */
  get isComplete(): boolean {
    return this.count === this.compiled.count
  }

  snapshot(): Layout {
    return copyOf(this.layout)
  }

  isFree(cell: number): boolean {
    return this.compiled.open[cell] === 1 && this.levels[cell] < this.compiled.built
  }

  add(classIndex: number, site: number): void {
    this.apply(this.compiled.classes[classIndex].kernelAt(site), site, 1)
    this.layout.sites.push(site)
    this.layout.classes.push(classIndex)
  }

  /** The last building takes over the slot. */
  remove(slot: number): void {
    const { sites, classes } = this.layout
    this.apply(this.kernelOf(slot), sites[slot], -1)
    for (const list of [sites, classes]) {
      list[slot] = list[list.length - 1]
      list.pop()
    }
  }

  move(slot: number, to: number): void {
    const { sites, classes } = this.layout
    const buildingClass = this.compiled.classes[classes[slot]]
    const from = sites[slot]
    const delta = buildingClass.deltaOfMove(from, to)
    if (delta && this.isLocal) this.commit(delta, from, 1, this.gainOfShortMove(delta, from, to))
    else if (delta) this.apply(delta, from, 1)
    else {
      this.apply(buildingClass.kernelAt(from), from, -1)
      this.apply(buildingClass.kernelAt(to), to, 1)
    }
    sites[slot] = to
  }

  /** Something else has moved buildings, in both `levels` and `layout`, for this gain. */
  noteMoves(gain: number): void {
    this.sum += gain
    this.revision++
    this.cache?.invalidateAll()
  }

  /** Two buildings change places. */
  swap(slot: number, other: number): void {
    const { sites } = this.layout
    const [here, there] = [sites[slot], sites[other]]
    this.apply(this.kernelOf(other), there, -1)
    this.move(slot, there)
    sites[other] = here
    this.apply(this.kernelOf(other), here, 1)
  }

  /** Becomes another layout, slot for slot, touching only the buildings that differ. */
  assign({ sites, classes }: Layout): void {
    const own = this.layout
    const differs = (slot: number): boolean =>
      own.sites[slot] !== sites[slot] || own.classes[slot] !== classes[slot]
    own.sites.forEach((site, slot) => {
      if (differs(slot)) this.apply(this.kernelOf(slot), site, -1)
    })
    sites.forEach((site, slot) => {
      if (!differs(slot)) return
      own.sites[slot] = site
      own.classes[slot] = classes[slot]
      this.apply(this.kernelOf(slot), site, 1)
    })
    own.sites.length = own.classes.length = sites.length
  }

  gainOfAdding(classIndex: number, site: number): number {
    return this.scoreDelta(this.compiled.classes[classIndex].kernelAt(site), site, 1)
  }

  gainOfRemoving(slot: number): number {
    return this.scoreDelta(this.kernelOf(slot), this.layout.sites[slot], -1)
  }

  gainOfMoving(slot: number, to: number): number {
    const buildingClass = this.compiled.classes[this.layout.classes[slot]]
    const from = this.layout.sites[slot]
    const delta = buildingClass.deltaOfMove(from, to)
    if (delta)
      return this.isLocal ? this.gainOfShortMove(delta, from, to) : this.scoreDelta(delta, from, 1)
    const here = buildingClass.kernelAt(from)
    const there = buildingClass.kernelAt(to)
    if (this.isLocal && this.compiled.raster.distance(from, to) > 2 * buildingClass.span) {
      return this.scoreDelta(here, from, -1) + this.scoreDelta(there, to, 1)
    }
    return this.scoreDeltaAfter(here, from, there, to)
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
    return this.compiled.worth[level + dose] - this.compiled.worth[level]
  }

  gainFrom(rise: number, _classIndex: number, site: number): number {
    return rise - this.compiled.worth[this.levels[site]]
  }

  /** What applying a delta (sign 1) or undoing it (sign -1) would add to the score. */
  protected scoreDelta(delta: Delta, site: number, sign: number): number {
    return this.sumChange(delta, site, sign)
  }

  /** What applying a delta would add to the score, were another undone first. */
  private scoreDeltaAfter(undone: Delta, from: number, delta: Delta, site: number): number {
    if (this.isLocal) {
      // Leaving the sum alone meanwhile saves a pass over the reach.
      this.shiftLevels(undone, from, -1)
      const gain = this.sumChange(delta, site, 1) - this.sumChange(undone, from, 1)
      this.shiftLevels(undone, from, 1)
      return gain
    }
    const before = this.score
    this.apply(undone, from, -1)
    const gain = this.score - before + this.scoreDelta(delta, site, 1)
    this.apply(undone, from, 1)
    return gain
  }

  protected apply(delta: Delta, site: number, sign: number): void {
    this.commit(delta, site, sign, this.sumChange(delta, site, sign))
  }

  private commit(delta: Delta, site: number, sign: number, sumChange: number): void {
    this.sum += sumChange
    this.revision++
    this.shiftLevels(delta, site, sign)
    this.cache?.invalidateAround(site)
  }

  private gainOfShortMove(delta: Delta, from: number, to: number): number {
    const cache = (this.cache ??= new MoveCache(this.compiled.raster))
    const known = cache.get(from, to)
    return Number.isNaN(known) ? cache.set(from, to, this.sumChange(delta, from, 1)) : known
  }

  private sumChange({ groups, siteChanges }: Delta, site: number, sign: number): number {
    const { levels } = this
    const { worth } = this.compiled
    let change = 0
    for (let at = 0; at < groups.length; at++) {
      const { rises, falls, offsets } = groups[at]
      change += sumOfRises(sign > 0 ? rises : falls, levels, site, offsets)
    }
    for (let at = 0; at < siteChanges.length; at++) {
      const level = levels[site + siteChanges[at].offset]
      change += worth[level + sign * siteChanges[at].dose] - worth[level]
    }
    return change
  }

  private shiftLevels({ groups, siteChanges }: Delta, site: number, sign: number): void {
    const { levels } = this
    for (let at = 0; at < groups.length; at++) {
      addDose(sign * groups[at].dose, levels, site, groups[at].offsets)
    }
    for (let at = 0; at < siteChanges.length; at++)
      levels[site + siteChanges[at].offset] += sign * siteChanges[at].dose
  }

  private kernelOf(slot: number): Delta {
    return this.compiled.classes[this.layout.classes[slot]].kernelAt(this.layout.sites[slot])
  }
}
