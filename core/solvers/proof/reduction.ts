import { undominated } from '../bounds/dominance'
import { withoutImpliedTiles } from '../bounds/implied-tiles'
import { allSitesOf, restricted, sizeOf } from '../bounds/restriction'
import { hasEqualDoses, intervalCount, type Subproblem } from '../bounds/subproblem'
import type { TreeContext } from './tree'

/** In sites. Beyond it, looking for dominated ones takes longer than many passes. */
export const LARGEST_COMPARED = 40_000
/** In intervals, likewise for the tiles that a cover implies. */
const LARGEST_IMPLIED = 400_000
/** A subproblem is made anew if less than this share of its sites is kept. */
const WORTH_REMAKING = 0.95
/** Where more than this share is kept, it looks again among `RETRY` times fewer sites. */
const FEW_DOMINATED = 0.98
const RETRY = 3
/** A cover's reductions are repeated while they leave no more than this share of its intervals. */
const AGAIN = 0.9
/** They are tried on its subproblems once this share of its sites is left. */
const COVER_RETRY = 0.7

export interface Reduction {
  /** None if no layout is left. */
  readonly problem: Subproblem | undefined
  /** The most sites with which one of its subproblems is worth reducing. */
  readonly mostCompared: number
}

/** Without dominated sites. In a cover, that makes room to take out tiles, and that for more of the first. */
export function reduced(problem: Subproblem, context: TreeContext): Reduction {
  const size = problem.sites.cells.length
  const kept = undominated(problem, context.raster)
  context.work += 150 * size
  if (!problem.isCover) {
    return {
      problem: sizeOf(kept) < WORTH_REMAKING * size ? restricted(problem, kept) : problem,
      // Open ground has none, and gets none until its regions are far smaller.
      mostCompared: sizeOf(kept) < FEW_DOMINATED * size ? size : size / RETRY,
    }
  }
  const fewer = restricted(problem, kept)
  const mostCompared = COVER_RETRY * sizeOf(kept)
  if (!fewer || intervalCount(fewer) > LARGEST_IMPLIED || !hasEqualDoses(fewer)) {
    return { problem: fewer, mostCompared }
  }
  context.work += 100 * intervalCount(fewer)
  const smaller = restricted(withoutImpliedTiles(fewer), allSitesOf(fewer))
  const isMuchSmaller = smaller && intervalCount(smaller) < AGAIN * intervalCount(problem)
  return isMuchSmaller ? reduced(smaller, context) : { problem: smaller, mostCompared }
}
