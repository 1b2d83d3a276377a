import { hasDemand, type CompiledProblem } from '../../scoring/incremental/compiled-problem'
import { PiecewiseCurves } from '../bounds/curves'
import { candidatesOf, undominated, withoutImpliedTiles, type Candidate } from './candidates'
import { connectedComponents, transposed } from './incidence'
import { MipModel } from './model'

/** A piece of a problem that can be solved alone. Its first columns are its candidates. */
export interface Component {
  readonly candidates: readonly Candidate[]
  readonly mip: MipModel
}

export interface Reduction {
  /** Smallest first. */
  readonly components: readonly Component[]
  /** The sum with no building placed, to which the components add. */
  readonly constant: number
}

/** The smallest model that has the problem's optimum on these sites; none if they admit no layout. */
export function reduced(
  compiled: CompiledProblem,
  sites: readonly Int32Array[],
): Reduction | undefined {
  const curves = new PiecewiseCurves(compiled)
  const candidates = candidatesOf(compiled, curves, sites)
  return compiled.form === 'cover'
    ? reducedCover(compiled, candidates)
    : reducedSum(compiled, curves, candidates)
}

/**
 *     minimize    Σ x[s]
 *     subject to  Σ x[s] over the sites that serve t  ≥ 1     for each dry tile t
 */
function reducedCover(compiled: CompiledProblem, all: readonly Candidate[]): Reduction | undefined {
  const { cellCount: cells } = compiled.raster
  const isServed = new Uint8Array(cells)
  for (const candidate of all) for (const cell of candidate.cells) isServed[cell] = 1
  if (compiled.tiles.some((tile) => !isServed[tile] && hasDemand(compiled, compiled.levels[tile])))
    return undefined

  let candidates = undominated(all, cells)
  for (let before = Infinity; candidates.length < before;) {
    before = candidates.length
    candidates = undominated(withoutImpliedTiles(candidates, cells), cells)
  }
  const components = connectedComponents(
    candidates.map((candidate) => candidate.cells),
    cells,
  )
    .sort((a, b) => a.length - b.length)
    .map((indexes) => coverComponent(indexes.map((index) => candidates[index])))
  return { components, constant: 0 }
}

function coverComponent(candidates: readonly Candidate[]): Component {
  const mip = new MipModel()
  const servers = new Map<number, number[]>()
  for (const { cells } of candidates) {
    const column = mip.addColumn(-1, 1, true)
    for (const cell of cells) {
      if (!servers.has(cell)) servers.set(cell, [])
      servers.get(cell)?.push(column)
    }
  }
  for (const columns of servers.values()) mip.addRow(1, Infinity, columns)
  return { candidates, mip }
}

/**
 * With x[s] 0 or 1 for each candidate, and y[g, k] the water on segment k of the curve of group g:
 *
 *     maximize    Σ tiles[g] · slope[g, k] · y[g, k]  −  Σ cost[s] · x[s]
 *     subject to  Σ y[g, k] ≤ Σ dose[s, g] · x[s]     for each group of tiles
 *                 Σ x[s] = count                      for each class
 *                 Σ x[s] ≤ 1                          for each site that classes share
 */
function reducedSum(
  compiled: CompiledProblem,
  curves: PiecewiseCurves,
  all: readonly Candidate[],
): Reduction {
  const { levels, worth, tiles, classes, levelsPerCurve, raster } = compiled
  // A building that adds nothing must still stand somewhere, so it can only be left out of the
  // model while there is bare ground for it.
  const hasBareGround =
    compiled.sites.filter((site) => levels[site] < levelsPerCurve).length >= compiled.count
  const isCovering =
    classes.length === 1 && tiles.every((tile) => curves.demandOf(curves.curveAt[tile]) <= 1)
  const mayLeaveOut = hasBareGround && isCovering && worth.every((value) => value >= 0)
  const candidates = mayLeaveOut ? undominated(all, raster.cellCount) : all

  const mip = new MipModel()
  const columns = candidates.map(({ cost }) => mip.addColumn(-cost, 1, true))
  classes.forEach(({ count }, classIndex) => {
    const own = columns.filter((column) => candidates[column].classIndex === classIndex)
    mip.addRow(mayLeaveOut ? 0 : count, count, own)
  })
  const sites = candidates.map(({ site }) => Int32Array.of(site))
  for (const rivals of transposed(sites, raster.cellCount)) {
    if (rivals.length > 1) mip.addRow(0, 1, rivals)
  }
  for (const group of tileGroupsOf(curves, candidates)) addTileGroup(mip, curves, group)
  const constant = tiles.reduce((sum, tile) => sum + worth[levels[tile]], 0)
  return { components: [{ candidates, mip }], constant }
}

/** Tiles of one curve that get the same water from the same candidates, and so count as one. */
interface TileGroup {
  readonly curve: number
  readonly columns: Int32Array
  readonly doses: readonly number[]
  tiles: number
}

function tileGroupsOf(
  { curveAt }: PiecewiseCurves,
  candidates: readonly Candidate[],
): Iterable<TileGroup> {
  const groups = new Map<string, TileGroup>()
  const nextOf = new Int32Array(candidates.length)
  transposed(
    candidates.map(({ cells }) => cells),
    curveAt.length,
  ).forEach((columns, cell) => {
    if (columns.length === 0) return
    const doses = Array.from(columns, (column) => candidates[column].doses[nextOf[column]++])
    const key = `${curveAt[cell]} ${columns.join()} ${doses.join()}`
    const group = groups.get(key) ?? { curve: curveAt[cell], columns, doses, tiles: 0 }
    group.tiles++
    groups.set(key, group)
  })
  return groups.values()
}

/** One column for each straight segment of the curve. It is concave, so they fill in order. */
function addTileGroup(
  mip: MipModel,
  curves: PiecewiseCurves,
  { curve, columns, doses, tiles }: TileGroup,
): void {
  const { water, slopes } = curves
  const supply = doses.reduce((sum, dose) => sum + dose)
  const segments: number[] = []
  for (let at = curve; slopes[at] > 0 && water[at] < supply; at++) {
    segments.push(mip.addColumn(tiles * slopes[at], water[at + 1] - water[at], false))
  }
  mip.addRow(0, Infinity, [...columns, ...segments], [...doses, ...segments.map(() => -1)])
}
