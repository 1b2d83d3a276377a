import type { CompiledProblem } from '../scoring/incremental/compiled-problem'
import type { Stepper } from '../search/run-loop'
import { Prover, type Patience } from './bounds/prover'
import { afterFilling } from './layouts/filling'
import { Levelling } from './local/levelling'
import { Rework } from './local/rework'
import { RowWeighting } from './local/row-weighting'
import { warmthOf } from './local/warmth'
import { STEP_WORK } from './pace'
import type { Job } from './solver'

/** Even the shortest run starts with this much bounding: a few hundredths of a second. */
const HEAD_START = 30 * STEP_WORK

const rework = (job: Job): Stepper =>
  new Rework(job.evaluator, job, warmthOf(job.compiled), job.memory)

const localSearches: Record<CompiledProblem['form'], (job: Job) => Stepper> = {
  sum: rework,
  ratio: rework,
  floor: (job) => new Levelling(job),
  cover: (job) => new RowWeighting(job),
}

/**
 * Starts from greedy and runs the strongest local search. The first thread also works on the
 * bound, taking turns by work done and not by the clock, so that a run can be repeated.
 */
export function searchingAndProving(job: Job, patience: Patience): Stepper {
  return afterFilling(job, () => {
    const { compiled, best, memory } = job
    // With nothing to place there is only one layout.
    if (best.state?.sites.length === 0) {
      best.bound = best.score
      return { step: () => 'optimal' }
    }
    const search = localSearches[compiled.form](job)
    if (job.thread > 0) return search

    const kept = memory.keep('turns', () => ({ credit: HEAD_START }))
    // With other threads to search, this one can give most of its time to the bound.
    const creditAStep = STEP_WORK * (job.threads > 1 ? 3 : 0.5)
    const prover = new Prover(job, patience)
    return {
      step(allowance) {
        if (kept.credit > 0 && prover.isBusy(allowance)) {
          const pending = prover.step(allowance)
          if (pending) return pending.then(() => undefined)
          kept.credit -= prover.work
          return undefined
        }
        kept.credit = Math.min(kept.credit + creditAStep, HEAD_START)
        return search.step(allowance)
      },
    }
  })
}
