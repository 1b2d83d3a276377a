import type { Raster } from '../../scoring/raster'
import { allSitesOf, selectionOf, type Selection } from './restriction'
import { hasEqualDoses, type Subproblem } from './subproblem'

/** Dominators are looked for in the square block of tiles that holds a site, and in the next ones. */
const BLOCK = 6

/**
 * Each region without the sites that a best layout can do without. One site dominates another if
 * it reaches all the same tiles and gains as much. A site goes once it has so many dominators that
 *
 * - the region's other buildings cannot take them all, so that one is free to move to; or
 * - together they would meet the whole demand of its tiles, so that it may as well be anywhere.
 *
 * The sites with the highest gains always stay, as somewhere to put such a building.
 */
export function undominated(problem: Subproblem, raster: Raster): Selection[] {
  const { curves, tiles, regions } = problem
  const selections = allSitesOf(problem)
  // Another class might take the dominators, and unequal doses have no such order.
  const isMixed = regions.some(({ classIndex }) => classIndex !== regions[0].classIndex)
  if (isMixed || !hasEqualDoses(problem)) return selections
  let demand = 0
  for (let tile = 0; tile < tiles.curves.length; tile++) {
    demand = Math.max(demand, curves.demandOf(tiles.curves[tile]) - tiles.fixedWater[tile])
  }
  return selections.map((selection) => {
    const enough = Math.max(Math.ceil(demand / selection.leastDose), 1)
    return selectionOf(
      selection,
      undominatedIn(problem, selection, Math.min(enough, selection.count ?? Infinity), raster),
    )
  })
}

function undominatedIn(
  problem: Subproblem,
  { sites: given, count }: Selection,
  enough: number,
  raster: Raster,
): Int32Array {
  const { sites, curves, tiles } = problem
  const { gains } = sites
  const sizes = new Int32Array(gains.length)
  for (const site of given) sizes[site] = tileCountOf(problem, site)
  const stays = new Uint8Array(gains.length)
  const detached = given.filter((site) => sites.tiles[site] < 0)
  const spareCount = enough < (count ?? 0) ? (count ?? 0) : 0
  if (detached.length < spareCount) return given
  const spares =
    spareCount > 0
      ? detached.sort((a, b) => gains[b] - gains[a] || sizes[b] - sizes[a]).subarray(0, spareCount)
      : []
  for (const site of spares) stays[site] = 1
  const idleGain =
    count === undefined ? 0 : spareCount > 0 ? gains[spares[spareCount - 1]] : Infinity

  const across = Math.ceil(raster.width / BLOCK) + 2
  const blocks = new Map<number, number[]>()
  const around = [0, -1, 1, -across, across, -across - 1, -across + 1, across - 1, across + 1]
  for (const site of given.slice().sort((a, b) => sizes[b] - sizes[a] || gains[b] - gains[a])) {
    const cell = sites.cells[site]
    const block =
      Math.floor(raster.yOf(cell) / BLOCK) * across + Math.floor(raster.xOf(cell) / BLOCK)
    const tile = sites.tiles[site]
    // A building that leaves its tile gives it back, with at least the water of the dominator.
    const gain =
      tile < 0
        ? gains[site]
        : gains[site] -
          curves.worthAt(tiles.curves[tile], tiles.fixedWater[tile] + problem.regions[0].mostDose)
    const needed = gain <= idleGain ? enough : (count ?? Infinity)
    let found = 0
    for (let at = 0; at < around.length && found < needed; at++) {
      const others = blocks.get(block + around[at]) ?? []
      for (let index = 0; index < others.length && found < needed; index++) {
        if (gains[others[index]] >= gain && reachesAllOf(problem, others[index], site)) found++
      }
    }
    if (found < needed) stays[site] = 1
    if (!stays[site] || tile >= 0) continue
    const own = blocks.get(block)
    if (own) own.push(site)
    else blocks.set(block, [site])
  }
  return given.filter((site) => stays[site])
}

function tileCountOf({ sites, intervals: { limits } }: Subproblem, site: number): number {
  let size = 0
  for (let at = sites.firsts[site]; at < sites.ends[site]; at++)
    size += limits[2 * at + 1] - limits[2 * at]
  return size
}

/** The intervals of each site are in rising order. */
function reachesAllOf(
  { sites, intervals: { limits } }: Subproblem,
  large: number,
  small: number,
): boolean {
  const shift = sites.origins[small] - sites.origins[large]
  const end = sites.ends[large]
  let over = sites.firsts[large]
  for (let at = sites.firsts[small]; at < sites.ends[small]; at++) {
    const to = limits[2 * at + 1] + shift
    while (over < end && limits[2 * over + 1] < to) over++
    if (over === end || limits[2 * over] > limits[2 * at] + shift) return false
  }
  return true
}
