import type { IncrementalEvaluator, Layout } from '../../scoring/incremental/evaluator'
import { GainMap } from '../../scoring/incremental/gain-map'
import type { Stepper } from '../../search/run-loop'
import { keepIfBest } from '../../search/search-space'
import type { Job } from '../common/job'
import { completeQuickly } from './quick'
import { nextClass } from './sites'

/** About a second of greedy placing. */
const MOST_CELLS_SCANNED = 15_000_000

/** Adds the best building there is, one at a time. Nothing else may change the layout meanwhile. */
export class GreedyConstruction {
  private map: GainMap | undefined
  private lastSite = 0

  constructor(private readonly evaluator: IncrementalEvaluator) {}

  /** Adds the best building, or all the rest at once where that would be too slow. */
  advance(): void {
    if (isSlowToConstruct(this.evaluator)) completeQuickly(this.evaluator)
    else this.addBest()
  }

  addBest(): void {
    const classIndex = nextClass(this.evaluator)
    if (this.map?.classIndex === classIndex) this.map.refreshAround(this.lastSite)
    else {
      this.map = new GainMap(this.evaluator, classIndex)
      this.map.refresh()
    }
    const site = this.map.best()
    if (site === undefined) throw new Error('No site is left for the rest of the quota.')
    this.evaluator.add(classIndex, site)
    this.lastSite = site
  }
}

/** Makes the job's layout complete, greedily, and then hands over to a search that needs it so. */
export function afterConstruction(
  job: Job,
  state: { isConstructed: boolean },
  search: () => Stepper,
): Stepper {
  const { evaluator, statistics } = job
  let construction: GreedyConstruction | undefined
  let next: Stepper | undefined
  return {
    step(budget) {
      if (state.isConstructed) return (next ??= search()).step(budget)
      statistics.activity = 'placing'
      if (evaluator.isComplete) {
        state.isConstructed = true
        construction = undefined
        statistics.layouts++
        keepIfBest(job, evaluator)
      } else (construction ??= new GreedyConstruction(evaluator)).advance()
      return undefined
    },
  }
}

/** Where gains are not local, each building means another scan of the whole map. */
function isSlowToConstruct({ isLocal, compiled, count }: IncrementalEvaluator): boolean {
  return !isLocal && (compiled.count - count) * compiled.raster.cellCount > MOST_CELLS_SCANNED
}

/** The evaluator, with a layout and whatever that lacks to be complete. */
export function toppedUp(evaluator: IncrementalEvaluator, layout: Layout): IncrementalEvaluator {
  evaluator.assign(layout)
  let construction: GreedyConstruction | undefined
  while (!evaluator.isComplete) (construction ??= new GreedyConstruction(evaluator)).addBest()
  return evaluator
}
