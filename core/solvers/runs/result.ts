import { checkBuildingCount } from '../../base/limits'
import { objectiveOf } from '../../scoring/objectives'
import { reachableCrops } from '../../scoring/reachable'
import type { Field } from '../../scoring/incremental/field'
import { fieldOf, scoreFactor } from '../../scoring/incremental/fields'
import { isGrowing, evaluate, type Evaluation } from '../../scoring/evaluation'
import { reaches } from '../../search/search-space'
import type { StopReason } from '../../search/stops'
import { stepsOf } from '../../search/tally'
import { completeInHaste } from '../layouts/haste'
import { placeGiven, placementsOf } from '../layouts/placements'
import { removeIdle } from '../layouts/sites'
import type { RunResult } from '../run'
import { mismatchOf } from './mismatch'
import type { Setup } from './setup'
import type { Standings } from './standings'

export function resultOf(
  setup: Setup,
  standings: Standings,
  stop: StopReason,
  seconds: number,
): RunResult {
  const { problem, farm, settings, fingerprint } = setup
  const field = bestField(setup, standings)
  const placements = placementsOf(problem, farm, field.layout)
  checkBuildingCount(placements.length)
  const objective = objectiveOf(problem.goal.objective)
  const evaluation = evaluate({ ...problem, placements })
  const score = objective.score(evaluation)
  const claim = { score: standings.best?.score ?? field.score, bound: standings.bound }
  const mismatch = mismatchOf(claim, score, scoreFactor(farm))
  const optimal = !mismatch && reaches(claim.score, claim.bound)
  const bound = !mismatch && claim.bound < Infinity ? claim.bound * scoreFactor(farm) + 0 : null
  return {
    placements,
    record: {
      goal: problem.goal,
      settings,
      score,
      bound: optimal ? score : bound,
      optimal,
      stop: optimal ? 'optimal' : stop === 'optimal' ? 'finished' : stop,
      evaluations: standings.tallies.reduce((sum, tally) => sum + stepsOf(tally), 0),
      seconds,
      fingerprint,
    },
    ...(mismatch && { mismatch }),
    idle: removeIdle(field),
    unreachable: unreachableIn(evaluation, objective.setsCount),
  }
}

/** A run may be stopped before any thread has reported, even the layout that it was to improve. */
function bestField({ problem, farm, keepImproving }: Setup, { best }: Standings): Field {
  if (best) return fieldOf(farm, best.layout)
  const field = fieldOf(farm)
  if (keepImproving) placeGiven(field, problem)
  completeInHaste(field)
  return field
}

function unreachableIn(evaluation: Evaluation, setsCount = false): number {
  const reachable = reachableCrops(evaluation, evaluation.problem, setsCount ? 1 : undefined)
  let count = 0
  for (let index = 0; index < reachable.length; index++) {
    if (!reachable[index] && isGrowing(evaluation, index)) count++
  }
  return count
}
