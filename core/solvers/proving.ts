import type { StepBudget, Stepper, StepResult } from '../search/run-loop'
import { keepIfBest, reaches } from '../search/search-space'
import { STEP_WORK, type Job } from './common/job'
import { reachSize } from './common/scales'
import { afterConstruction } from './construction/greedy'
import { LargeNeighbourhoodSearch, newNeighbourhoodState } from './local-search/large-neighbourhood'
import { MaxMinSearch, newMaxMinState } from './local-search/max-min'
import { newRowWeightingState, RowWeighting } from './local-search/row-weighting'
import { temperatureRangeOf } from './local-search/temperatures'
import { attemptProof } from './mip/attempt'
import { Prover } from './proof/prover'
import type { RoundsState, SolverState } from './solver-state'

/** Even the shortest run starts with this much proving: a few hundredths of a second. */
const HEAD_START = 15 * STEP_WORK
/** The best layout has settled once the proof has worked this long with no better one. */
const SETTLED_WORK = 30 * STEP_WORK
/** HiGHS is tried after this much branching, or once half of the time is gone. */
const WORK_BEFORE_MIP = 1500 * STEP_WORK
/** It is tried again after this many times as much, since a pause may have used up its time. */
const MIP_BACK_OFF = 8
/** It gets this share of the time that is left. */
const MIP_SHARE = 0.5
/** In cells reached by all sites. A larger model would not fit in the memory that HiGHS has. */
const LARGEST_MIP = 20_000_000

/** Starts from greedy and runs the strongest local search. The first thread also proves. */
export function searchingAndProving(
  job: Job,
  state: SolverState,
  { usesMip }: { usesMip: boolean },
): Stepper {
  return afterConstruction(job, state, () => {
    const { best } = job
    // With nothing to place there is only one layout.
    if (best.solution?.sites.length === 0) {
      best.bound = best.score
      return { step: () => 'optimal' }
    }
    const search = localSearch(job, state)
    if (job.thread > 0) return search
    if (!job.isRepeatable) return new InterleavedProof(job, search, usesMip)
    return new ProofInRounds(
      job,
      search,
      (state.rounds ??= { credit: HEAD_START, work: HEAD_START }),
    )
  })
}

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
    job.host.modules,
  )
}

/** One proof that takes turns with the search. A checkpoint keeps its bound, and not its tree. */
class InterleavedProof implements Stepper {
  private readonly prover: Prover
  /** The work that the proof may do before the search has its next turn. */
  private credit = HEAD_START
  private work = 0
  private improved = { score: -Infinity, work: 0 }
  /** HiGHS is due once the work is above this, or the time left below it. */
  private mipDue: { work: number; secondsLeft: number }

  constructor(
    private readonly job: Job,
    private readonly search: Stepper,
    private readonly usesMip: boolean,
  ) {
    this.prover = new Prover(job.compiled, job)
    this.mipDue = { work: WORK_BEFORE_MIP, secondsLeft: job.host.secondsLeft() / 2 }
  }

  step(budget: StepBudget): StepResult | Promise<StepResult> {
    const { job, prover } = this
    if (job.best.score > this.improved.score)
      this.improved = { score: job.best.score, work: this.work }
    const sites = this.usesMip && this.sitesForMip()
    if (sites) return attemptProof(job, sites, MIP_SHARE).then(() => undefined)
    if (this.credit > 0 && prover.isBusy) {
      const work = prover.step()
      this.credit -= work
      this.work += work
      return undefined
    }
    this.credit = Math.min(this.credit + STEP_WORK * this.proofShare(), HEAD_START)
    return this.search.step(budget)
  }

  /** The proof's work for each unit of the search's. Other threads go on searching meanwhile. */
  private proofShare(): number {
    const isSettled = this.work - this.improved.work > SETTLED_WORK
    if (this.job.threads > 1) return isSettled ? 15 : 1
    return isSettled ? 1.5 : 0.3
  }

  private sitesForMip(): Int32Array[] | undefined {
    const { job, prover, work, mipDue } = this
    const secondsLeft = job.host.secondsLeft()
    const isDue = work > mipDue.work || secondsLeft < mipDue.secondsLeft
    const sites = isDue ? prover.sitesLeft : undefined
    if (!sites) return undefined
    this.mipDue = {
      work: MIP_BACK_OFF * Math.max(work, mipDue.work),
      secondsLeft: secondsLeft / MIP_BACK_OFF,
    }
    const size = sites.reduce((sum, { length }) => sum + length * reachSize(job.compiled), 0)
    return size < LARGEST_MIP ? sites : undefined
  }
}

/**
 * For a run that must end the same when it is resumed. A tree is too large for a checkpoint, so
 * each round is a proof of its own, twice as long as the last, which changes nothing until it ends.
 */
class ProofInRounds implements Stepper {
  constructor(
    private readonly job: Job,
    private readonly search: Stepper,
    private readonly state: RoundsState,
  ) {}

  step(budget: StepBudget): StepResult | Promise<StepResult> {
    const { job, state } = this
    if (state.credit >= state.work) return this.round()
    state.credit += STEP_WORK * (job.threads > 1 ? 3 : 0.5)
    return this.search.step(budget)
  }

  private round(): StepResult {
    const { job, state } = this
    const { host, random } = job
    const [best, statistics] = [{ ...job.best }, { ...job.statistics }]
    const prover = new Prover(job.compiled, { best, statistics, random })
    job.statistics.activity = 'bounding'
    for (let work = 0; work < state.work && prover.isBusy; work += prover.step()) {
      if (reaches(best.score, best.bound) || host.secondsLeft() <= 0) break
      if (!host.poll()) return 'cancelled'
    }
    const { solution, score } = best
    if (solution) keepIfBest(job, { score, snapshot: () => solution })
    job.best.bound = best.bound
    job.statistics.bounds = statistics.bounds
    state.credit = 0
    state.work *= 2
    return undefined
  }
}
