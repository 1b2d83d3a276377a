import { WATER_TOLERANCE } from './curves'
import {
  intervalCount,
  newTiles,
  subproblemOf,
  weightedSum,
  type Intervals,
  type Subproblem,
  type Tiles,
} from './subproblem'

/** Beyond this many, a list of intervals for each site is slower than one that they all share. */
const MOST_OWN_INTERVALS = 500_000

/**
 * A tile whose water stays on one segment of its curve is worth a constant plus so much for each
 * dose, which go to the constant and to the sites' gains. It changes the sites that it is given.
 */
export function withoutLinearTiles(problem: Subproblem): Subproblem {
  const stays = detachSites(problem)
  if (intervalCount(problem) > MOST_OWN_INTERVALS) return problem
  const slopeSums = new Float64Array(stays.length + 1)
  const indexes = new Int32Array(stays.length + 1)
  const constant = problem.constant + sortTiles(problem, stays, slopeSums, indexes)
  if (slopeSums[stays.length] > 0) addToGains(problem, slopeSums)
  const tiles = renumberedTiles(problem.tiles, indexes)
  return subproblemOf(problem, { constant, tiles, intervals: renumberSites(problem, indexes) })
}

/** Where the loss of a site's own tile is known, it goes into the gain. Gives 1 for each other such tile. */
function detachSites({ curves, tiles, sites }: Subproblem): Uint8Array {
  const stays = new Uint8Array(tiles.curves.length)
  for (let site = 0; site < sites.cells.length; site++) {
    const tile = sites.tiles[site]
    if (tile < 0) continue
    const curve = tiles.curves[tile]
    const least = sites.leastIfBuilt[site]
    if (least < Math.min(tiles.most[tile], curves.demandOf(curve)) - WATER_TOLERANCE)
      stays[tile] = 1
    else {
      sites.gains[site] -= curves.worthAt(curve, least)
      sites.tiles[site] = -1
    }
  }
  return stays
}

/**
 * Fills in the prefix sums of the linear tiles' slopes, and of the number of tiles that stay.
 * Returns what the linear ones are worth with their fixed water.
 */
function sortTiles(
  { curves, tiles }: Subproblem,
  stays: Uint8Array,
  slopeSums: Float64Array,
  indexes: Int32Array,
): number {
  let worth = 0
  for (let tile = 0; tile < stays.length; tile++) {
    let slope = 0
    if (tiles.curves[tile] > 0 && !stays[tile]) {
      const segment = curves.segmentAbove(tiles.curves[tile], tiles.least[tile])
      if (tiles.most[tile] > curves.water[segment + 1] + WATER_TOLERANCE) stays[tile] = 1
      else {
        slope = curves.slopes[segment]
        worth += curves.worthOn(segment, tiles.fixedWater[tile])
      }
    }
    slopeSums[tile + 1] = slopeSums[tile] + slope
    indexes[tile + 1] = indexes[tile] + stays[tile]
  }
  return worth
}

function addToGains(problem: Subproblem, slopeSums: Float64Array): void {
  const { gains } = problem.sites
  for (let site = 0; site < gains.length; site++)
    gains[site] += weightedSum(problem, site, slopeSums)
}

/** `indexes` counts the tiles before each that stay. */
function renumberedTiles(old: Tiles, indexes: Int32Array): Tiles {
  const tiles = newTiles(indexes[indexes.length - 1])
  for (let tile = 0; tile < indexes.length - 1; tile++) {
    const index = indexes[tile]
    if (index === indexes[tile + 1]) continue
    tiles.curves[index] = old.curves[tile]
    tiles.fixedWater[index] = old.fixedWater[tile]
    tiles.least[index] = old.least[tile]
    tiles.most[index] = old.most[tile]
    tiles.offered[index] = old.offered[tile]
    tiles.multipliers[index] = old.multipliers[tile]
  }
  return tiles
}

/** Gives each site intervals of its own, which shrink with the tiles, and may join. */
function renumberSites(problem: Subproblem, indexes: Int32Array): Intervals {
  const { firsts, ends, origins, tiles } = problem.sites
  const { limits: oldLimits, doses: oldDoses } = problem.intervals
  const doses = new Float64Array(intervalCount(problem))
  const limits = new Int32Array(2 * doses.length)
  let end = 0
  for (let site = 0; site < firsts.length; site++) {
    const origin = origins[site]
    let at = firsts[site]
    let lastTo = -1
    firsts[site] = end
    for (const oldEnd = ends[site]; at < oldEnd; at++) {
      const from = indexes[(origin + oldLimits[2 * at]) | 0]
      const to = indexes[(origin + oldLimits[2 * at + 1]) | 0]
      if (from === to) continue
      if (lastTo !== from || doses[end - 1] !== oldDoses[at]) {
        limits[2 * end] = from
        doses[end++] = oldDoses[at]
      }
      limits[2 * end - 1] = lastTo = to
    }
    ends[site] = end
    origins[site] = 0
    if (tiles[site] >= 0) tiles[site] = indexes[tiles[site]]
  }
  return { limits, doses }
}
