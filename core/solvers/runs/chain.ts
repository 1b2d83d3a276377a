import type { Problem } from '../../model/problem'
import type { SolverSettings } from '../../model/project'
import type { Layout } from '../../scoring/incremental/evaluator'
import { evaluatorOf, scoreFactor } from '../../scoring/incremental/evaluators'
import { Memory, type Memories } from '../../search/memory'
import { Random, seedWords } from '../../search/random'
import { runLoop, type Limits } from '../../search/run-loop'
import { keepIfBest, noBest } from '../../search/search-space'
import type { StopReason } from '../../search/stops'
import { newStatistics, type Statistics } from '../../search/statistics'
import { countingBound } from '../bounds/counting'
import { completeQuickly } from '../construction/quick'
import { compileForRun, placeGiven } from '../construction/placements'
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

/** A complete layout with its evaluator's score. */
export interface Find {
  readonly layout: Layout
  readonly score: number
}

export interface ChainReport {
  readonly statistics: Statistics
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
    const compiled = compileForRun(problem)
    const memory = new Memory(brief.memories)
    const evaluator = evaluatorOf(compiled)
    const words = memory.keep('random', () => seedWords(numberIn(settings, 'seed', 0), thread))
    this.job = {
      compiled,
      evaluator,
      memory,
      settings,
      thread,
      threads,
      isRepeatable,
      host,
      random: new Random(words),
      statistics: memory.keep('tally', newStatistics),
      best: memory.keep('best', noBest<Layout>),
    }
    const resumed = memory.exchange('layout', evaluator.layout)
    if (resumed) evaluator.assign(resumed)
    else {
      if (brief.keepImproving) placeGiven(evaluator, problem)
      if (evaluator.isComplete) keepIfBest(this.job, evaluator)
      if (solverOf(String(settings.solver)).proves) this.job.best.bound = countingBound(compiled)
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
    const { statistics, best } = this.job
    const find =
      this.hasNews && best.solution ? { layout: best.solution, score: best.score } : undefined
    this.reportedScore = best.score
    return { statistics: { ...statistics }, bound: best.bound, find }
  }

  async run(): Promise<ChainReport> {
    const { job } = this
    const stepper = solverOf(String(job.settings.solver)).stepper(job)
    const stop = await runLoop(stepper, job, this.limits(), job.host)
    if (job.best.solution || stop === 'finished') return { ...this.report(), stop }
    // On a copy, since a checkpoint may yet go on from where the field stands.
    const evaluator = evaluatorOf(job.compiled, job.evaluator.layout)
    completeQuickly(evaluator)
    return { ...this.report(), find: { layout: evaluator.layout, score: evaluator.score }, stop }
  }

  private limits(): Limits {
    const { compiled, settings, thread, threads } = this.job
    return {
      steps: Math.ceil((numberIn(settings, 'iterations') - thread) / threads),
      target:
        'target' in settings ? numberIn(settings, 'target') / scoreFactor(compiled) : Infinity,
      noAccept: numberIn(settings, 'stopNoAccept'),
      noBest: numberIn(settings, 'stopNoBest'),
    }
  }
}
