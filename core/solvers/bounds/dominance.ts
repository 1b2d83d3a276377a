import type { Raster } from '../../scoring/raster'
import { allSitesOf, selectionOf, type Selection } from './restriction'
import { hasEqualDoses, tileCountOf, type Subproblem } from './subproblem'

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
  const dominators = new Dominators(problem, raster)
  return selections.map((selection) => {
    const enough = Math.max(Math.ceil(demand / selection.leastDose), 1)
    return selectionOf(
      selection,
      undominatedIn(problem, selection, Math.min(enough, selection.count ?? Infinity), dominators),
    )
  })
}

function undominatedIn(
  problem: Subproblem,
  { sites: given, count }: Selection,
  enough: number,
  dominators: Dominators,
): Int32Array {
  const { sites } = problem
  const { gains } = sites
  const { sizes } = dominators
  const detached = given.filter((site) => sites.tiles[site] < 0)
  const spareCount = enough < (count ?? 0) ? (count ?? 0) : 0
  if (detached.length < spareCount) return given
  if (spareCount > 0) detached.sort((a, b) => gains[b] - gains[a] || sizes[b] - sizes[a])
  const stays = new Uint8Array(gains.length)
  detached.subarray(0, spareCount).forEach((site) => (stays[site] = 1))
  const idleGain =
    count === undefined ? 0 : spareCount > 0 ? gains[detached[spareCount - 1]] : Infinity

  dominators.clear()
  const largestFirst = given.slice().sort((a, b) => sizes[b] - sizes[a] || gains[b] - gains[a])
  largestFirst.forEach((site) => {
    const gain = gainOnLeaving(problem, site)
    if (!dominators.has(site, gain, gain <= idleGain ? enough : (count ?? Infinity)))
      stays[site] = 1
    if (stays[site] && sites.tiles[site] < 0) dominators.add(site)
  })
  return given.filter((site) => stays[site])
}

/** A building that leaves its tile gives it back, with at least the water of the dominator. */
function gainOnLeaving({ sites, tiles, curves, regions }: Subproblem, site: number): number {
  const tile = sites.tiles[site]
  if (tile < 0) return sites.gains[site]
  return (
    sites.gains[site] -
    curves.worthAt(tiles.curves[tile], tiles.fixedWater[tile] + regions[0].mostDose)
  )
}

/** The sites that may dominate others, in a linked list for each block of the map. */
class Dominators {
  /** By site: how many tiles it reaches, and the first and the last of them. */
  readonly sizes: Int32Array
  private readonly firstTiles: Int32Array
  private readonly lastTiles: Int32Array
  private readonly blocks: Int32Array
  /** By block its newest site, and by site the one before it; -1 for none. */
  private readonly heads: Int32Array
  private readonly links: Int32Array
  private readonly around: Int32Array

  constructor(
    private readonly problem: Subproblem,
    raster: Raster,
  ) {
    const { cells, origins, firsts, ends } = problem.sites
    const { limits } = problem.intervals
    const across = Math.ceil(raster.width / BLOCK) + 2
    this.around = Int32Array.from([0, -across, across].flatMap((row) => [row, row - 1, row + 1]))
    this.heads = new Int32Array(across * (Math.ceil(raster.height / BLOCK) + 2))
    this.links = new Int32Array(cells.length)
    this.sizes = this.links.map((_, site) => tileCountOf(problem, site))
    const { sizes } = this
    // Any site reaches all of nothing.
    this.firstTiles = origins.map((origin, site) =>
      sizes[site] ? origin + limits[2 * firsts[site]] : 2 ** 30,
    )
    this.lastTiles = origins.map((origin, site) =>
      sizes[site] ? origin + limits[2 * ends[site] - 1] : 0,
    )
    const blockOf = (coordinate: number): number => Math.floor(coordinate / BLOCK) + 1
    this.blocks = cells.map(
      (cell) => blockOf(raster.yOf(cell)) * across + blockOf(raster.xOf(cell)),
    )
  }

  clear(): void {
    this.heads.fill(-1)
  }

  add(site: number): void {
    this.links[site] = this.heads[this.blocks[site]]
    this.heads[this.blocks[site]] = site
  }

  /** Whether so many of those nearby reach all that a site does, and gain this much. */
  has(site: number, gain: number, needed: number): boolean {
    const { problem, heads, links, around, firstTiles, lastTiles } = this
    const { gains } = problem.sites
    const first = firstTiles[site]
    const last = lastTiles[site]
    let found = 0
    for (let at = 0; at < around.length; at++) {
      for (let other = heads[this.blocks[site] + around[at]]; other >= 0; other = links[other]) {
        if (firstTiles[other] > first || lastTiles[other] < last || gains[other] < gain) continue
        if (reachesAllOf(problem, other, site) && ++found >= needed) return true
      }
    }
    return false
  }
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
