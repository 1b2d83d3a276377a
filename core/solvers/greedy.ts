import { cellsIn } from '../scoring/incremental/grid'
import { keepIfBest } from '../search/search-space'
import type { Stepper } from '../search/run-loop'
import { Filling } from './layouts/filling'
import { nextBatch, randomSite } from './layouts/sites'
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
    const { field, tally } = job
    const place = 'candidates' in job.settings ? sampling(job) : scanning(job)
    tally.activity = 'placing'
    return {
      step(allowance) {
        if (!field.isWhole) place(allowance.steps)
        tally.current = field.score
        if (!field.isWhole) return undefined
        keepIfBest(job, field)
        return 'finished'
      },
    } satisfies Stepper
  },
}

/** The gains of all sites are known at once, so only the move that is made counts as a step. */
function scanning({ field, tally }: Job): () => void {
  const filling = new Filling(field)
  return () => {
    filling.addBest()
    tally.moves++
  }
}

function sampling({ farm, field, tally, random, settings, memory }: Job): (steps: number) => void {
  const candidates = numberIn(settings, 'candidates')
  const cells = cellsIn(farm.open)
  const fresh = { tried: 0, site: 0, gain: -Infinity }
  const leader = memory.keep('candidates', () => ({ ...fresh }))
  return (steps) => {
    const batch = nextBatch(field)
    const tries = Math.min(steps, candidates - leader.tried, fitInStep(reachSize(farm)))
    for (let turn = 0; turn < tries; turn++) {
      const site = randomSite(field, random, cells)
      const gain = field.gainOfAdding(batch, site)
      if (gain > leader.gain) Object.assign(leader, { site, gain })
    }
    tally.moves += tries
    leader.tried += tries
    if (leader.tried < candidates) return
    field.add(batch, leader.site)
    Object.assign(leader, fresh)
  }
}
