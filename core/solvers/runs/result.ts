import { checkBuildingCount } from '../../base/limits'
import { evaluate, isGrowing, type Evaluation } from '../../scoring/evaluation'
import type { IncrementalEvaluator } from '../../scoring/incremental/evaluator'
import { evaluatorOf, scoreFactor } from '../../scoring/incremental/evaluators'
import { objectiveOf } from '../../scoring/objectives'
import { reachableCrops } from '../../scoring/reachable'
import { reaches } from '../../search/search-space'
import type { StopReason } from '../../search/stops'
import { stepsOf } from '../../search/statistics'
import { completeQuickly } from '../construction/quick'
import { placeGiven, placementsOf } from '../construction/placements'
import { removeIdle } from '../construction/sites'
import type { RunResult } from '../run'
import { mismatchOf } from './mismatch'
import type { Setup } from './setup'
import type { Standings } from './aggregator'

export function resultOf(
  setup: Setup,
  standings: Standings,
  stop: StopReason,
  seconds: number,
): RunResult {
  const { problem, compiled, settings, fingerprint } = setup
  const evaluator = bestEvaluator(setup, standings)
  const placements = placementsOf(problem, compiled, evaluator.layout)
  checkBuildingCount(placements.length)
  const objective = objectiveOf(problem.goal.objective)
  const evaluation = evaluate({ ...problem, placements })
  const score = objective.score(evaluation)
  const claim = { score: standings.best?.score ?? evaluator.score, bound: standings.bound }
  const mismatch = mismatchOf(claim, score, scoreFactor(compiled))
  const optimal = !mismatch && reaches(claim.score, claim.bound)
  const bound = !mismatch && claim.bound < Infinity ? claim.bound * scoreFactor(compiled) + 0 : null
  return {
    placements,
    record: {
      goal: problem.goal,
      settings,
      score,
      bound: optimal ? score : bound,
      optimal,
      stop: optimal ? 'optimal' : stop === 'optimal' ? 'finished' : stop,
      evaluations: standings.tallies.reduce((sum, statistics) => sum + stepsOf(statistics), 0),
      seconds,
      fingerprint,
    },
    ...(mismatch && { mismatch }),
    idle: removeIdle(evaluator),
    unreachable: unreachableIn(evaluation, objective.setsCount),
  }
}

/** A run may be stopped before any thread has reported, even the layout that it was to improve. */
function bestEvaluator(
  { problem, compiled, keepImproving }: Setup,
  { best }: Standings,
): IncrementalEvaluator {
  if (best) return evaluatorOf(compiled, best.layout)
  const evaluator = evaluatorOf(compiled)
  if (keepImproving) placeGiven(evaluator, problem)
  completeQuickly(evaluator)
  return evaluator
}

function unreachableIn(evaluation: Evaluation, setsCount = false): number {
  const reachable = reachableCrops(evaluation, evaluation.problem, setsCount ? 1 : undefined)
  let count = 0
  for (let index = 0; index < reachable.length; index++) {
    if (!reachable[index] && isGrowing(evaluation, index)) count++
  }
  return count
}
