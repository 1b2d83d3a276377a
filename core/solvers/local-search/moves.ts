import type { IncrementalEvaluator, Layout } from '../../scoring/incremental/evaluator'
import { metropolis } from '../../search/acceptance'
import type { Random } from '../../search/random'
import type { Chain, SearchSpace, SweepParameters } from '../../search/search-space'
import type { SolverModules } from '../common/problem-kind'
import { weakestSlot } from '../construction/sites'
import { WasmSweep } from './wasm-sweep'

/** The shares of moves that go further than the next tile. */
export interface MoveMix {
  /** As far as the size of the move. */
  readonly near: number
  /** To any site, or to change places with a building of another class. */
  readonly far: number
}

/** A crowded map may have no move to offer at all. */
const TRIES = 8

/** A complete layout as the engine sees it: one building moves at a time. */
export class Moves implements SearchSpace<Layout> {
  /** The slots that may move, where that is not all of them. */
  slots: readonly number[] | undefined
  private readonly steps: Int32Array
  private readonly wasm: WasmSweep | undefined
  private slot = 0
  private to = 0
  /** The slot to change places with, or -1. */
  private partner = -1

  constructor(
    private readonly evaluator: IncrementalEvaluator,
    private readonly mix: MoveMix,
    modules: SolverModules,
  ) {
    this.wasm = WasmSweep.tryFor(evaluator, mix, modules)
    const { rowLength } = evaluator.compiled.raster
    this.steps = Int32Array.of(1, -1, rowLength, -rowLength)
  }

  get score(): number {
    return this.evaluator.score
  }

  snapshot(): Layout {
    return this.evaluator.snapshot()
  }

  sweep(chain: Chain<Layout>, parameters: SweepParameters, moves: number): boolean {
    const { wasm, slots } = this
    if (!wasm || parameters.acceptance !== metropolis) return false
    wasm.sweep(chain, parameters, moves, slots)
    return true
  }

  propose(random: Random, size: number): number {
    const { evaluator, mix, slots } = this
    const { sites, classes } = evaluator.layout
    // A cover is improved by trying to do the same with one building less.
    if (evaluator.compiled.form === 'cover' && evaluator.isComplete && sites.length > 1) {
      const slot = weakestSlot(evaluator)
      const isMissed = evaluator.gainOfRemoving(slot) < 0
      evaluator.remove(slot)
      if (!isMissed) return this.stay()
    }
    for (let attempt = 0; attempt < TRIES && sites.length > 0; attempt++) {
      // One draw serves a usual move: 16 bits for the building, 14 for the kind, 2 for the direction.
      const bits = random.bits()
      const index = ((bits >>> 16) * (slots ?? sites).length) >>> 16
      const slot = (this.slot = slots ? slots[index] : index)
      const draw = ((bits >>> 2) & 0x3fff) / 0x4000
      if (draw < mix.far / 2 && evaluator.compiled.classes.length > 1) {
        this.partner = slots ? random.pick(slots) : random.below(sites.length)
        if (classes[this.partner] !== classes[slot])
          return evaluator.gainOfSwapping(slot, this.partner)
      }
      this.partner = -1
      if (draw < mix.far) this.to = random.pick(evaluator.compiled.sites)
      else if (draw < mix.far + mix.near) this.to = this.siteNear(sites[slot], random, size)
      else this.to = sites[slot] + this.steps[bits & 3]
      if (evaluator.isFree(this.to)) return evaluator.gainOfMoving(slot, this.to)
    }
    return -Infinity
  }

  accept(): void {
    if (this.slot < 0) return
    if (this.partner >= 0) this.evaluator.swap(this.slot, this.partner)
    else this.evaluator.move(this.slot, this.to)
  }

  /** The building that went was not missed: that gain needs no further move. */
  private stay(): number {
    this.slot = -1
    return 1
  }

  private siteNear(site: number, random: Random, size: number): number {
    const { raster } = this.evaluator.compiled
    const x = raster.xOf(site) + random.below(2 * size + 1) - size
    const y = raster.yOf(site) + random.below(2 * size + 1) - size
    return x >= 0 && y >= 0 && x < raster.width && y < raster.height ? raster.cellAt(x, y) : site
  }
}
