import type { IncrementalEvaluator, Layout } from '../../scoring/incremental/evaluator'
import { evaluatorOf } from '../../scoring/incremental/evaluators'
import { Memory, type Memories } from '../../search/memory'
import type { Allowance, Outcome, Stepper } from '../../search/run-loop'
import { keepIfBest, noBest, type Best } from '../../search/search-space'
import { levelled } from '../bounds/challenge'
import type { Job } from '../solver'
import { Rework } from './rework'
import { warmthOf } from './warmth'

const FIRST_PENALTY = 2

/** One search of one stand-in for the score. */
interface Stage {
  readonly mark: number
  readonly penalty: number
  readonly best: Best<Layout>
  readonly memories: Memories
}

/**
 * Searches for a high floor. Its score falls off a cliff when one tile drops below the rest, so the
 * search is run on a sum with a slope there, which is steepened whenever it is not steep enough.
 */
export class Levelling implements Stepper {
  private readonly kept: { stage: Stage }
  private search: Rework

  constructor(private readonly job: Job) {
    this.kept = job.memory.keep('levelling', () => ({ stage: this.stageWith(FIRST_PENALTY) }))
    this.search = this.searchOf(this.kept.stage)
  }

  step(allowance: Allowance): Outcome {
    const { job, kept } = this
    const { mark, penalty, best } = kept.stage
    const { state: earlier } = best
    this.search.step(allowance)
    const floor = Math.floor(mark)
    let nextPenalty = Math.floor(job.best.score) > floor ? FIRST_PENALTY : undefined
    if (best.state && best.state !== earlier) {
      job.evaluator.assign(best.state)
      keepIfBest(job, job.evaluator)
      if (job.evaluator.score < floor && penalty <= job.compiled.tiles.length)
        nextPenalty ??= 2 * penalty
    }
    job.tally.current = job.evaluator.score
    job.tally.temperature = (job.tally.temperature ?? 0) / job.compiled.tiles.length
    if (nextPenalty) this.search = this.searchOf((kept.stage = this.stageWith(nextPenalty)))
    return undefined
  }

  private stageWith(penalty: number): Stage {
    return { mark: this.job.best.score, penalty, best: noBest(), memories: {} }
  }

  private searchOf({ mark, penalty, best, memories }: Stage): Rework {
    const { compiled, random, tally } = this.job
    const memory = new Memory(memories)
    const evaluator: IncrementalEvaluator = evaluatorOf(levelled(compiled, mark, penalty))
    const start = memory.exchange('layout', evaluator.layout) ?? this.job.best.state
    if (start) evaluator.assign(start)
    return new Rework(
      evaluator,
      { random, tally, best },
      warmthOf({ ...compiled, form: 'sum' }),
      memory,
    )
  }
}
