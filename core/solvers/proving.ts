import type { Stepper } from '../search/run-loop'
import { STEP_WORK, type Job } from './common/job'
import { afterConstruction } from './construction/greedy'
import { LargeNeighbourhoodSearch, newNeighbourhoodState } from './local-search/large-neighbourhood'
import { MaxMinSearch, newMaxMinState } from './local-search/max-min'
import { newRowWeightingState, RowWeighting } from './local-search/row-weighting'
import { temperatureRangeOf } from './local-search/temperatures'
import { newProverState, Prover, type MipPolicy } from './proof/prover'
import type { SolverState } from './solver-state'

/** Even the shortest run starts with this much bounding: a few hundredths of a second. */
const HEAD_START = 30 * STEP_WORK

function localSearch(job: Job, state: SolverState): Stepper {
  const { compiled, evaluator } = job
  if (compiled.form === 'floor')
    return new MaxMinSearch(job, (state.maxMin ??= newMaxMinState(job)))
  if (compiled.form === 'cover') {
    return new RowWeighting(job, (state.rowWeighting ??= newRowWeightingState(job)))
  }
  state.neighbourhood ??= newNeighbourhoodState()
  return new LargeNeighbourhoodSearch(
    evaluator,
    job,
    temperatureRangeOf(compiled),
    state.neighbourhood,
  )
}

/**
 * Starts from greedy and runs the strongest local search. The first thread also works on the
 * bound, taking turns by work done and not by the clock, so that a run can be repeated.
 */
export function searchingAndProving(job: Job, state: SolverState, mipPolicy: MipPolicy): Stepper {
  return afterConstruction(job, state, () => {
    const { best } = job
    // With nothing to place there is only one layout.
    if (best.solution?.sites.length === 0) {
      best.bound = best.score
      return { step: () => 'optimal' }
    }
    const search = localSearch(job, state)
    if (job.thread > 0) return search

    // With other threads to search, this one can give most of its time to the bound.
    const creditAStep = STEP_WORK * (job.threads > 1 ? 3 : 0.5)
    const prover = new Prover(job, mipPolicy, (state.prover ??= newProverState(job)))
    return {
      step(budget) {
        const { proverCredit = HEAD_START } = state
        if (proverCredit > 0 && prover.isBusy(budget)) {
          const pending = prover.step(budget)
          if (pending) return pending.then(() => undefined)
          state.proverCredit = proverCredit - prover.work
          return undefined
        }
        state.proverCredit = Math.min(proverCredit + creditAStep, HEAD_START)
        return search.step(budget)
      },
    }
  })
}
