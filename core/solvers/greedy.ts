import { cellsIn } from '../scoring/raster'
import type { Stepper } from '../search/run-loop'
import { keepIfBest } from '../search/search-space'
import { Filling } from './layouts/filling'
import { nextClass, randomSite } from './layouts/sites'
import { fitInStep, reachSize } from './pace'
import { numberIn, type Job, type Solver } from './solver'

/**
 * Nemhauser, Wolsey and Fisher, "An analysis of approximations for maximizing submodular set
 * functions", 1978. With candidates it is the method of the blog post "Optimizing Pointless things".
 */
export const greedy: Solver = {
  id: 'greedy',
  label: 'Greedy',
  help: 'Adds the best building, one at a time, and never moves one.',
  seconds: () => Infinity,
  isSolitary: (settings) => !('candidates' in settings),
  stepper(job) {
    const { evaluator, tally } = job
    const index = 'candidates' in job.settings ? sampling(job) : scanning(job)
    tally.activity = 'placing'
    return {
      step(allowance) {
        if (!evaluator.isComplete) index(allowance.steps)
        tally.current = evaluator.score
        if (!evaluator.isComplete) return undefined
        keepIfBest(job, evaluator)
        return 'finished'
      },
    } satisfies Stepper
  },
}

/** The gains of all sites are known at once, so only the move that is made counts as a step. */
function scanning({ evaluator, tally }: Job): () => void {
  const filling = new Filling(evaluator)
  return () => {
    filling.addBest()
    tally.moves++
  }
}

function sampling({
  compiled,
  evaluator,
  tally,
  random,
  settings,
  memory,
}: Job): (steps: number) => void {
  const candidates = numberIn(settings, 'candidates')
  const cells = cellsIn(compiled.open)
  const fresh = { tried: 0, site: 0, gain: -Infinity }
  const leader = memory.keep('candidates', () => ({ ...fresh }))
  return (steps) => {
    const classIndex = nextClass(evaluator)
    const tries = Math.min(steps, candidates - leader.tried, fitInStep(reachSize(compiled)))
    for (let turn = 0; turn < tries; turn++) {
      const site = randomSite(evaluator, random, cells)
      const gain = evaluator.gainOfAdding(classIndex, site)
      if (gain > leader.gain) Object.assign(leader, { site, gain })
    }
    tally.moves += tries
    leader.tried += tries
    if (leader.tried < candidates) return
    evaluator.add(classIndex, leader.site)
    Object.assign(leader, fresh)
  }
}
