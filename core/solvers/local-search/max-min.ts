import type { IncrementalEvaluator, Layout } from '../../scoring/incremental/evaluator'
import { evaluatorOf } from '../../scoring/incremental/evaluators'
import { Memory, type Memories } from '../../search/memory'
import type { StepBudget, StepResult, Stepper } from '../../search/run-loop'
import { keepIfBest, noBest, type Best } from '../../search/search-space'
import { floorSurrogate } from '../bounds/threshold'
import type { Job } from '../solver'
import { LargeNeighbourhoodSearch } from './large-neighbourhood'
import { temperatureRangeOf } from './temperatures'

const FIRST_PENALTY = 2

/** One search of one stand-in for the score. */
interface Stage {
  readonly threshold: number
  readonly penalty: number
  readonly best: Best<Layout>
  readonly memories: Memories
}

/**
 * Searches for a high floor. Its score falls off a cliff when one tile drops below the rest, so the
 * search is run on a sum with a slope there, which is steepened whenever it is not steep enough.
 */
export class MaxMinSearch implements Stepper {
  private readonly state: { stage: Stage }
  private search: LargeNeighbourhoodSearch

  constructor(private readonly job: Job) {
    this.state = job.memory.keep('levelling', () => ({ stage: this.stageWith(FIRST_PENALTY) }))
    this.search = this.searchOf(this.state.stage)
  }

  step(budget: StepBudget): StepResult {
    const { job, state } = this
    const { threshold, penalty, best } = state.stage
    const { solution: earlier } = best
    this.search.step(budget)
    const floor = Math.floor(threshold)
    let nextPenalty = Math.floor(job.best.score) > floor ? FIRST_PENALTY : undefined
    if (best.solution && best.solution !== earlier) {
      job.evaluator.assign(best.solution)
      keepIfBest(job, job.evaluator)
      if (job.evaluator.score < floor && penalty <= job.compiled.tiles.length)
        nextPenalty ??= 2 * penalty
    }
    job.statistics.current = job.evaluator.score
    job.statistics.temperature = (job.statistics.temperature ?? 0) / job.compiled.tiles.length
    if (nextPenalty) this.search = this.searchOf((state.stage = this.stageWith(nextPenalty)))
    return undefined
  }

  private stageWith(penalty: number): Stage {
    return { threshold: this.job.best.score, penalty, best: noBest(), memories: {} }
  }

  private searchOf({ threshold, penalty, best, memories }: Stage): LargeNeighbourhoodSearch {
    const { compiled, random, statistics } = this.job
    const memory = new Memory(memories)
    const evaluator: IncrementalEvaluator = evaluatorOf(
      floorSurrogate(compiled, threshold, penalty),
    )
    const start = memory.exchange('layout', evaluator.layout) ?? this.job.best.solution
    if (start) evaluator.assign(start)
    return new LargeNeighbourhoodSearch(
      evaluator,
      { random, statistics, best },
      temperatureRangeOf({ ...compiled, form: 'sum' }),
      memory,
    )
  }
}
