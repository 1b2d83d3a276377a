import type { Problem } from '../../model/problem'
import { Random, seedWords } from '../../search/random'
import { runLoop, type Limits } from '../../search/run-loop'
import { keepIfBest, noBest, type Best } from '../../search/search-space'
import { newStatistics, type Statistics } from '../../search/statistics'
import type { StopReason } from '../../search/stops'
import type {
  ChainContext,
  Incumbent,
  ProblemKind,
  Search,
  SolverHost,
} from '../common/problem-kind'
import type { Settings } from '../common/settings'
import { farmProblem } from '../farm/farm-problem'
import { quotaProblem } from '../quota-problem'

/** A problem is of the first kind that accepts it. */
const problemKinds: readonly ProblemKind[] = [farmProblem, quotaProblem]

export function kindOf(problem: Problem): ProblemKind {
  const kind = problemKinds.find((one) => one.accepts(problem))
  if (!kind) throw new Error('No kind of problem accepts this one.')
  return kind
}

/** All that one thread is told. It is plain data. */
export interface WorkerConfig {
  readonly problem: Problem
  readonly settings: Settings
  readonly keepImproving: boolean
  readonly thread: number
  readonly threads: number
  readonly isRepeatable: boolean
  /** What is proved before any search. */
  readonly bound: number
  /** From a checkpoint. */
  readonly saved: ChainState | undefined
}

/** All that one thread changes as it runs. */
export interface ChainState {
  readonly randomWords: Int32Array
  readonly statistics: Statistics
  readonly best: Best<unknown>
  /** Absent where the search begins again. */
  readonly search: unknown
}

export interface ChainReport {
  readonly statistics: Statistics
  readonly bound: number
  /** Only when it is better than the last one reported. */
  readonly incumbent?: Incumbent
  readonly stop?: StopReason
}

/** One thread's search, from its start to its last report. */
export class ChainRunner {
  readonly state: ChainState
  private readonly context: ChainContext
  private readonly search: Search
  private readonly limits: Limits
  private reportedScore = -Infinity

  constructor(config: WorkerConfig, host: SolverHost) {
    const { problem, settings, thread, threads, isRepeatable, saved } = config
    const instance = kindOf(problem).instantiate(problem, config.keepImproving)
    const {
      randomWords = seedWords(settings.seed ?? 0, thread),
      statistics = newStatistics(),
      best = { ...noBest(), bound: config.bound },
    } = saved ?? {}
    const random = new Random(randomWords)
    this.context = { settings, thread, threads, isRepeatable, host, random, statistics, best }
    this.search = instance.search(this.context, saved?.search)
    this.state = { randomWords, statistics, best, search: this.search.state }
    this.limits = {
      steps: Math.ceil(((settings.iterations ?? Infinity) - thread) / threads),
      target: settings.target === undefined ? Infinity : settings.target / instance.scoreFactor,
      noAccept: settings.stopNoAccept ?? Infinity,
      noBest: settings.stopNoBest ?? Infinity,
    }
  }

  get hasImproved(): boolean {
    return this.state.best.score > this.reportedScore
  }

  get hasReportedLayout(): boolean {
    return this.reportedScore > -Infinity
  }

  /** Takes in what the other threads have found. */
  merge(incumbent: Incumbent | undefined, bound: number): void {
    const { best } = this.state
    best.bound = Math.min(best.bound, bound)
    if (!incumbent) return
    keepIfBest(this.context, { score: incumbent.score, snapshot: () => incumbent.solution })
    this.reportedScore = Math.max(this.reportedScore, incumbent.score)
  }

  report(): ChainReport {
    const { statistics, best } = this.state
    const { solution, score, bound } = best
    const incumbent = this.hasImproved ? { solution, score } : undefined
    this.reportedScore = score
    return { statistics: { ...statistics }, bound, incumbent }
  }

  async run(): Promise<ChainReport> {
    const { context, search } = this
    const stop = await runLoop(search.stepper, context, this.limits, context.host)
    if (context.best.solution || stop === 'finished') return { ...this.report(), stop }
    return { ...this.report(), incumbent: search.quickSolution(), stop }
  }
}
