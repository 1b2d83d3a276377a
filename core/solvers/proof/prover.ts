import { evaluatorOf } from '../../scoring/incremental/evaluators'
import type { StepBudget } from '../../search/run-loop'
import { multiplierScaleOf } from '../bounds/multipliers'
import { newRelaxationState, Relaxation, type RelaxationState } from '../bounds/relaxation'
import {
  boundFrom,
  neededFor,
  thresholdProblemOf,
  type ThresholdProblem,
} from '../bounds/threshold'
import type { Job } from '../common/job'
import { reachSize } from '../common/scales'
import { attemptProof, type MipLimits } from '../mip/attempt'

const PASSES_A_BOUND = 20
/** A tiny map needs few passes, so they must not be so cheap that the search never gets a turn. */
const LEAST_WORK = 50_000
/** Progress is reviewed after this many passes, and again each time their number has doubled. */
const FIRST_REVIEW = 100

export interface ProverState {
  readonly relaxation: RelaxationState
  /** The threshold that is being tested. It is above the best score only to bound a floor. */
  threshold: number
  /** The lowest bound on the sum at that threshold: now, and at the last review. */
  sum: number
  reviewedSum: number
  reviewAt: number
  reviewInterval: number
  /** `slow`: passes alone will not close the gap. `settled`: they hardly narrow it. */
  convergence: 'quick' | 'slow' | 'settled'
  /** The size of the last attempt that HiGHS gave up. */
  failedSize: number
}

interface MipContext {
  /** The cells in reach of all the sites that are left. */
  readonly size: number
  readonly isSettled: boolean
  /** The steps that the run is expected to take. */
  readonly horizon: number
}

/** Whether to call HiGHS now, and for how long. */
export type MipPolicy = (context: MipContext) => MipLimits | undefined

export function newProverState({ compiled, best }: Job): ProverState {
  const relaxation = newRelaxationState(compiled)
  return { ...unreviewed(0), threshold: best.score, failedSize: Infinity, relaxation }
}

/** Lowers the bound towards the best score: by the relaxation, and by HiGHS on the sites it leaves. */
export class Prover {
  private readonly relaxation: Relaxation
  private thresholdProblem: ThresholdProblem

  constructor(
    private readonly job: Job,
    private readonly mipPolicy: MipPolicy,
    private readonly state: ProverState,
  ) {
    const { compiled, best } = job
    this.thresholdProblem = thresholdProblemOf(compiled, this.state.threshold)
    const { levels } = evaluatorOf(compiled, best.solution)
    this.relaxation = new Relaxation(
      this.thresholdProblem.compiled,
      multiplierScaleOf(compiled),
      levels,
      state.relaxation,
    )
  }

  /** Whether a step would do anything. */
  isBusy(budget: StepBudget): boolean {
    const { convergence, threshold } = this.state
    return (
      convergence !== 'settled' ||
      this.job.best.score > threshold ||
      this.mipLimits(budget) !== undefined
    )
  }

  /** Of one pass, in cells visited. */
  get work(): number {
    const { compiled } = this.job
    const rows = 2 * compiled.raster.margin + 1
    const work =
      4 * compiled.raster.cellCount +
      10 * compiled.tiles.length +
      this.siteCount() * (2 * rows + 20)
    return Math.max(work, LEAST_WORK)
  }

  step(budget: StepBudget): Promise<void> | undefined {
    const { job, state, relaxation } = this
    if (job.best.score > state.threshold) {
      this.aimAt(job.best.score)
      this.bound()
      return undefined
    }
    const mipLimits = this.mipLimits(budget)
    if (mipLimits) return this.callHighs(mipLimits)
    job.statistics.activity = 'bounding'
    job.statistics.bounds++
    relaxation.pass()
    if (relaxation.passes % PASSES_A_BOUND === 0) this.bound()
    if (relaxation.passes >= state.reviewAt) this.review()
    return undefined
  }

  private aimAt(threshold: number): void {
    const { state, relaxation } = this
    state.threshold = threshold
    this.thresholdProblem = thresholdProblemOf(this.job.compiled, threshold)
    if (this.thresholdProblem.isDirect) return
    relaxation.revalue(this.thresholdProblem.compiled)
    Object.assign(state, unreviewed(relaxation.passes))
  }

  private bound(): void {
    const { state, thresholdProblem } = this
    const { best } = this.job
    const needed = state.threshold > best.score ? -Infinity : neededFor(thresholdProblem)
    state.sum = Math.min(state.sum, this.relaxation.bound(needed))
    best.bound = Math.min(best.bound, boundFrom(thresholdProblem, state.sum))
  }

  private review(): void {
    const { state, thresholdProblem } = this
    const gap = state.sum - thresholdProblem.baseline
    const gained = state.reviewedSum - state.sum
    const hasSlowedTo = (share: number): boolean => gap <= 0 || gained <= share * gap
    if (hasSlowedTo(0.02)) state.convergence = 'settled'
    else state.convergence = gained < gap ? 'slow' : 'quick'
    state.reviewedSum = state.sum
    state.reviewAt += state.reviewInterval
    state.reviewInterval *= 2
    if (hasSlowedTo(0.2)) this.seekFloor()
  }

  /** A floor that may be within reach bounds nothing, so this looks for the lowest that is not. */
  private seekFloor(): void {
    const { threshold, sum } = this.state
    const { score, bound } = this.job.best
    const higher = Math.floor(threshold) + Math.ceil((bound - threshold) / 6)
    const lower = Math.ceil((Math.floor(score) + threshold) / 2)
    if (boundFrom(this.thresholdProblem, sum) === Infinity) {
      if (higher < Math.floor(bound)) this.aimAt(higher)
    } else if (bound === threshold && lower < threshold) this.aimAt(lower)
    else if (threshold === Math.floor(score) + 1) this.aimAt(score)
  }

  private mipLimits({ horizon }: StepBudget): MipLimits | undefined {
    const { convergence, failedSize } = this.state
    const size = this.size()
    if (convergence === 'quick' || size > failedSize / 2) return undefined
    return this.mipPolicy({ size, isSettled: convergence === 'settled', horizon })
  }

  private async callHighs(mipLimits: MipLimits): Promise<void> {
    const isComplete = await attemptProof(this.job, this.relaxation.sites, mipLimits)
    if (!isComplete) this.state.failedSize = this.size()
  }

  private size(): number {
    return this.siteCount() * reachSize(this.job.compiled)
  }

  private siteCount(): number {
    return this.relaxation.sites.reduce((sum, { length }) => sum + length, 0)
  }
}

function unreviewed(passes: number): Omit<ProverState, 'threshold' | 'failedSize' | 'relaxation'> {
  const reviewAt = passes + FIRST_REVIEW
  return {
    sum: Infinity,
    reviewedSum: Infinity,
    reviewAt,
    reviewInterval: FIRST_REVIEW,
    convergence: 'quick',
  }
}
