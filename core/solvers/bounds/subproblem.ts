import type { Kernel } from '../../scoring/incremental/building-class'
import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'
import { emptyLayout, type Layout } from '../../scoring/incremental/evaluator'
import { intervalsOf } from '../../scoring/prefix-sums'
import { coverSites } from '../construction/cover-sites'
import { PiecewiseCurves } from './curves'

/** Past this many cells, lamps are valued as if there were no walls, which is looser but true. */
const MOST_SHADED_CELLS = 8_000_000
/** A dry tile costs a cover this many buildings. One would do, but more rules out sooner. */
const DRY_PENALTY = 16

/**
 * Some of the layouts of a problem, with only the tiles and sites that are still undecided. With
 * x[s] 1 where a building stands on site s, a layout's sum is
 *
 *     constant  +  Σ gain[s] · x[s]  +  Σ over tiles t with no building on them  of  worth[t](water[t])
 *     water[t]  =  fixedWater[t]  +  Σ dose[s, t] · x[s]
 *
 * and each region takes exactly its count of buildings. A building also gives its own tile a dose.
 * That changes no sum, since the tile is lost, and it leaves no hole in its reach.
 */
export interface Subproblem {
  readonly curves: PiecewiseCurves
  /** Every tile has to be served. */
  readonly isCover: boolean
  readonly constant: number
  /** The buildings that all of these layouts have. */
  readonly fixed: Layout
  readonly tiles: Tiles
  readonly sites: Sites
  readonly intervals: Intervals
  readonly regions: readonly Region[]
}

export interface Tiles {
  readonly curves: Int32Array
  readonly fixedWater: Float64Array
  /** The least and the most water in any of these layouts. */
  readonly least: Float64Array
  readonly most: Float64Array
  /** The water that it would get from a building on every site. */
  readonly offered: Float64Array
  /** Where the relaxation starts from, and what it leaves. */
  readonly multipliers: Float64Array
}

export interface Sites {
  readonly cells: Int32Array
  /** The tile that a building takes; -1 where the loss of it is known, and is part of the gain. */
  readonly tiles: Int32Array
  readonly gains: Float64Array
  /** The least water that its tile gets when a building stands there. */
  readonly leastIfBuilt: Float64Array
  /** x[s] in the relaxation, from 0 to 1. */
  readonly shares: Float64Array
  /** A site reaches the intervals from its first up to its end, each shifted by its origin. */
  readonly firsts: Int32Array
  readonly ends: Int32Array
  readonly origins: Int32Array
}

/** Rows of consecutive tiles that get one dose. */
export interface Intervals {
  /** Two for each: its first tile, and the one after its last. */
  readonly limits: Int32Array
  readonly doses: Float64Array
}

/** Buildings of one class, to be placed on some sites. */
export interface Allotment {
  readonly classIndex: number
  /** Undefined for a cover, which takes any number. */
  readonly count: number | undefined
  readonly leastDose: number
  readonly mostDose: number
}

export interface Region extends Allotment {
  /** Its sites are those from `first` up to `end`. */
  readonly first: number
  readonly end: number
}

/**
 * V8 gives each spread object a shape of its own, and compiles the loops that read it anew for each
 * shape, which took as long as a whole proof. So every subproblem is made by this one literal.
 */
export function subproblemOf(parts: Subproblem, changes: Partial<Subproblem> = {}): Subproblem {
  return {
    curves: parts.curves,
    isCover: parts.isCover,
    constant: changes.constant ?? parts.constant,
    fixed: changes.fixed ?? parts.fixed,
    tiles: changes.tiles ?? parts.tiles,
    sites: changes.sites ?? parts.sites,
    intervals: changes.intervals ?? parts.intervals,
    regions: changes.regions ?? parts.regions,
  }
}

export function newTiles(count: number): Tiles {
  return {
    curves: new Int32Array(count),
    fixedWater: new Float64Array(count),
    least: new Float64Array(count),
    most: new Float64Array(count),
    offered: new Float64Array(count),
    multipliers: new Float64Array(count),
  }
}

export function newSites(count: number): Sites {
  return {
    cells: new Int32Array(count),
    tiles: new Int32Array(count),
    gains: new Float64Array(count),
    leastIfBuilt: new Float64Array(count),
    shares: new Float64Array(count),
    firsts: new Int32Array(count),
    ends: new Int32Array(count),
    origins: new Int32Array(count),
  }
}

