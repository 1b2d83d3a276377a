import { cellsIn } from '../scoring/raster'
import type { Stepper } from '../search/run-loop'
import { keepIfBest } from '../search/search-space'
import { fitInStep, type Job } from './common/job'
import { reachSize } from './common/scales'
import { GreedyConstruction } from './construction/greedy'
import { nextClass, randomSite } from './construction/sites'
import type { Solver } from './solver'
import type { SamplingState } from './solver-state'

const untried: SamplingState = { tried: 0, site: 0, gain: -Infinity }

/**
 * Nemhauser, Wolsey and Fisher, "An analysis of approximations for maximizing submodular set
 * functions", 1978. With candidates it is the method of the blog post "Optimizing Pointless things".
 */
export const greedy: Solver = {
  id: 'greedy',
  label: 'Greedy',
  help: 'Adds the best building, one at a time, and never moves one.',
  seconds: () => Infinity,
  isSingleThreaded: ({ candidates }) => candidates === undefined,
  stepper(job, state) {
    const { evaluator, statistics } = job
    const { candidates } = job.settings
    const place = candidates
      ? sampling(job, candidates, (state.sampling ??= { ...untried }))
      : scanning(job)
    statistics.activity = 'placing'
    return {
      step(budget) {
        if (!evaluator.isComplete) place(budget.steps)
        statistics.current = evaluator.score
        if (!evaluator.isComplete) return undefined
        keepIfBest(job, evaluator)
        return 'finished'
      },
    } satisfies Stepper
  },
}

/** The gains of all sites are known at once, so only the move that is made counts as a step. */
function scanning({ evaluator, statistics }: Job): () => void {
  const construction = new GreedyConstruction(evaluator)
  return () => {
    construction.addBest()
    statistics.moves++
  }
}

function sampling(
  { compiled, evaluator, statistics, random }: Job,
  candidates: number,
  leader: SamplingState,
): (steps: number) => void {
  const cells = cellsIn(compiled.open)
  return (steps) => {
    const classIndex = nextClass(evaluator)
    const tries = Math.min(steps, candidates - leader.tried, fitInStep(reachSize(compiled)))
    for (let turn = 0; turn < tries; turn++) {
      const site = randomSite(evaluator, random, cells)
      const gain = evaluator.gainOfAdding(classIndex, site)
      if (gain > leader.gain) Object.assign(leader, { site, gain })
    }
    statistics.moves += tries
    leader.tried += tries
    if (leader.tried < candidates) return
    evaluator.add(classIndex, leader.site)
    Object.assign(leader, untried)
  }
}
