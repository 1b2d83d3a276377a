import { formatNumber } from '../base/format'
import type { RunRecord } from '../model/project'
import { isAnswer } from '../scoring/checks'
import type { Evaluation } from '../scoring/evaluation'
import { fingerprintOf } from '../scoring/fingerprint'
import { objectiveOf } from '../scoring/objectives'

export interface Proof {
  readonly score: number
  readonly bound: number | null
  readonly optimal: boolean
}

/** "Proved best" or "Within 0.4% of the best possible"; nothing where there is no bound. */
export function verdictOf({ score, bound, optimal }: Proof): string | undefined {
  if (optimal) return 'Proved best'
  if (bound === null) return undefined
  const gap = (100 * Math.abs(bound - score)) / Math.max(bound, score, Number.MIN_VALUE)
  // Rounded up, so that the claim is never more than what was proved.
  const steps = gap < 0.1 ? 100 : 10
  const shown = Math.max(Math.ceil(gap * steps - 1e-9), 1) / steps
  return `Within ${formatNumber(shown, 2)}% of the best possible`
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
