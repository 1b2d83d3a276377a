import { eachTileOf, subproblemOf, type Subproblem } from './subproblem'

/**
 * A cover without the tiles that are served whenever some other tile is, because every site that
 * reaches the other reaches them too. They become tiles that count for nothing.
 */
export function withoutImpliedTiles(problem: Subproblem): Subproblem {
  const curves = problem.tiles.curves.slice()
  const { starts, servers } = serversOf(problem)
  const implied = new Int32Array(curves.length)
  for (let tile = 0; tile < curves.length; tile++) {
    const last = starts[tile + 1] - 1
    if (curves[tile] === 0 || last < starts[tile]) continue
    let size = 0
    eachTileOf(problem, servers[last], (other) => {
      if (other !== tile && curves[other] > 0) implied[size++] = other
    })
    for (let at = starts[tile]; at < last && size > 0; at++) {
      size = keepReached(problem, servers[at], implied, size)
    }
    for (let at = 0; at < size; at++) curves[implied[at]] = 0
  }
  const { fixedWater, least, most, offered, multipliers } = problem.tiles
  return subproblemOf(problem, { tiles: { curves, fixedWater, least, most, offered, multipliers } })
}

/** The sites that reach a tile are those of `servers` from its start up to that of the next. */
function serversOf(problem: Subproblem): { starts: Int32Array; servers: Int32Array } {
  const siteCount = problem.sites.cells.length
  const starts = new Int32Array(problem.tiles.curves.length + 1)
  for (let site = 0; site < siteCount; site++) eachTileOf(problem, site, (tile) => starts[tile]++)
  for (let tile = 1; tile < starts.length; tile++) starts[tile] += starts[tile - 1]
  const servers = new Int32Array(starts[starts.length - 1])
  for (let site = 0; site < siteCount; site++) {
    eachTileOf(problem, site, (tile) => (servers[--starts[tile]] = site))
  }
  return { starts, servers }
}

/** Cuts the first `size` of some rising tiles down to those that a site reaches, and counts them. */
function keepReached(
  { sites, intervals: { limits } }: Subproblem,
  site: number,
  tiles: Int32Array,
  size: number,
): number {
  const end = sites.ends[site]
  let kept = 0
  for (let index = 0, at = sites.firsts[site]; index < size; index++) {
    const tile = tiles[index] - sites.origins[site]
    while (at < end && limits[2 * at + 1] <= tile) at++
    if (at < end && limits[2 * at] <= tile) tiles[kept++] = tiles[index]
  }
  return kept
}
