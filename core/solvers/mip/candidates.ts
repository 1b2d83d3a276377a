import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'
import { eachDose } from '../../scoring/incremental/delta'
import type { PiecewiseCurves } from '../bounds/curves'
import { someSuperset, transposed } from './incidence'

/** A building that might be placed. */
export interface Candidate {
  readonly classIndex: number
  readonly site: number
  /** The worth of the tile under it, as well watered as it could be. */
  readonly cost: number
  /** The cells with a demand that it waters, in rising order, and what each gets. */
  readonly cells: Int32Array
  readonly doses: Float64Array
}

/**
 * A building meets the whole demand of the tile that it stands on, and costs all that the tile is
 * then worth. That comes to the same as losing the tile, and needs no constraint of its own.
 */
export function candidatesOf(
  compiled: CompiledProblem,
  curves: PiecewiseCurves,
  sites: readonly Int32Array[],
): Candidate[] {
  const { curveAt } = curves
  const given = new Float64Array(compiled.raster.cellCount)
  return compiled.classes.flatMap((buildingClass, classIndex) =>
    Array.from(sites[classIndex], (site) => {
      const reached: number[] = []
      eachDose(buildingClass.kernelAt(site), (offset, dose) => {
        const cell = site + offset
        const water = offset === 0 ? Infinity : dose * buildingClass.definition.waterPerLevel
        given[cell] = Math.min(water, curves.demandOf(curveAt[cell]))
        if (given[cell] > 0) reached.push(cell)
      })
      const cells = new Int32Array(reached).sort()
      const cost = curves.worthAt(curveAt[site], curves.demandOf(curveAt[site]))
      return {
        classIndex,
        site,
        cost,
        cells,
        doses: Float64Array.from(cells, (cell) => given[cell]),
      }
    }),
  )
}

/** Drops each candidate that another matches tile for tile at no more cost. One watering must do. */
export function undominated(candidates: readonly Candidate[], cells: number): Candidate[] {
  const sets = candidates.map((candidate) => candidate.cells)
  const holders = transposed(sets, cells)
  const isBetter = (other: number, index: number): boolean => {
    const saving = candidates[index].cost - candidates[other].cost
    return saving >= 0 && (saving > 0 || sets[other].length > sets[index].length || other < index)
  }
  return candidates.filter(
    (_, index) =>
      sets[index].length > 0 &&
      !someSuperset(sets, holders, index, (other) => isBetter(other, index)),
  )
}

/** Drops from a cover each tile that is served whenever some other tile is. */
export function withoutImpliedTiles(candidates: readonly Candidate[], cells: number): Candidate[] {
  const sets = candidates.map((candidate) => candidate.cells)
  const servers = transposed(sets, cells)
  const isImplied = new Uint8Array(cells)
  for (let cell = 0; cell < cells; cell++) {
    if (isImplied[cell]) continue
    someSuperset(servers, sets, cell, (other) => {
      isImplied[other] = 1
      return false
    })
  }
  return candidates.map((candidate) => {
    const needed = candidate.cells.filter((cell) => !isImplied[cell])
    return { ...candidate, cells: needed, doses: new Float64Array(needed.length).fill(1) }
  })
}
