import { allSitesOf } from '../bounds/restriction'
import { isFree, type Subproblem } from '../bounds/subproblem'
import { decompositionOf } from './components'

/** Progress is reviewed after this many passes, and again each time their number has grown by half. */
const FIRST_REVIEW = 20
/** A subproblem is split when a review finds less than this share of the gap closed. */
const SLOW = 0.65
/** Beyond this many buildings a split helps less and less, so the relaxation gets longer. */
const FEW = 12
/** With less than this share closed, further passes are no use. */
const SETTLED = 0.03
/** A gap this many times its parent's has not settled yet, unless it has had this many passes. */
const UNSETTLED = 1.05
const MOST_SETTLING = 130
/**
 * A cover goes on from its multipliers, so they must be good. It gets at least this many passes, and
 * more until a review gains less than this share of a building.
 */
const COVER_PASSES = 400
const COVER_GAIN = 0.05
/** In sites times buildings. A larger subproblem has too many children to look at. */
const LARGEST_SPLIT = 3_000_000

/** Decides when a subproblem's relaxation has stopped paying. */
export class Reviews {
  passes = 0
  private dueAt = FIRST_REVIEW
  private lastBound = Infinity

  constructor(
    private readonly parentBound: number,
    /** Whether a bound on the sum is too high to bound the score. The relaxation then gets longer. */
    private readonly saysNothing: (sum: number) => boolean,
  ) {}

  get isDue(): boolean {
    return this.passes >= this.dueAt
  }

  /** Holds the review that is due, on the lowest bound so far. */
  findsStalled(problem: Subproblem, bound: number, needed: number): boolean {
    const gained = this.lastBound - bound
    this.lastBound = bound
    this.dueAt = this.passes + Math.max(FIRST_REVIEW, this.passes / 2)
    if (isFree(problem) && isSplittable(problem)) return this.hasCoverStalled(problem, gained)
    const gap = bound - needed
    if (gap > UNSETTLED * (this.parentBound - needed) && this.passes < MOST_SETTLING) return false
    const fewness = Math.min(FEW / buildingsIn(problem), 1)
    const mayStopEarly = isSplittable(problem) && !this.saysNothing(bound)
    const share = mayStopEarly ? Math.max(SLOW * fewness ** 3, SETTLED) : SETTLED
    // The bound does not fall at every pass, so a small gain takes long to measure.
    return this.passes * share >= FIRST_REVIEW / 2 && gained <= share * gap
  }

  /** Makes the next one due after any further pass. */
  bringForward(): void {
    this.dueAt = this.passes
  }

  private hasCoverStalled(problem: Subproblem, gained: number): boolean {
    if (this.passes >= COVER_PASSES) return gained < COVER_GAIN
    // With no count to share out, components are better solved apart from the start.
    return (
      this.passes < 2 * FIRST_REVIEW && decompositionOf(problem, allSitesOf(problem)) !== undefined
    )
  }
}

export function isSplittable(problem: Subproblem): boolean {
  return problem.sites.cells.length * buildingsIn(problem) <= LARGEST_SPLIT
}

/** By the relaxation's shares, since a cover has no count. */
function buildingsIn({ sites }: Subproblem): number {
  return sites.shares.reduce((sum, share) => sum + share, 0)
}
