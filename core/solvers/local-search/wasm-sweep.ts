import { SHORT_MOVE, type BuildingClass } from '../../scoring/incremental/building-class'
import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'
import type { IncrementalEvaluator, Layout } from '../../scoring/incremental/evaluator'
import { keepIfBest, type Chain, type SweepParameters } from '../../search/search-space'
import { stepsOf } from '../../search/statistics'
import type { SolverModules } from '../common/problem-kind'
import type { MoveMix } from './moves'
import { inOneMemory } from './wasm-memory'

const SHORT_MOVES = (2 * SHORT_MOVE + 1) ** 2
/** What a sweep leaves in `counts`. */
const [MOVES, ACCEPTED, IMPROVED, LAST_ACCEPT] = [0, 1, 2, 3]

interface Exports {
  takeBuildings(count: number): void
  sweep(count: number, moves: number, temperature: number, size: number, record: number): number
}

/** Makes an evaluator's sweeps in WebAssembly, where its levels then live. `sweep.as.ts` is the source. */
export class WasmSweep {
  private readonly exports: Exports
  private readonly arrays: Record<'words' | 'counts' | 'cells', Int32Array>
  /** The buildings that it was last given, and the evaluator's revision after its last sweep. */
  private slots: readonly number[] | undefined
  private revision = -1

  /** None for a problem that it does not suit, or where the system has no memory to give it. */
  static tryFor(
    evaluator: IncrementalEvaluator,
    mix: MoveMix,
    modules: SolverModules,
  ): WasmSweep | undefined {
    const module = suits(evaluator.compiled) ? modules.sweep() : undefined
    try {
      return module && new WasmSweep(module, evaluator, mix)
    } catch (error) {
      if (error instanceof RangeError) return undefined
      throw error
    }
  }

  private constructor(
    module: WebAssembly.Module,
    private readonly evaluator: IncrementalEvaluator,
    mix: MoveMix,
  ) {
    const { raster, open, worth, sites, built, count, classes } = evaluator.compiled
    const [{ dose, rises, falls }] = classes[0].kernel.groups
    const { width, height, rowLength, margin } = raster
    // As in `MoveCache`, a change is felt only in the next block.
    const blockSide = 2 * (margin + SHORT_MOVE)
    const blocksAcross = Math.ceil(rowLength / blockSide) + 2
    const blocksDown = Math.ceil((height + 2 * margin) / blockSide) + 2
    const { memory, addresses, views } = inOneMemory({
      // First, at address 0: for each level, what a dose more adds and what a dose less adds.
      slopes: new Float64Array(2 * worth.length).map((_, at) => (at % 2 ? falls : rises)[at >> 1]),
      levels: evaluator.levels,
      open,
      worth,
      sites,
      ...shapesOf(classes[0], rowLength),
      // The random generator's.
      words: new Int32Array(4),
      counts: new Int32Array(4),
      // For each building that may move: where it is, and each short move's gain with its age.
      cells: new Int32Array(count),
      blocks: new Int32Array(count),
      gains: new Float64Array(count * SHORT_MOVES),
      storedAt: new Float64Array(count * SHORT_MOVES),
      // For each block.
      changedAt: new Float64Array(blocksAcross * blocksDown),
    })
    views.rimStarts.set(views.rimStarts.map((start) => addresses.rimsAddress + start))
    const given = {
      ...addresses,
      ...{ width, height, rowLength, firstCell: raster.cellAt(0, 0), blockSide, blocksAcross },
      ...{ built, dose, siteCount: sites.length, farShare: mix.far, nearShare: mix.near },
      exp: Math.exp,
    }
    const instance = new WebAssembly.Instance(module, { env: { memory }, 'sweep.as': given })
    this.exports = instance.exports as unknown as Exports
    this.arrays = views
    evaluator.levels = views.levels
  }

  /** @param slots The buildings that may move, where that is not all of them. */
  sweep(
    chain: Chain<Layout>,
    { temperature, moveSize }: SweepParameters,
    moves: number,
    slots: readonly number[] | undefined,
  ): void {
    const { evaluator, exports } = this
    const { words, counts, cells } = this.arrays
    const { random, statistics, best } = chain
    const { sites } = evaluator.layout
    const count = (slots ?? sites).length
    if (evaluator.revision !== this.revision || slots !== this.slots) {
      for (let at = 0; at < count; at++) cells[at] = sites[slots ? slots[at] : at]
      exports.takeBuildings(count)
    }
    words.set(random.words)
    for (let left = moves; left > 0; left -= counts[MOVES]) {
      const gain = exports.sweep(count, left, temperature, moveSize, best.score - evaluator.score)
      if (counts[ACCEPTED] > 0) {
        for (let at = 0; at < count; at++) sites[slots ? slots[at] : at] = cells[at]
        evaluator.noteMoves(gain)
        statistics.lastAccept = stepsOf(statistics) + counts[LAST_ACCEPT]
      }
      statistics.moves += counts[MOVES]
      statistics.accepted += counts[ACCEPTED]
      statistics.improved += counts[IMPROVED]
      if (counts[IMPROVED] > 0) keepIfBest(chain, evaluator)
    }
    random.words.set(words)
    this.slots = slots
    this.revision = evaluator.revision
  }
}

/** A sum, and one class of building that gives each cell in a symmetric reach the same dose. */
function suits({ form, classes }: CompiledProblem): boolean {
  if (form !== 'sum' || classes.length !== 1 || classes[0].isShaded) return false
  const { groups } = classes[0].kernel
  const isSymmetric = (offsets: Int32Array): boolean =>
    offsets.every((offset, at) => offset !== 0 && offset === -offsets[offsets.length - 1 - at])
  return groups.length === 1 && isSymmetric(groups[0].offsets)
}

/**
 * For each shape of move: pairs of a cell that leaves the reach and one that enters it, and what the
 * new site's level gains and the old one's loses. Offsets and starts are in bytes.
 */
function shapesOf(
  buildingClass: BuildingClass,
  rowLength: number,
): Record<'rims' | 'rimStarts' | 'siteDoses', Int32Array> {
  const [rims, rimStarts, siteDoses]: number[][] = [[], [0], []]
  const append = (
    leaving: ArrayLike<number>,
    entering: ArrayLike<number>,
    siteDose: number,
  ): void => {
    for (let at = 0; at < leaving.length; at++) rims.push(4 * leaving[at], 4 * entering[at])
    rimStarts.push(4 * rims.length)
    siteDoses.push(siteDose)
  }
  for (let dy = -SHORT_MOVE; dy <= SHORT_MOVE; dy++) {
    for (let dx = -SHORT_MOVE; dx <= SHORT_MOVE; dx++) {
      const { groups, siteChanges } = buildingClass.shortMove(dy * rowLength + dx)
      const rimOf = (sign: number): ArrayLike<number> =>
        groups.find(({ dose }) => sign * dose > 0)?.offsets ?? []
      append(rimOf(-1), rimOf(1), siteChanges[1].dose)
    }
  }
  const { groups, siteChanges } = buildingClass.kernel
  append(groups[0].offsets, groups[0].offsets, siteChanges[0].dose)
  return {
    rims: Int32Array.from(rims),
    rimStarts: Int32Array.from(rimStarts),
    siteDoses: Int32Array.from(siteDoses),
  }
}
