import type { IncrementalEvaluator, Layout } from '../../scoring/incremental/evaluator'
import { evaluatorOf } from '../../scoring/incremental/evaluators'
import { keepIfBest } from '../../search/search-space'
import { boundFrom, thresholdProblemOf } from '../bounds/threshold'
import type { Job } from '../common/job'
import { GreedyConstruction } from '../construction/greedy'
import { reduced } from './formulation'
import { solveMip, type MipResult } from './solve'

/** HiGHS works to about this. */
const NOISE = 1e-5

export interface MipLimits {
  /** It gives up when the run has no more than this left. */
  readonly secondsSpared: number
  readonly mostNodes: number
}

/**
 * Asks HiGHS for a layout on these sites that beats the best, and tightens the bound by its answer.
 * Returns whether it got to the end.
 */
export async function attemptProof(
  job: Job,
  sites: readonly Int32Array[],
  mipLimits: MipLimits,
): Promise<boolean> {
  const { compiled, best, statistics, host } = job
  const thresholdProblem = thresholdProblemOf(compiled, best.score)
  statistics.activity = 'proving'
  const reduction = reduced(thresholdProblem.compiled, sites)
  if (!reduction) {
    best.bound = thresholdProblem.threshold
    return true
  }

  const evaluator = evaluatorOf(compiled)
  const passes = statistics.bounds
  let scored: Layout | undefined
  const absorb = ({ layout, bound, nodes }: MipResult): void => {
    if (layout && layout.sites.join() !== scored?.sites.join())
      keepIfBest(job, toppedUp(evaluator, layout))
    scored = layout
    best.bound = Math.min(best.bound, boundFrom(thresholdProblem, bound + NOISE))
    statistics.bounds = passes + nodes
  }
  const result = solveMip(await host.loadHighs(), reduction, {
    cutOff: thresholdProblem.baseline + 0.9 * thresholdProblem.step,
    mostNodes: mipLimits.mostNodes,
    // With nothing to spare, the run's own clock will do, and that one stops for a pause.
    mostSeconds:
      mipLimits.secondsSpared > 0
        ? Math.max(host.secondsLeft() - mipLimits.secondsSpared, 0)
        : Infinity,
    seed: statistics.moves % 2 ** 30,
    poll(soFar) {
      // A checkpoint taken meanwhile must start the attempt again from where it began.
      if (!job.isRepeatable) absorb(soFar)
      return host.poll() && host.secondsLeft() > mipLimits.secondsSpared && best.score < best.bound
    },
  })
  scored = undefined
  absorb(result)
  const isBeaten = result.layout !== undefined && evaluator.score > thresholdProblem.threshold
  if (result.isComplete && (thresholdProblem.isDirect || !isBeaten)) best.bound = best.score
  return result.isComplete
}

function toppedUp(evaluator: IncrementalEvaluator, layout: Layout): IncrementalEvaluator {
  evaluator.assign(layout)
  let construction: GreedyConstruction | undefined
  while (!evaluator.isComplete) (construction ??= new GreedyConstruction(evaluator)).addBest()
  return evaluator
}
