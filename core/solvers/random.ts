import { emptyLayout } from '../scoring/incremental/evaluator'
import { cellsIn } from '../scoring/raster'
import { keepIfBest } from '../search/search-space'
import { STEP_WORK } from './common/job'
import { reachSize } from './common/scales'
import { nextClass, randomSite } from './construction/sites'
import { usualSeconds, type Solver } from './solver'

/** Brooks, "A discussion of random methods for seeking maxima", 1958. */
export const random: Solver = {
  id: 'random',
  label: 'Random',
  help: 'Tries random layouts and keeps the best. A yardstick for the others.',
  seconds: usualSeconds,
  stepper(job) {
    const { compiled, evaluator, statistics } = job
    const cells = cellsIn(compiled.open)
    const workEach = 4 * reachSize(compiled) + 200
    statistics.activity = 'sampling'
    return {
      step(budget) {
        const last = statistics.layouts + budget.steps
        for (let work = 0; work < STEP_WORK && statistics.layouts < last; work += workEach) {
          if (!evaluator.isComplete) {
            evaluator.add(nextClass(evaluator), randomSite(evaluator, job.random, cells))
            continue
          }
          statistics.layouts++
          statistics.current = evaluator.score
          keepIfBest(job, evaluator)
          if (evaluator.count === 0) return 'finished'
          evaluator.assign(emptyLayout())
        }
        return undefined
      },
    }
  },
}
