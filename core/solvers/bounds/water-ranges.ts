import type { Region, Subproblem } from './subproblem'

/** The least and the most water that each tile gets in any layout of a subproblem. */
export interface WaterRanges {
  readonly least: Float64Array
  readonly most: Float64Array
  /** By site: the least that its tile gets when a building stands there. */
  readonly leastIfBuilt: Float64Array
}

/** For each tile from `first` up to `end`, how many of a region's sites reach it. */
export interface ReachCounts {
  readonly counts: Int32Array
  readonly first: number
  readonly end: number
}

export function waterRangesOf(
  problem: Subproblem,
  visit?: (region: Region, reach: ReachCounts) => void,
): WaterRanges {
  const { tiles, sites } = problem
  const least = tiles.fixedWater.slice()
  const most = least.slice()
  const leastIfBuilt = new Float64Array(sites.cells.length)
  const counts = new Int32Array(least.length + 1)
  for (const region of problem.regions) {
    const reach = countReach(problem, region, counts)
    const { leastDose, mostDose, count } = region
    const size = region.end - region.first
    // The buildings that find no room on the sites out of a tile's reach must be within it.
    const spare = size - (count ?? 0)
    for (let tile = reach.first; tile < reach.end; tile++) {
      if (counts[tile] > spare) least[tile] += (counts[tile] - spare) * leastDose
      most[tile] += Math.min(counts[tile], count ?? size) * mostDose
    }
    for (let site = region.first; site < region.end; site++) {
      const tile = sites.tiles[site]
      if (tile >= 0) leastIfBuilt[site] = mostDose - (counts[tile] > spare ? leastDose : 0)
    }
    visit?.(region, reach)
    counts.fill(0, reach.first, reach.end + 1)
  }
  for (let site = 0; site < leastIfBuilt.length; site++) {
    if (sites.tiles[site] >= 0) leastIfBuilt[site] += least[sites.tiles[site]]
  }
  return { least, most, leastIfBuilt }
}

function countReach(
  { sites, intervals }: Subproblem,
  region: Region,
  counts: Int32Array,
): ReachCounts {
  const { limits } = intervals
  let first = counts.length - 1
  let end = 0
  for (let site = region.first; site < region.end; site++) {
    const origin = sites.origins[site]
    for (let at = sites.firsts[site]; at < sites.ends[site]; at++) {
      const from = origin + limits[2 * at]
      const to = origin + limits[2 * at + 1]
      counts[from]++
      counts[to]--
      if (from < first) first = from
      if (to > end) end = to
    }
  }
  for (let tile = first + 1; tile <= end; tile++) counts[tile] += counts[tile - 1]
  return { counts, first, end }
}
