import type { Farm } from '../scoring/incremental/farm'

/** Work is counted in cells visited. This many take about a millisecond. */
export const STEP_WORK = 1_000_000

/** How many tiles the strongest building reaches. */
export function reachSize({ batches }: Farm): number {
  return batches.at(0)?.footprint.length ?? 1
}

/** How many of something fit in one step. */
export function fitInStep(workEach: number): number {
  return Math.ceil(STEP_WORK / Math.max(workEach, 200))
}

/** A few seconds for a usual farm, and half a minute for the largest. */
export function usualSeconds(farm: Farm): number {
  const buildings = farm.form === 'cover' ? (3 * farm.tiles.length) / reachSize(farm) : farm.count
  return Math.min(Math.round(2 + buildings / 6 + farm.sites.length / 20_000), 30)
}
