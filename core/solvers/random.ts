import { emptyLayout } from '../scoring/incremental/field'
import { cellsIn } from '../scoring/incremental/grid'
import { keepIfBest } from '../search/search-space'
import { nextBatch, randomSite } from './layouts/sites'
import { reachSize, STEP_WORK, usualSeconds } from './pace'
import type { Solver } from './solver'

/** Brooks, "A discussion of random methods for seeking maxima", 1958. */
export const random: Solver = {
  id: 'random',
  label: 'Random',
  help: 'Tries random layouts and keeps the best. A yardstick for the others.',
  seconds: usualSeconds,
  stepper(job) {
    const { farm, field, tally } = job
    const cells = cellsIn(farm.open)
    const workEach = 4 * reachSize(farm) + 200
    tally.activity = 'sampling'
    return {
      step(allowance) {
        const last = tally.layouts + allowance.steps
        for (let work = 0; work < STEP_WORK && tally.layouts < last; work += workEach) {
          if (!field.isWhole) {
            field.add(nextBatch(field), randomSite(field, job.random, cells))
            continue
          }
          tally.layouts++
          tally.current = field.score
          keepIfBest(job, field)
          if (field.count === 0) return 'finished'
          field.take(emptyLayout())
        }
        return undefined
      },
    }
  },
}
