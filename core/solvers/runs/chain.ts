import type { Problem } from '../../model/problem'
import type { SolverSettings } from '../../model/project'
import type { Layout } from '../../scoring/incremental/field'
import { fieldOf, scoreFactor } from '../../scoring/incremental/fields'
import { Memory, type Memories } from '../../search/memory'
import { keepIfBest, noBest } from '../../search/search-space'
import { Random, seedWords } from '../../search/random'
import { runLoop, type Limits } from '../../search/run-loop'
import type { StopReason } from '../../search/stops'
import { newTally, type Tally } from '../../search/tally'
import { countingBound } from '../bounds/counting'
import { completeInHaste } from '../layouts/haste'
import { farmToSolve, placeGiven } from '../layouts/placements'
import { numberIn, type Job, type SolverHost } from '../solver'
import { solverOf } from '../solvers'

/** All that one thread is told. It is plain data. */
export interface Brief {
  readonly problem: Problem
  /** Only the active ones, with a seed. */
  readonly settings: SolverSettings
  readonly keepImproving: boolean
  readonly thread: number
  readonly threads: number
  readonly isRepeatable: boolean
  /** From a checkpoint; empty for a fresh start. */
  readonly memories: Memories
}

/** A whole layout with its field's score. */
export interface Find {
  readonly layout: Layout
  readonly score: number
}

export interface ChainReport {
  readonly tally: Tally
  readonly bound: number
  /** Only when it is better than the last one reported. */
  readonly find?: Find
  readonly stop?: StopReason
}

/** One thread's search, from its brief to its last report. */
export class LayoutChain {
  readonly job: Job
  private reportedScore = -Infinity

  constructor(brief: Brief, host: SolverHost) {
    const { problem, settings, thread, threads, isRepeatable } = brief
    const farm = farmToSolve(problem)
    const memory = new Memory(brief.memories)
    const field = fieldOf(farm)
    const words = memory.keep('random', () => seedWords(numberIn(settings, 'seed', 0), thread))
    this.job = {
      farm,
      field,
      memory,
      settings,
      thread,
      threads,
      isRepeatable,
      host,
      random: new Random(words),
      tally: memory.keep('tally', newTally),
      best: memory.keep('best', noBest<Layout>),
    }
    const resumed = memory.exchange('layout', field.layout)
    if (resumed) field.take(resumed)
    else {
      if (brief.keepImproving) placeGiven(field, problem)
      if (field.isWhole) keepIfBest(this.job, field)
      if (solverOf(String(settings.solver)).proves) this.job.best.bound = countingBound(farm)
    }
  }

  get hasNews(): boolean {
    return this.job.best.score > this.reportedScore
  }

  /** Takes in what the other threads have found. */
  hear(find: Find | undefined, bound: number): void {
    const { best } = this.job
    best.bound = Math.min(best.bound, bound)
    if (find) keepIfBest(this.job, { score: find.score, snapshot: () => find.layout })
    this.reportedScore = Math.max(this.reportedScore, find?.score ?? -Infinity)
  }

  report(): ChainReport {
    const { tally, best } = this.job
    const find = this.hasNews && best.state ? { layout: best.state, score: best.score } : undefined
    this.reportedScore = best.score
    return { tally: { ...tally }, bound: best.bound, find }
  }

  async run(): Promise<ChainReport> {
    const { job } = this
    const stepper = solverOf(String(job.settings.solver)).stepper(job)
    const stop = await runLoop(stepper, job, this.limits(), job.host)
    if (job.best.state || stop === 'finished') return { ...this.report(), stop }
    // On a copy, since a checkpoint may yet go on from where the field stands.
    const field = fieldOf(job.farm, job.field.layout)
    completeInHaste(field)
    return { ...this.report(), find: { layout: field.layout, score: field.score }, stop }
  }

  private limits(): Limits {
    const { farm, settings, thread, threads } = this.job
    return {
      steps: Math.ceil((numberIn(settings, 'iterations') - thread) / threads),
      target: 'target' in settings ? numberIn(settings, 'target') / scoreFactor(farm) : Infinity,
      noAccept: numberIn(settings, 'stopNoAccept'),
      noBest: numberIn(settings, 'stopNoBest'),
    }
  }
}
