import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'
import { sumOverIntervals } from '../../scoring/prefix-sums'
import type { UnitMove } from '../construction/cover-sites'

export interface CoverState {
  readonly sites: number[]
  /** By cell; 0 for one that needs no serving. */
  readonly weights: Int32Array
  /** The cells with a weight that nothing serves, in no order. */
  readonly dry: number[]
}

/** A cover in the making, whose tiles have weights, and what each of its buildings alone serves. */
export class WeightedCover {
  /** By slot: the weight that would go dry without it. */
  readonly losses: Float64Array
  private readonly servers: Int32Array
  /** The exclusive or of the slots that serve a cell, which is the slot itself where there is one. */
  private readonly owners: Int32Array
  private readonly dryIndexes: Int32Array
  private readonly sums: Float64Array

  constructor(
    private readonly compiled: CompiledProblem,
    private readonly state: CoverState,
  ) {
    const { cellCount: cells } = compiled.raster
    this.losses = new Float64Array(state.sites.length)
    this.servers = new Int32Array(cells)
    this.owners = new Int32Array(cells)
    this.dryIndexes = new Int32Array(cells)
    this.sums = new Float64Array(cells)
    state.dry.forEach((cell, index) => (this.dryIndexes[cell] = index))
    state.sites.forEach((site, slot) => {
      for (const offset of this.coveredFrom(site)) {
        this.servers[site + offset]++
        this.owners[site + offset] ^= slot
      }
    })
    this.reweigh((weight) => weight)
  }

  reweigh(change: (weight: number) => number): void {
    const { weights } = this.state
    this.losses.fill(0)
    for (const tile of this.compiled.tiles) {
      weights[tile] = change(weights[tile])
      if (this.servers[tile] === 1) this.losses[this.owners[tile]] += weights[tile]
    }
  }

  /** Takes a building off the map. Its slot waits for `put`. */
  lift(slot: number): void {
    const site = this.state.sites[slot]
    this.release(slot, site, this.coveredFrom(site))
  }

  put(slot: number, site: number): void {
    this.state.sites[slot] = site
    this.serve(slot, site, this.coveredFrom(site))
  }

  /** The last building takes over the slot. */
  remove(slot: number): void {
    const { sites } = this.state
    const last = sites.length - 1
    this.lift(slot)
    if (slot < last) {
      this.lift(last)
      this.put(slot, sites[last])
    }
    sites.pop()
  }

  gainOfMove(slot: number, { shift, lost, won }: UnitMove): number {
    const { servers } = this
    const { sites, weights } = this.state
    const from = sites[slot]
    const to = from + shift
    let gain = 0
    for (let at = 0; at < lost.length; at++) {
      if (servers[from + lost[at]] === 1) gain -= weights[from + lost[at]]
      if (servers[to + won[at]] === 0) gain += weights[to + won[at]]
    }
    return gain
  }

  step(slot: number, { shift, lost, won }: UnitMove): void {
    const { sites } = this.state
    this.release(slot, sites[slot], lost)
    sites[slot] += shift
    this.serve(slot, sites[slot], won)
  }

  /** The dry weight that a building would serve, for any site in reach of a tile. */
  gainsNear(tile: number): (site: number) => number {
    const { sums, servers } = this
    const { raster, classes } = this.compiled
    const { weights } = this.state
    const dryWeight = (cell: number): number => (servers[cell] === 0 ? weights[cell] : 0)
    const { x, y, width, height } = raster.padded(raster.around(tile, 2 * classes[0].span))
    for (let row = y; row < y + height; row++) {
      const first = raster.cellAt(x, row)
      let total = (sums[first] = 0)
      for (let cell = first; cell < first + width; cell++) sums[cell + 1] = total += dryWeight(cell)
    }
    return (site) =>
      dryWeight(site) + sumOverIntervals(sums, classes[0].kernelAt(site).intervals[0], site)
  }

  private coveredFrom(site: number): Int32Array {
    const [buildingClass] = this.compiled.classes
    const kernel = buildingClass.kernelAt(site)
    return kernel === buildingClass.kernel
      ? buildingClass.coveredOffsets
      : Int32Array.of(0, ...kernel.groups[0].offsets)
  }

  private serve(slot: number, site: number, offsets: Int32Array): void {
    const { servers, owners, losses, dryIndexes } = this
    const { weights, dry } = this.state
    for (let at = 0; at < offsets.length; at++) {
      const cell = site + offsets[at]
      const weight = weights[cell]
      if (weight === 0) continue
      if (servers[cell] === 1) losses[owners[cell]] -= weight
      else if (servers[cell] === 0) {
        losses[slot] += weight
        const last = dry[dry.length - 1]
        dry[(dryIndexes[last] = dryIndexes[cell])] = last
        dry.pop()
      }
      servers[cell]++
      owners[cell] ^= slot
    }
  }

  private release(slot: number, site: number, offsets: Int32Array): void {
    const { servers, owners, losses, dryIndexes } = this
    const { weights, dry } = this.state
    for (let at = 0; at < offsets.length; at++) {
      const cell = site + offsets[at]
      const weight = weights[cell]
      if (weight === 0) continue
      servers[cell]--
      owners[cell] ^= slot
      if (servers[cell] === 1) losses[owners[cell]] += weight
      else if (servers[cell] === 0) {
        losses[slot] -= weight
        dryIndexes[cell] = dry.push(cell) - 1
      }
    }
  }
}
