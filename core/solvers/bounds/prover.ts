import { evaluatorOf } from '../../scoring/incremental/evaluators'
import type { Allowance } from '../../search/run-loop'
import { priceSpreadOf } from '../local/warmth'
import { reachSize } from '../pace'
import { attemptProof, type Effort } from '../programmes/attempt'
import type { Job } from '../solver'
import { boundFrom, challengeOf, neededFor, type Challenge } from './challenge'
import { Relaxation } from './relaxation'

const PASSES_A_BOUND = 20
/** A tiny map needs few passes, so they must not be so cheap that the search never gets a turn. */
const LEAST_WORK = 50_000
/** Progress is reviewed after this many passes, and again each time their number has doubled. */
const FIRST_REVIEW = 100

interface ProverState {
  /** The mark that is being challenged. It is above the best score only to bound a floor. */
  mark: number
  /** The lowest bound on the sum at that mark: now, and at the last review. */
  sum: number
  reviewedSum: number
  reviewAt: number
  reviewGap: number
  /** `slow`: passes alone will not close the gap. `settled`: they hardly narrow it. */
  pace: 'quick' | 'slow' | 'settled'
  /** The size of the last attempt that HiGHS gave up. */
  failedSize: number
}

interface Occasion {
  /** The cells in reach of all the sites that are left. */
  readonly size: number
  readonly isSettled: boolean
  /** The steps that the run is expected to take. */
  readonly horizon: number
}

/** Whether to call HiGHS now, and for how long. */
export type Patience = (occasion: Occasion) => Effort | undefined

/** Lowers the bound towards the best score: by the relaxation, and by HiGHS on the sites it leaves. */
export class Prover {
  private readonly kept: ProverState
  private readonly relaxation: Relaxation
  private challenge: Challenge

  constructor(
    private readonly job: Job,
    private readonly patience: Patience,
  ) {
    const { compiled, best, memory } = job
    this.kept = memory.keep('prover', () => ({
      ...unreviewed(0),
      mark: best.score,
      failedSize: Infinity,
    }))
    this.challenge = challengeOf(compiled, this.kept.mark)
    const { levels } = evaluatorOf(compiled, best.state)
    this.relaxation = new Relaxation(
      this.challenge.compiled,
      priceSpreadOf(compiled),
      levels,
      memory,
    )
  }

  /** Whether a step would do anything. */
  isBusy(allowance: Allowance): boolean {
    const { pace, mark } = this.kept
    return pace !== 'settled' || this.job.best.score > mark || this.effort(allowance) !== undefined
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

  step(allowance: Allowance): Promise<void> | undefined {
    const { job, kept, relaxation } = this
    if (job.best.score > kept.mark) {
      this.aimAt(job.best.score)
      this.bound()
      return undefined
    }
    const effort = this.effort(allowance)
    if (effort) return this.callHighs(effort)
    job.tally.activity = 'bounding'
    job.tally.bounds++
    relaxation.pass()
    if (relaxation.passes % PASSES_A_BOUND === 0) this.bound()
    if (relaxation.passes >= kept.reviewAt) this.review()
    return undefined
  }

  private aimAt(mark: number): void {
    const { kept, relaxation } = this
    kept.mark = mark
    this.challenge = challengeOf(this.job.compiled, mark)
    if (this.challenge.isDirect) return
    relaxation.revalue(this.challenge.compiled)
    Object.assign(kept, unreviewed(relaxation.passes))
  }

  private bound(): void {
    const { kept, challenge } = this
    const { best } = this.job
    const needed = kept.mark > best.score ? -Infinity : neededFor(challenge)
    kept.sum = Math.min(kept.sum, this.relaxation.bound(needed))
    best.bound = Math.min(best.bound, boundFrom(challenge, kept.sum))
  }

  private review(): void {
    const { kept, challenge } = this
    const gap = kept.sum - challenge.par
    const gained = kept.reviewedSum - kept.sum
    const hasSlowedTo = (share: number): boolean => gap <= 0 || gained <= share * gap
    if (hasSlowedTo(0.02)) kept.pace = 'settled'
    else kept.pace = gained < gap ? 'slow' : 'quick'
    kept.reviewedSum = kept.sum
    kept.reviewAt += kept.reviewGap
    kept.reviewGap *= 2
    if (hasSlowedTo(0.2)) this.seekFloor()
  }

  /** A floor that may be within reach bounds nothing, so this looks for the lowest that is not. */
  private seekFloor(): void {
    const { mark, sum } = this.kept
    const { score, bound } = this.job.best
    const higher = Math.floor(mark) + Math.ceil((bound - mark) / 6)
    const lower = Math.ceil((Math.floor(score) + mark) / 2)
    if (boundFrom(this.challenge, sum) === Infinity) {
      if (higher < Math.floor(bound)) this.aimAt(higher)
    } else if (bound === mark && lower < mark) this.aimAt(lower)
    else if (mark === Math.floor(score) + 1) this.aimAt(score)
  }

  private effort({ horizon }: Allowance): Effort | undefined {
    const { pace, failedSize } = this.kept
    const size = this.size()
    if (pace === 'quick' || size > failedSize / 2) return undefined
    return this.patience({ size, isSettled: pace === 'settled', horizon })
  }

  private async callHighs(effort: Effort): Promise<void> {
    const isComplete = await attemptProof(this.job, this.relaxation.sites, effort)
    if (!isComplete) this.kept.failedSize = this.size()
  }

  private size(): number {
    return this.siteCount() * reachSize(this.job.compiled)
  }

  private siteCount(): number {
    return this.relaxation.sites.reduce((sum, { length }) => sum + length, 0)
  }
}

function unreviewed(passes: number): Omit<ProverState, 'mark' | 'failedSize'> {
  const reviewAt = passes + FIRST_REVIEW
  return { sum: Infinity, reviewedSum: Infinity, reviewAt, reviewGap: FIRST_REVIEW, pace: 'quick' }
}
