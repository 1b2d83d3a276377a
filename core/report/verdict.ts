import { formatNumber, formatPercent, plural } from '../base/format'
import type { RunRecord } from '../model/project'
import type { Evaluation } from '../scoring/evaluation'
import { objectiveOf } from '../scoring/objectives/table'
import { isAnswer } from '../scoring/validity/checks'
import { fingerprintOf } from '../scoring/validity/fingerprint'
import { gainOver, type Baseline } from './baseline'
import { amountText, isNothing } from './units'

export interface Proof {
  readonly score: number
  readonly bound: number | null
  readonly optimal: boolean
}

/** The widest gap that is called "within", since "within 90%" reads as nearly the best. */
const NEAR = 1 / 3
const NO_MORE = 'No layout of these buildings adds more.'

/** How good a layout is known to be. */
export interface Verdict {
  readonly text: string
  /** Exactly what is claimed, as a sentence. */
  readonly claim: string
  readonly isProved: boolean
}

/**
 * A gap is a share of what the new buildings add, since most of a harvest grows without them.
 * There is no verdict without a bound, nor on a layout of no buildings.
 */
export function verdictOf(proof: Proof, baseline: Baseline): Verdict | undefined {
  const { score, bound, optimal } = proof
  if (bound === null) return undefined
  const { problem } = baseline.evaluation
  const { setsCount, decimals } = objectiveOf(problem.goal.objective)
  const gain = gainOver(baseline, score)
  if (setsCount) return gain > 0 ? countVerdict(proof, bound, gain) : undefined
  const room = Math.max(bound - score, 0)
  if (gain > 0) {
    if (optimal && isNothing(problem, score)) return open('Next to nothing to gain', NO_MORE)
    if (optimal) return proved(NO_MORE)
    const claim = `No layout beats this gain by over ${percentAtMost(room / gain)}.`
    return open(gapText(room / gain), claim)
  }
  if (optimal) return open('Nothing to gain', 'No layout of these buildings adds anything.')
  const most = amountText(problem, roundedUp(room, decimals))
  return open(`At most ${most} below the best`, `No layout beats it by more than ${most}.`)
}

/** For where there is room for one phrase only, which must then say what the gap is a share of. */
export function verdictPhrase({ text, claim, isProved }: Verdict): string {
  return isProved ? text : claim.slice(0, -1)
}

function countVerdict({ score, optimal }: Proof, bound: number, placed: number): Verdict {
  const spare = score - roundedUp(bound, 0)
  if (optimal || spare <= 0) return proved('No layout does it with fewer.')
  return open(
    gapText(spare / placed),
    `No layout saves more than ${formatNumber(spare)} of the ${plural(placed, 'new building')}.`,
  )
}

function gapText(gap: number): string {
  return gap <= NEAR
    ? `Within ${percentAtMost(gap)} of the best possible`
    : 'May be far from the best'
}

const proved = (claim: string): Verdict => ({ text: 'Proved best', claim, isProved: true })
const open = (text: string, claim: string): Verdict => ({ text, claim, isProved: false })

/** Rounded up, so that the claim is never more than what was proved. */
function percentAtMost(share: number): string {
  return formatPercent(Math.max(roundedUp(share, share < 0.001 ? 4 : 3), 0.0001), 2)
}

function roundedUp(value: number, decimals: number): number {
  return Math.ceil(value * 10 ** decimals - 1e-6) / 10 ** decimals + 0
}

/** What a past run still proves of a layout, which may since have been edited, as may its map. */
export function standingProof(
  evaluation: Evaluation,
  run: RunRecord | undefined,
): Proof | undefined {
  const { problem } = evaluation
  if (!run) return undefined
  if (run.fingerprint !== fingerprintOf(problem)) return undefined
  if (!isAnswer(evaluation)) return undefined
  const score = objectiveOf(problem.goal.objective).score(evaluation)
  const isAsGood = Math.abs(score - run.score) <= 1e-9 * Math.max(1, Math.abs(score))
  return { score, bound: run.bound, optimal: run.optimal && isAsGood }
}

/** Of a layout in mid-run, which on a large map may lag behind the best that the run has found. */
export function liveProof(evaluation: Evaluation, bound: number | null): Proof {
  const score = objectiveOf(evaluation.problem.goal.objective).score(evaluation)
  return { score, bound, optimal: false }
}
