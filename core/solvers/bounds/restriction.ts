import { withoutLinearTiles } from './linear-tiles'
import {
  eachTileOf,
  newSites,
  newTiles,
  subproblemOf,
  type Allotment,
  type Region,
  type Sites,
  type Subproblem,
} from './subproblem'
import { findWaterRanges } from './water-ranges'

/** A region of a subproblem to be, as indexes in the sites of its parent. */
export interface Selection extends Allotment {
  readonly sites: Int32Array
}

/** A literal, for the same reason as in `subproblemOf`. */
export function selectionOf(
  allotment: Allotment,
  sites: Int32Array,
  count: number | undefined = allotment.count,
): Selection {
  const { classIndex, leastDose, mostDose } = allotment
  return { classIndex, count, leastDose, mostDose, sites }
}

/**
 * The subproblem of these selections, with all that they decide taken out; none if they leave no
 * layout. With `isKept`, the other tiles and the parent's constant count for nothing.
 */
export function restricted(
  parent: Subproblem,
  selections: readonly Selection[],
  isKept?: (tile: number) => boolean,
): Subproblem | undefined {
  const split = splitOffFixed(parent, selections)
  if (!split) return undefined
  const tiles = newTiles(parent.tiles.curves.length)
  tiles.curves.set(
    isKept
      ? parent.tiles.curves.map((curve, tile) => (isKept(tile) ? curve : 0))
      : parent.tiles.curves,
  )
  tiles.fixedWater.set(parent.tiles.fixedWater)
  tiles.multipliers.set(parent.tiles.multipliers)

  const fixed = {
    sites: isKept ? [] : parent.fixed.sites.slice(),
    classes: isKept ? [] : parent.fixed.classes.slice(),
  }
  let constant = isKept ? 0 : parent.constant
  for (const { sites, classIndex } of split.full) {
    for (const site of sites) {
      fixed.sites.push(parent.sites.cells[site])
      fixed.classes.push(classIndex)
      constant += parent.sites.gains[site]
      eachTileOf(parent, site, (tile, dose) => (tiles.fixedWater[tile] += dose))
      if (parent.sites.tiles[site] >= 0) tiles.curves[parent.sites.tiles[site]] = 0
    }
  }
  const sites = newSites(sizeOf(split.open))
  const regions = regionsOf(split.open)
  split.open.forEach((one, at) => copySites(parent.sites, one.sites, sites, regions[at].first))
  const problem = subproblemOf(parent, { constant, fixed, tiles, sites, regions })
  findWaterRanges(problem)
  return withoutLinearTiles(problem)
}

/** A selection with as many sites as buildings is decided, and takes its cells from the others. */
function splitOffFixed(
  { sites: { cells } }: Subproblem,
  selections: readonly Selection[],
): { full: Selection[]; open: Selection[] } | undefined {
  const full: Selection[] = []
  let open = selections.filter(({ count, sites }) => (count ?? sites.length) > 0)
  for (;;) {
    if (open.some(({ count = 0, sites }) => count > sites.length)) return undefined
    const next = open.find(({ count, sites }) => count === sites.length)
    if (!next) return { full, open }
    full.push(next)
    const taken = new Set(next.sites.map((site) => cells[site]))
    open = open
      .filter((other) => other !== next)
      .map((other) =>
        other.classIndex === next.classIndex
          ? other
          : selectionOf(
              other,
              other.sites.filter((site) => !taken.has(cells[site])),
            ),
      )
  }
}

function regionsOf(selections: readonly Selection[]): Region[] {
  const regions: Region[] = []
  let first = 0
  for (const { sites, classIndex, count, leastDose, mostDose } of selections) {
    regions.push({ classIndex, count, leastDose, mostDose, first, end: (first += sites.length) })
  }
  return regions
}

function copySites(from: Sites, chosen: Int32Array, to: Sites, first: number): void {
  for (let at = 0, copy = first; at < chosen.length; at++, copy++) {
    const site = chosen[at]
    to.cells[copy] = from.cells[site]
    to.tiles[copy] = from.tiles[site]
    to.gains[copy] = from.gains[site]
    to.shares[copy] = from.shares[site]
    to.firsts[copy] = from.firsts[site]
    to.ends[copy] = from.ends[site]
    to.origins[copy] = from.origins[site]
  }
}

export function allSitesOf({ regions }: Subproblem): Selection[] {
  return regions.map((region) =>
    selectionOf(
      region,
      new Int32Array(region.end - region.first).map((_, at) => region.first + at),
    ),
  )
}

export function sizeOf(selections: readonly Selection[]): number {
  return selections.reduce((sum, { sites }) => sum + sites.length, 0)
}
