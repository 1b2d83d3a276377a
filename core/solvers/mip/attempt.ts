import type { Layout } from '../../scoring/incremental/evaluator'
import { evaluatorOf } from '../../scoring/incremental/evaluators'
import { keepIfBest } from '../../search/search-space'
import { boundFrom, thresholdProblemOf } from '../bounds/threshold'
import type { Job } from '../common/job'
import { toppedUp } from '../construction/greedy'
import { reduced } from './formulation'
import { solveMip, type MipResult } from './solve'

/** HiGHS works to about this. */
const NOISE = 1e-5

/**
 * Asks HiGHS for a layout on these sites that beats the best, and tightens the bound by its answer.
 * It gives up after `timeShare` of the time that is left.
 */
export async function attemptProof(
  job: Job,
  sites: readonly Int32Array[],
  timeShare: number,
): Promise<void> {
  const { compiled, best, statistics, host } = job
  const thresholdProblem = thresholdProblemOf(compiled, best.score)
  statistics.activity = 'proving'
  const reduction = reduced(thresholdProblem.compiled, sites)
  if (!reduction) {
    best.bound = thresholdProblem.threshold
    return
  }

  const evaluator = evaluatorOf(compiled)
  const mostSeconds = Math.max(timeShare * host.secondsLeft(), 0)
  const secondsSpared = mostSeconds < Infinity ? host.secondsLeft() - mostSeconds : 0
  const passes = statistics.bounds
  let scored: Layout | undefined
  const absorb = ({ layout, bound, nodes }: MipResult): void => {
    if (layout && layout.sites.join() !== scored?.sites.join())
      keepIfBest(job, toppedUp(evaluator, layout))
    scored = layout
    best.bound = Math.min(best.bound, boundFrom(thresholdProblem, bound + NOISE))
    statistics.bounds = passes + nodes
  }
  const result = solveMip(await host.modules.highs(), reduction, {
    cutOff: thresholdProblem.baseline + 0.9 * thresholdProblem.step,
    mostNodes: Infinity,
    mostSeconds,
    seed: statistics.moves % 2 ** 30,
    poll(soFar) {
      absorb(soFar)
      return host.poll() && host.secondsLeft() > secondsSpared && best.score < best.bound
    },
  })
  scored = undefined
  absorb(result)
  const isBeaten = result.layout !== undefined && evaluator.score > thresholdProblem.threshold
  if (result.isComplete && (thresholdProblem.isDirect || !isBeaten)) best.bound = best.score
}
