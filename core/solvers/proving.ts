import type { CompiledProblem } from '../scoring/incremental/compiled-problem'
import type { Stepper } from '../search/run-loop'
import { Prover, type MipPolicy } from './proof/prover'
import { afterConstruction } from './construction/greedy'
import { MaxMinSearch } from './local-search/max-min'
import { LargeNeighbourhoodSearch } from './local-search/large-neighbourhood'
import { RowWeighting } from './local-search/row-weighting'
import { temperatureRangeOf } from './local-search/temperatures'
import { STEP_WORK } from './pace'
import type { Job } from './solver'

/** Even the shortest run starts with this much bounding: a few hundredths of a second. */
const HEAD_START = 30 * STEP_WORK

const rework = (job: Job): Stepper =>
  new LargeNeighbourhoodSearch(job.evaluator, job, temperatureRangeOf(job.compiled), job.memory)

const localSearches: Record<CompiledProblem['form'], (job: Job) => Stepper> = {
  sum: rework,
  ratio: rework,
  floor: (job) => new MaxMinSearch(job),
  cover: (job) => new RowWeighting(job),
}

/**
 * Starts from greedy and runs the strongest local search. The first thread also works on the
 * bound, taking turns by work done and not by the clock, so that a run can be repeated.
 */
export function searchingAndProving(job: Job, mipPolicy: MipPolicy): Stepper {
  return afterConstruction(job, () => {
    const { compiled, best, memory } = job
    // With nothing to place there is only one layout.
    if (best.solution?.sites.length === 0) {
      best.bound = best.score
      return { step: () => 'optimal' }
    }
    const search = localSearches[compiled.form](job)
    if (job.thread > 0) return search

    const state = memory.keep('turns', () => ({ credit: HEAD_START }))
    // With other threads to search, this one can give most of its time to the bound.
    const creditAStep = STEP_WORK * (job.threads > 1 ? 3 : 0.5)
    const prover = new Prover(job, mipPolicy)
    return {
      step(budget) {
        if (state.credit > 0 && prover.isBusy(budget)) {
          const pending = prover.step(budget)
          if (pending) return pending.then(() => undefined)
          state.credit -= prover.work
          return undefined
        }
        state.credit = Math.min(state.credit + creditAStep, HEAD_START)
        return search.step(budget)
      },
    }
  })
}
