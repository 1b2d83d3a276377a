import type { Region, Subproblem } from './subproblem'

/** Sets the least and the most water that each tile gets in any layout, and `leastIfBuilt`. */
export function findWaterRanges(problem: Subproblem): void {
  const { tiles, sites, regions } = problem
  tiles.least.set(tiles.fixedWater)
  tiles.most.set(tiles.fixedWater)
  const counts = new Int32Array(tiles.curves.length + 1)
  regions.forEach((region) => addRegion(problem, region, counts))
  for (let site = 0; site < sites.cells.length; site++) {
    if (sites.tiles[site] >= 0) sites.leastIfBuilt[site] += tiles.least[sites.tiles[site]]
  }
}

/** `counts` is all zeros, before and after. */
function addRegion(problem: Subproblem, region: Region, counts: Int32Array): void {
  const { sites, tiles } = problem
  const { least, most, offered } = tiles
  const { leastDose, mostDose } = region
  const size = region.end - region.first
  const mostBuildings = region.count ?? size
  // The buildings that find no room on the sites out of a tile's reach must be within it.
  const spare = size - (region.count ?? 0)
  const { first, end } = markReach(problem, region, counts)
  for (let tile = first, count = 0; tile < end; tile++) {
    counts[tile] = count += counts[tile]
    offered[tile] += count * mostDose
    if (count > spare) least[tile] += (count - spare) * leastDose
    most[tile] += (count < mostBuildings ? count : mostBuildings) * mostDose
  }
  counts[end] = 0
  for (let site = region.first; site < region.end; site++) {
    const tile = sites.tiles[site]
    if (tile >= 0) sites.leastIfBuilt[site] = mostDose - (counts[tile] > spare ? leastDose : 0)
  }
  counts.fill(0, first, end)
}

/** Leaves the differences of how many of a region's sites reach each tile, and says which tiles those are. */
function markReach(
  { sites, intervals: { limits } }: Subproblem,
  region: Region,
  differences: Int32Array,
): { first: number; end: number } {
  const { origins, firsts, ends } = sites
  let first = differences.length - 1
  let end = 0
  for (let site = region.first; site < region.end; site++) {
    const origin = origins[site]
    for (let at = 2 * firsts[site], last = 2 * ends[site]; at < last; at += 2) {
      const from = (origin + limits[at]) | 0
      const to = (origin + limits[at + 1]) | 0
      differences[from]++
      differences[to]--
      if (from < first) first = from
      if (to > end) end = to
    }
  }
  return { first, end }
}
