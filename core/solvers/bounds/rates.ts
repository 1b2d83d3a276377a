import type { Subproblem } from './subproblem'

/** These shares of the mean are added to each, so that one which touches little does not race. */
const SITE_DAMPING = 0.5
const TILE_DAMPING = 0.05

/** How far each share and each multiplier moves in a step of size 1. */
export interface Rates {
  readonly sites: Float64Array
  readonly tiles: Float64Array
}

/** Each moves at the inverse of how much of the other side it touches. */
export function ratesOf(problem: Subproblem): Rates {
  return {
    sites: inverses(waterBySite(problem), SITE_DAMPING),
    tiles: inverses(problem.tiles.offered.slice(), TILE_DAMPING),
  }
}

function waterBySite({ sites, intervals }: Subproblem): Float64Array {
  const { firsts, ends } = sites
  const { limits, doses } = intervals
  const water = new Float64Array(firsts.length)
  for (let site = 0; site < water.length; site++) {
    let sum = 0
    for (let at = firsts[site], end = ends[site]; at < end; at++) {
      sum += doses[at] * (limits[2 * at + 1] - limits[2 * at])
    }
    water[site] = sum
  }
  return water
}

/** In place. */
function inverses(amounts: Float64Array, damping: number): Float64Array {
  let total = 0
  for (let at = 0; at < amounts.length; at++) total += amounts[at]
  const least = (damping * total) / amounts.length || 1
  for (let at = 0; at < amounts.length; at++) amounts[at] = 1 / (amounts[at] + least)
  return amounts
}