/** All the layouts of a sum or a cover. Every cell is a tile, so that sites can share intervals. */
export function wholeProblem(compiled: CompiledProblem): Subproblem {
  const { classes, raster, form } = compiled
  const isCover = form === 'cover'
  const curves = new PiecewiseCurves(compiled, isCover ? DRY_PENALTY : 1)
  const cells = isCover ? coverSites(compiled) : compiled.sites
  const sites = newSites(classes.length * cells.length)
  const limits: number[] = []
  const doses: number[] = []

  const regions = classes.map((buildingClass, classIndex): Region => {
    const { kernel, coveredOffsets, isShaded, definition } = buildingClass
    const groupDoses = kernel.groups.map(({ dose }) => dose * definition.waterPerLevel)
    const mostDose = Math.max(...groupDoses)
    const append = ({ groups }: Kernel): [number, number] => {
      const first = doses.length
      groups.forEach(({ offsets }, group) => {
        const dose = groupDoses[group]
        const isOwn = group === groupDoses.indexOf(mostDose)
        limits.push(...intervalsOf(isOwn ? Int32Array.of(0, ...offsets).sort() : offsets))
        while (2 * doses.length < limits.length) doses.push(dose)
      })
      return [first, doses.length]
    }
    const onOpenGround = append(kernel)
    const isTraced = isShaded && cells.length * coveredOffsets.length <= MOST_SHADED_CELLS
    const first = classIndex * cells.length
    cells.forEach((cell, at) => {
      const site = first + at
      const own = isTraced ? buildingClass.kernelAt(cell) : kernel
      const range = own === kernel ? onOpenGround : append(own)
      sites.cells[site] = sites.origins[site] = cell
      sites.tiles[site] = isCover || curves.curveAt[cell] === 0 ? -1 : cell
      sites.gains[site] = isCover ? -1 : 0
      sites.firsts[site] = range[0]
      sites.ends[site] = range[1]
    })
    const count = isCover ? undefined : buildingClass.count
    const leastDose = Math.min(...groupDoses)
    return { classIndex, count, leastDose, mostDose, first, end: first + cells.length }
  })

  const tiles = newTiles(raster.cellCount)
  tiles.curves.set(curves.curveAt)
  tiles.most.fill(Infinity)
  return subproblemOf({
    curves,
    isCover,
    constant: 0,
    fixed: emptyLayout(),
    tiles,
    sites,
    intervals: { limits: Int32Array.from(limits), doses: Float64Array.from(doses) },
    regions,
  })
}

/** Σ dose[s, t] · value[t] for one site, given the prefix sums of the values. */
export function weightedSum(
  { sites, intervals }: Subproblem,
  site: number,
  sums: Float64Array,
): number {
  const { limits, doses } = intervals
  const origin = sites.origins[site]
  let sum = 0
  for (let at = sites.firsts[site], end = sites.ends[site]; at < end; at++) {
    sum +=
      doses[at] * (sums[(origin + limits[2 * at + 1]) | 0] - sums[(origin + limits[2 * at]) | 0])
  }
  return sum
}

/** Adds a share of a site's doses to `differences`, whose prefix sums are the water of each tile. */
export function addDoses(
  { sites, intervals }: Subproblem,
  site: number,
  share: number,
  differences: Float64Array,
): void {
  const { limits, doses } = intervals
  const origin = sites.origins[site]
  for (let at = sites.firsts[site], end = sites.ends[site]; at < end; at++) {
    differences[origin + limits[2 * at]] += share * doses[at]
    differences[origin + limits[2 * at + 1]] -= share * doses[at]
  }
}

export function intervalCount({ sites }: Pick<Subproblem, 'sites'>): number {
  let count = 0
  for (let site = 0; site < sites.cells.length; site++)
    count += sites.ends[site] - sites.firsts[site]
  return count
}

/** A layout of a subproblem, with its sum. */
export interface Solution {
  readonly layout: Layout
  readonly sum: number
}

/** The layout with these sites of each region; none if two of them are one cell. */
export function solutionOf(problem: Subproblem, chosen: readonly number[][]): Solution | undefined {
  const { curves, tiles, sites, regions, fixed } = problem
  const layout = { sites: [...fixed.sites], classes: [...fixed.classes] }
  const differences = new Float64Array(tiles.curves.length + 1)
  const isBuiltOn = new Uint8Array(tiles.curves.length)
  let sum = problem.constant
  regions.forEach(({ classIndex }, region) => {
    for (const site of chosen[region]) {
      layout.sites.push(sites.cells[site])
      layout.classes.push(classIndex)
      addDoses(problem, site, 1, differences)
      if (sites.tiles[site] >= 0) isBuiltOn[sites.tiles[site]] = 1
      sum += sites.gains[site]
    }
  })
  if (new Set(layout.sites).size < layout.sites.length) return undefined
  for (let tile = 0, water = 0; tile < isBuiltOn.length; tile++) {
    water += differences[tile]
    if (!isBuiltOn[tile]) sum += curves.worthAt(tiles.curves[tile], tiles.fixedWater[tile] + water)
  }
  return { layout, sum }
}

/** If so, the intervals of each site are in rising order. */
export function hasEqualDoses({ regions }: Subproblem): boolean {
  return regions.every(({ leastDose, mostDose }) => leastDose === mostDose)
}

export function eachTileOf(
  { sites, intervals: { limits, doses } }: Subproblem,
  site: number,
  visit: (tile: number, dose: number) => unknown,
): void {
  const origin = sites.origins[site]
  for (let at = sites.firsts[site]; at < sites.ends[site]; at++) {
    for (let tile = limits[2 * at]; tile < limits[2 * at + 1]; tile++)
      visit(origin + tile, doses[at])
  }
}

export function reachesTile(
  { sites, intervals: { limits } }: Subproblem,
  site: number,
  tile: number,
): boolean {
  const offset = tile - sites.origins[site]
  for (let at = sites.firsts[site]; at < sites.ends[site]; at++) {
    if (limits[2 * at] <= offset && offset < limits[2 * at + 1]) return true
  }
  return false
}

export function tileCountOf({ sites, intervals: { limits } }: Subproblem, site: number): number {
  let size = 0
  for (let at = sites.firsts[site]; at < sites.ends[site]; at++)
    size += limits[2 * at + 1] - limits[2 * at]
  return size
}

/** Whether it takes any number of buildings. */
export function isFree({ regions }: Subproblem): boolean {
  return regions.some(({ count }) => count === undefined)
}
