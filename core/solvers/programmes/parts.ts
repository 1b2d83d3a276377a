import { hasDemand, type CompiledProblem } from '../../scoring/incremental/compiled-problem'
import { mostSupply } from '../bounds/prices'
import { connectedParts, transposed } from './incidence'
import { optionsOf, demandAt, undominated, withoutImpliedTiles, type Option } from './options'
import { Programme } from './programme'

/** A piece of a problem that can be solved alone. Its first columns are its options. */
export interface Part {
  readonly options: readonly Option[]
  readonly programme: Programme
}

export interface Reduction {
  /** Smallest first. */
  readonly parts: readonly Part[]
  /** The sum with no building placed, to which the parts add. */
  readonly constant: number
}

/** The smallest programme that has the problem's optimum on these sites; none if they admit no layout. */
export function reduced(
  compiled: CompiledProblem,
  sites: readonly Int32Array[],
): Reduction | undefined {
  const options = optionsOf(compiled, sites)
  return compiled.form === 'cover' ? reducedCover(compiled, options) : reducedSum(compiled, options)
}

function reducedCover(compiled: CompiledProblem, all: readonly Option[]): Reduction | undefined {
  const { cellCount: cells } = compiled.raster
  const isServed = new Uint8Array(cells)
  for (const option of all) for (const cell of option.cells) isServed[cell] = 1
  if (compiled.tiles.some((tile) => !isServed[tile] && hasDemand(compiled, compiled.levels[tile])))
    return undefined

  let options = undominated(all, cells)
  for (let before = Infinity; options.length < before;) {
    before = options.length
    options = undominated(withoutImpliedTiles(options, cells), cells)
  }
  const parts = connectedParts(
    options.map((option) => option.cells),
    cells,
  )
    .sort((a, b) => a.length - b.length)
    .map((curveIndexes) => coverPart(curveIndexes.map((index) => options[index])))
  return { parts, constant: 0 }
}

function coverPart(options: readonly Option[]): Part {
  const programme = new Programme()
  const servers = new Map<number, number[]>()
  for (const { cells } of options) {
    const column = programme.addColumn(-1, 1, true)
    for (const cell of cells) {
      if (!servers.has(cell)) servers.set(cell, [])
      servers.get(cell)?.push(column)
    }
  }
  for (const columns of servers.values()) programme.addRow(1, Infinity, columns)
  return { options, programme }
}

function reducedSum(compiled: CompiledProblem, all: readonly Option[]): Reduction {
  const { levels, worth, tiles, classes, levelsPerCurve, raster } = compiled
  // A building that adds nothing must still stand somewhere, so it can only be left out of the
  // programme while there is bare ground for it.
  const hasBareGround =
    compiled.sites.filter((site) => levels[site] < levelsPerCurve).length >= compiled.count
  const isCovering =
    classes.length === 1 && tiles.every((tile) => !hasDemand(compiled, levels[tile] + 1))
  const mayLeaveOut = hasBareGround && isCovering && worth.every((value) => value >= 0)
  const options = mayLeaveOut ? undominated(all, raster.cellCount) : all

  const programme = new Programme()
  const columns = options.map(({ cost }) => programme.addColumn(-cost, 1, true))
  classes.forEach(({ count }, classIndex) => {
    const own = columns.filter((column) => options[column].classIndex === classIndex)
    programme.addRow(mayLeaveOut ? 0 : count, count, own)
  })
  const sites = options.map(({ site }) => Int32Array.of(site))
  for (const rivals of transposed(sites, raster.cellCount)) {
    if (rivals.length > 1) programme.addRow(0, 1, rivals)
  }
  const most = mostSupply(compiled)
  for (const patch of patchesOf(compiled, options)) addPatch(programme, compiled, patch, most)
  const constant = tiles.reduce((sum, tile) => sum + worth[levels[tile]], 0)
  return { parts: [{ options, programme }], constant }
}

/** Tiles at one level that get the same water from the same options, and so count as one. */
interface Patch {
  readonly level: number
  readonly columns: Int32Array
  readonly doses: readonly number[]
  tiles: number
}

function patchesOf(
  { levels, raster }: CompiledProblem,
  options: readonly Option[],
): Iterable<Patch> {
  const patches = new Map<string, Patch>()
  const nextOf = new Int32Array(options.length)
  transposed(
    options.map(({ cells }) => cells),
    raster.cellCount,
  ).forEach((columns, cell) => {
    if (columns.length === 0) return
    const doses = Array.from(columns, (column) => options[column].doses[nextOf[column]++])
    const key = `${levels[cell]} ${columns.join()} ${doses.join()}`
    const patch = patches.get(key) ?? { level: levels[cell], columns, doses, tiles: 0 }
    patch.tiles++
    patches.set(key, patch)
  })
  return patches.values()
}

/** One column for each straight stretch of the curve. It is concave, so they fill in order. */
function addPatch(
  programme: Programme,
  compiled: CompiledProblem,
  patch: Patch,
  most: number,
): void {
  const { level, columns, doses, tiles } = patch
  const riseAt = (water: number): number =>
    compiled.worth[level + water + 1] - compiled.worth[level + water]
  const supply = doses.reduce((sum, dose) => sum + dose)
  const demand = demandAt(compiled, level, Math.min(most, supply))
  const stretches: number[] = []
  for (let start = 0, end = 1; start < demand; start = end++) {
    while (end < demand && Math.abs(riseAt(end) - riseAt(start)) < 1e-9 * riseAt(start)) end++
    stretches.push(programme.addColumn(tiles * riseAt(start), end - start, false))
  }
  programme.addRow(0, Infinity, [...columns, ...stretches], [...doses, ...stretches.map(() => -1)])
}
