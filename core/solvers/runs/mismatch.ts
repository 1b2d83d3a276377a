import { formatNumber } from '../../base/format'
import type { Instance } from '../common/problem-kind'

/** The two scorers add up the same numbers in another order. */
const SCORE_TOLERANCE = 1e-8
/** HiGHS proves a bound only to about this, in the search's own score. */
const BOUND_TOLERANCE = 1e-5

/** What a search says of its layout, in its own score, which is the higher the better. */
export interface Claim {
  readonly score: number
  readonly bound: number
}

/** Whether a layout scores more than its bound allows, which no true bound lets it. */
export function passesBound({ score, bound }: Claim): boolean {
  return score > bound + BOUND_TOLERANCE + SCORE_TOLERANCE * Math.abs(score)
}

/** Checks a search against the plain scorer, and says what is wrong if anything is. */
export function mismatchOf(
  claim: Claim,
  plainScore: number,
  { scoreFactor, overestimate = 0 }: Pick<Instance, 'scoreFactor' | 'overestimate'>,
): string | undefined {
  const shown = (score: number): string => formatNumber(score * scoreFactor + 0, 8)
  const plain = plainScore / scoreFactor
  const tolerance = SCORE_TOLERANCE * Math.max(Math.abs(plain), 1)
  const excess = claim.score - plain
  // Written so that a score that is not a number fails.
  if (!(excess >= -tolerance && excess <= tolerance + (overestimate * Math.abs(plain) || 0))) {
    return sentence(`the search scored it ${shown(claim.score)}, but it scores ${shown(plain)}`)
  }
  if (Number.isNaN(claim.bound) || passesBound(claim)) {
    return sentence(`its score of ${shown(plain)} is past its bound of ${shown(claim.bound)}`)
  }
  return undefined
}

function sentence(fault: string): string {
  return `The layout is kept, but nothing is claimed about how good it is, because of a fault in Furrow: ${fault}.`
}
