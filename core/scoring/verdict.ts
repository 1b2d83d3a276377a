import type { Problem } from '../model/problem'
import { isMovable } from '../model/problem'
import type { RunRecord } from '../model/project'
import { formatNumber } from '../base/format'
import { misplaced } from './checks'
import { fingerprintOf } from './fingerprint'
import { objectiveOf } from './objectives'
import type { Evaluation } from './evaluation'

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
  const objective = objectiveOf(problem.goal.objective)
  const movable = problem.placements.filter((one) => isMovable(problem, one))
  const isAnswer =
    misplaced(evaluation, movable).length === 0 &&
    !objective.shortfall?.(evaluation) &&
    usesTheStock(problem, movable, objective.setsCount)
  if (!isAnswer) return undefined
  const score = objective.score(evaluation)
  const isAsGood = Math.abs(score - run.score) <= 1e-9 * Math.max(1, Math.abs(score))
  return { score, bound: run.bound, optimal: run.optimal && isAsGood }
}

function usesTheStock(
  { goal }: Problem,
  movable: Problem['placements'],
  anyCount = false,
): boolean {
  if (anyCount) return movable.every(({ building }) => building === goal.stock[0].building)
  const wanted = goal.stock.flatMap(({ building, count }) => Array<string>(count).fill(building))
  const placed = movable.map(({ building }) => building)
  return wanted.sort().join() === placed.sort().join()
}
