import type { Layout } from '../../scoring/incremental/evaluator'
import { evaluatorOf } from '../../scoring/incremental/evaluators'
import type { StepBudget, Stepper, StepResult } from '../../search/run-loop'
import { keepIfBest, noBest, type Best } from '../../search/search-space'
import { floorSurrogate } from '../bounds/threshold'
import type { Job } from '../common/job'
import {
  LargeNeighbourhoodSearch,
  newNeighbourhoodState,
  type NeighbourhoodState,
} from './large-neighbourhood'
import { temperatureRangeOf } from './temperatures'

const FIRST_PENALTY = 2

/** The search of one surrogate for the score. */
export interface MaxMinState {
  readonly threshold: number
  readonly penalty: number
  /** By the surrogate. */
  readonly best: Best<Layout>
  readonly neighbourhood: NeighbourhoodState
  layout: Layout | undefined
}

export function newMaxMinState({ best }: Job, penalty = FIRST_PENALTY): MaxMinState {
  const neighbourhood = newNeighbourhoodState()
  return { threshold: best.score, penalty, best: noBest(), neighbourhood, layout: best.solution }
}

/**
 * Searches for a high floor. The score drops at once when one tile falls below the rest, which
 * gives a search nothing to follow. So it searches a sum with a penalty for each watering that is
 * missing, and doubles the penalty whenever that sum's best layout has a lower floor.
 */
export class MaxMinSearch implements Stepper {
  private search: LargeNeighbourhoodSearch

  constructor(
    private readonly job: Job,
    private readonly state: MaxMinState,
  ) {
    this.search = this.surrogateSearch()
  }

  step(budget: StepBudget): StepResult {
    const { job, state } = this
    const { compiled, evaluator, statistics } = job
    const { threshold, penalty, best } = state
    const earlier = best.solution
    this.search.step(budget)
    const floor = Math.floor(threshold)
    let nextPenalty = Math.floor(job.best.score) > floor ? FIRST_PENALTY : undefined
    if (best.solution && best.solution !== earlier) {
      evaluator.assign(best.solution)
      keepIfBest(job, evaluator)
      if (evaluator.score < floor && penalty <= compiled.tiles.length) nextPenalty ??= 2 * penalty
    }
    statistics.current = evaluator.score
    statistics.temperature = (statistics.temperature ?? 0) / compiled.tiles.length
    if (nextPenalty) {
      Object.assign(state, newMaxMinState(job, nextPenalty))
      this.search = this.surrogateSearch()
    }
    return undefined
  }

  private surrogateSearch(): LargeNeighbourhoodSearch {
    const { compiled, random, statistics, host } = this.job
    const { threshold, penalty, best, layout, neighbourhood } = this.state
    const evaluator = evaluatorOf(floorSurrogate(compiled, threshold, penalty), layout)
    this.state.layout = evaluator.layout
    const temperatures = temperatureRangeOf({ ...compiled, form: 'sum' })
    const chain = { random, statistics, best }
    return new LargeNeighbourhoodSearch(evaluator, chain, temperatures, neighbourhood, host.modules)
  }
}
