import { checkBuildingCount } from '../../base/limits'

import { fingerprintOf } from '../../scoring/validity/fingerprint'
import { reaches } from '../../search/search-space'
import { stepsOf } from '../../search/statistics'
import type { StopReason } from '../../search/stops'
import type { RunResult } from '../run'
import type { RunAggregator } from './aggregator'
import { mismatchOf } from './mismatch'
import type { Setup } from './setup'

/** The best layout of a run, scored again by the plain scorer, with what can be claimed for it. */
export function resultOf(
  { problem, instance, recordedSettings }: Setup,
  aggregator: RunAggregator,
  stop: StopReason,
  seconds: number,
  fingerprint = fingerprintOf(problem),
): RunResult {
  const { best = instance.quickSolution(), bound, statistics } = aggregator
  const placements = instance.placementsOf(best.solution)
  checkBuildingCount(placements.length)
  const { score, idle } = instance.assess(best.solution)
  const mismatch = mismatchOf({ score: best.score, bound }, score, instance)
  const trueScore = instance.overestimate ? score / instance.scoreFactor : best.score
  const optimal = !mismatch && reaches(trueScore, bound)
  const proved = !mismatch && bound < Infinity ? bound * instance.scoreFactor + 0 : null
  const unprovedStop = stop === 'optimal' ? 'finished' : stop
  return {
    placements,
    record: {
      goal: problem.goal,
      settings: recordedSettings,
      score,
      bound: optimal ? score : proved,
      optimal,
      stop: optimal ? 'optimal' : unprovedStop,
      evaluations: statistics.reduce((sum, one) => sum + stepsOf(one), 0),
      seconds,
      fingerprint,
    },
    ...(mismatch && { mismatch }),
    idle,
  }
}
