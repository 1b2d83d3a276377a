import { WATER_TOLERANCE } from './curves'
import {
  addDoses,
  intervalCount,
  newSites,
  subproblemOf,
  weightedSum,
  type Allotment,
  type Region,
  type Subproblem,
} from './subproblem'
import { waterRangesOf } from './water-ranges'

/** Beyond this many, a list of intervals for each site is slower than one that they all share. */
const MOST_OWN_INTERVALS = 500_000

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
  const curves = parent.tiles.curves.slice()
  if (isKept) for (let tile = 0; tile < curves.length; tile++) if (!isKept(tile)) curves[tile] = 0

  const fixed = {
    sites: isKept ? [] : [...parent.fixed.sites],
    classes: isKept ? [] : [...parent.fixed.classes],
  }
  let constant = isKept ? 0 : parent.constant
  const fixedWater = new Float64Array(curves.length + 1)
  for (const { sites, classIndex } of split.full) {
    for (const site of sites) {
      fixed.sites.push(parent.sites.cells[site])
      fixed.classes.push(classIndex)
      constant += parent.sites.gains[site]
      addDoses(parent, site, 1, fixedWater)
      if (parent.sites.tiles[site] >= 0) curves[parent.sites.tiles[site]] = 0
    }
  }
  for (let tile = 0, water = 0; tile < curves.length; tile++) {
    water += fixedWater[tile]
    fixedWater[tile] = parent.tiles.fixedWater[tile] + water
  }
  const tiles = {
    curves,
    fixedWater: fixedWater.subarray(0, -1),
    multipliers: parent.tiles.multipliers,
  }
  return withoutLinearTiles(
    subproblemOf(parent, { constant, fixed, tiles, ...gathered(parent, split.open) }),
  )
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

function gathered(
  { sites: from }: Subproblem,
  selections: readonly Selection[],
): Pick<Subproblem, 'sites' | 'regions'> {
  const sites = newSites(sizeOf(selections))
  let end = 0
  const regions = selections.map(
    ({ sites: chosen, classIndex, count, leastDose, mostDose }): Region => {
      const first = end
      for (let at = 0; at < chosen.length; at++, end++) {
        const site = chosen[at]
        sites.cells[end] = from.cells[site]
        sites.tiles[end] = from.tiles[site]
        sites.gains[end] = from.gains[site]
        sites.shares[end] = from.shares[site]
        sites.firsts[end] = from.firsts[site]
        sites.ends[end] = from.ends[site]
        sites.origins[end] = from.origins[site]
      }
      return { classIndex, count, leastDose, mostDose, first, end }
    },
  )
  return { sites, regions }
}

/**
 * A tile whose water stays on one segment of its curve is worth a constant plus so much for each
 * dose, which go to the constant and to the sites' gains. It changes the sites that it is given.
 */
function withoutLinearTiles(problem: Subproblem): Subproblem {
  const { curves, tiles, sites } = problem
  const { least, most, leastIfBuilt } = waterRangesOf(problem)
  const stays = new Uint8Array(least.length)
  for (let site = 0; site < leastIfBuilt.length; site++) {
    const tile = sites.tiles[site]
    if (tile < 0) continue
    const curve = tiles.curves[tile]
    if (leastIfBuilt[site] < Math.min(most[tile], curves.demandOf(curve)) - WATER_TOLERANCE) {
      stays[tile] = 1
    } else {
      sites.gains[site] -= curves.worthAt(curve, leastIfBuilt[site])
      sites.tiles[site] = -1
    }
  }
  if (intervalCount(problem) > MOST_OWN_INTERVALS) {
    const multipliers = tiles.multipliers.slice()
    return subproblemOf(problem, {
      tiles: { curves: tiles.curves, fixedWater: tiles.fixedWater, multipliers },
    })
  }

  let { constant } = problem
  const slopeSums = new Float64Array(least.length + 1)
  const indexes = new Int32Array(least.length + 1)
  for (let tile = 0; tile < least.length; tile++) {
    let slope = 0
    if (tiles.curves[tile] > 0 && !stays[tile]) {
      const segment = curves.segmentAbove(tiles.curves[tile], least[tile])
      if (most[tile] > curves.water[segment + 1] + WATER_TOLERANCE) stays[tile] = 1
      else {
        slope = curves.slopes[segment]
        constant += curves.worthOn(segment, tiles.fixedWater[tile])
      }
    }
    slopeSums[tile + 1] = slopeSums[tile] + slope
    indexes[tile + 1] = indexes[tile] + stays[tile]
  }
  if (slopeSums[least.length] > 0) {
    for (let site = 0; site < leastIfBuilt.length; site++) {
      sites.gains[site] += weightedSum(problem, site, slopeSums)
    }
  }
  return subproblemOf(problem, { constant, ...renumbered(problem, indexes) })
}

/** `indexes` counts the tiles before each that stay. Intervals shrink with them, and may join. */
function renumbered(
  problem: Subproblem,
  indexes: Int32Array,
): Pick<Subproblem, 'tiles' | 'intervals'> {
  const { sites, intervals: old } = problem
  const size = indexes[indexes.length - 1]
  const tiles = {
    curves: new Int32Array(size),
    fixedWater: new Float64Array(size),
    multipliers: new Float64Array(size),
  }
  for (let tile = 0; tile < indexes.length - 1; tile++) {
    const index = indexes[tile]
    if (index === indexes[tile + 1]) continue
    tiles.curves[index] = problem.tiles.curves[tile]
    tiles.fixedWater[index] = problem.tiles.fixedWater[tile]
    tiles.multipliers[index] = problem.tiles.multipliers[tile]
  }

  const doses = new Float64Array(intervalCount(problem))
  const limits = new Int32Array(2 * doses.length)
  let end = 0
  for (let site = 0; site < sites.cells.length; site++) {
    const first = end
    const origin = sites.origins[site]
    for (let at = sites.firsts[site]; at < sites.ends[site]; at++) {
      const from = indexes[origin + old.limits[2 * at]]
      const to = indexes[origin + old.limits[2 * at + 1]]
      if (from === to) continue
      const joins = end > first && limits[2 * end - 1] === from && doses[end - 1] === old.doses[at]
      if (!joins) {
        limits[2 * end] = from
        doses[end++] = old.doses[at]
      }
      limits[2 * end - 1] = to
    }
    sites.firsts[site] = first
    sites.ends[site] = end
    sites.origins[site] = 0
    if (sites.tiles[site] >= 0) sites.tiles[site] = indexes[sites.tiles[site]]
  }
  return {
    tiles,
    intervals: { limits: limits.subarray(0, 2 * end), doses: doses.subarray(0, end) },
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
