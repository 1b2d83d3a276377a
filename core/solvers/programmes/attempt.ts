import type { IncrementalEvaluator, Layout } from '../../scoring/incremental/evaluator'
import { evaluatorOf } from '../../scoring/incremental/evaluators'
import { keepIfBest } from '../../search/search-space'
import { boundFrom, challengeOf } from '../bounds/challenge'
import { Filling } from '../layouts/filling'
import type { Job } from '../solver'
import { branch, type Finding } from './branching'
import { reduced } from './parts'

/** HiGHS works to about this. */
const NOISE = 1e-5

export interface Effort {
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
  effort: Effort,
): Promise<boolean> {
  const { compiled, best, tally, host } = job
  const challenge = challengeOf(compiled, best.score)
  tally.activity = 'proving'
  const reduction = reduced(challenge.compiled, sites)
  if (!reduction) {
    best.bound = challenge.mark
    return true
  }

  const judge = evaluatorOf(compiled)
  const passes = tally.bounds
  let judged: Layout | undefined
  const learn = ({ layout, bound, nodes }: Finding): void => {
    if (layout && layout.sites.join() !== judged?.sites.join())
      keepIfBest(job, toppedUp(judge, layout))
    judged = layout
    best.bound = Math.min(best.bound, boundFrom(challenge, bound + NOISE))
    tally.bounds = passes + nodes
  }
  const finding = branch(await host.loadHighs(), reduction, {
    cutOff: challenge.par + 0.9 * challenge.step,
    mostNodes: effort.mostNodes,
    // With nothing to spare, the run's own clock will do, and that one stops for a pause.
    mostSeconds:
      effort.secondsSpared > 0 ? Math.max(host.secondsLeft() - effort.secondsSpared, 0) : Infinity,
    seed: tally.moves % 2 ** 30,
    attend(soFar) {
      // A checkpoint taken meanwhile must start the attempt again from where it began.
      if (!job.isRepeatable) learn(soFar)
      return host.attend() && host.secondsLeft() > effort.secondsSpared && best.score < best.bound
    },
  })
  judged = undefined
  learn(finding)
  const isBeaten = finding.layout !== undefined && judge.score > challenge.mark
  if (finding.isComplete && (challenge.isDirect || !isBeaten)) best.bound = best.score
  return finding.isComplete
}

function toppedUp(evaluator: IncrementalEvaluator, layout: Layout): IncrementalEvaluator {
  evaluator.assign(layout)
  let filling: Filling | undefined
  while (!evaluator.isComplete) (filling ??= new Filling(evaluator)).addBest()
  return evaluator
}
