import { availableParallelism } from 'node:os'
import { uniformMap } from '../model/farm-map'
import { newProject, problemOf } from '../model/project'
import { riceField } from '../model/tile'
import { fingerprintOf } from '../scoring/validity/fingerprint'
import type { StopReason } from '../search/stops'
import type { Run, RunProgress, RunRequest, RunResult } from '../solvers/run'
import { RunAggregator } from '../solvers/runs/aggregator'
import type { ChainReport } from '../solvers/runs/chain'
import { checkpointText } from '../solvers/runs/checkpoint'
import { ProgressMeter } from '../solvers/runs/progress'
import { resultOf } from '../solvers/runs/result'
import { setUp, type Setup } from '../solvers/runs/setup'
import { IdleWorkers } from './idle-workers'
import type { ToWorker } from './search-messages'
import { SearchThread } from './search-thread'
import { Stopwatch } from './stopwatch'

const PROGRESS_MILLISECONDS = 100
/** How long a thread has to hand in its last layout, before it is cut off. */
const GRACE_SECONDS = 0.05
/** In tiles. A step on a larger map may go on for so long that it would slow the scoring of the result. */
const LARGE_MAP = 500 ** 2
/** Each waiting thread holds some memory, and two are enough to have a search and a proof at once. */
const PREPARED_THREADS = 2
const WARM_UP_SIDE = 80
const WARM_UP_ITERATIONS = 20_000

export interface RunOptions {
  /** The bundled `search-worker`. */
  readonly workerFile: string
  onProgress?(progress: RunProgress): void
}

const workersByFile = new Map<string, IdleWorkers>()

function workersOf(workerFile: string): IdleWorkers {
  const workers = workersByFile.get(workerFile) ?? new IdleWorkers(workerFile)
  workersByFile.set(workerFile, workers)
  return workers
}

/** Starts the first threads of a run that is expected soon. */
export function prepareThreads(workerFile: string): void {
  workersOf(workerFile).prepare(Math.min(availableParallelism(), PREPARED_THREADS))
}

/** A short run on a made-up field, whose result is of no use. It leaves the code compiled for the next. */
export function startWarmUp(workerFile: string): Run {
  const problem = problemOf(newProject('', uniformMap(WARM_UP_SIDE, WARM_UP_SIDE, riceField)))
  const threads = Math.min(availableParallelism(), PREPARED_THREADS)
  return startRun(
    { problem, settings: { iterations: WARM_UP_ITERATIONS, threads } },
    { workerFile },
  )
}

/** Runs a solver on worker threads, which are then kept for the next run. */
export function startRun(request: RunRequest, options: RunOptions): Run {
  const stopwatch = new Stopwatch()
  try {
    return new PooledRun(setUp(request, availableParallelism()), stopwatch, options)
  } catch (error) {
    const result = Promise.reject(error instanceof Error ? error : new Error(String(error)))
    const nothing = (): void => undefined
    return { result, pause: nothing, resume: nothing, stop: nothing, checkpoint: () => result }
  }
}

class PooledRun implements Run {
  readonly result: Promise<RunResult>
  private readonly aggregator: RunAggregator
  private readonly meter: ProgressMeter
  private readonly threads: readonly SearchThread[]
  /** The reading of the stopwatch at which the threads must stop. */
  private readonly searchSeconds: number
  private readonly fingerprint: string
  private readonly ticker: NodeJS.Timeout
  private cutOff: NodeJS.Timeout | undefined
  private phase: 'running' | 'stopping' | 'over' = 'running'
  private conclude: (ending: StopReason | Error) => void = () => undefined

  constructor(
    private readonly setup: Setup,
    private readonly stopwatch: Stopwatch,
    private readonly options: RunOptions,
  ) {
    // Scoring the result takes about as long as setting up did, and the time is for all of it.
    const reserve = Math.min(stopwatch.seconds + GRACE_SECONDS / 2, setup.seconds / 5)
    this.searchSeconds = setup.seconds - reserve
    stopwatch.add(setup.resumed?.seconds ?? 0)
    this.aggregator = new RunAggregator(setup)
    this.meter = new ProgressMeter(setup, this.aggregator)
    const deadline = stopwatch.momentOf(this.searchSeconds)
    this.threads = setup.workers.map(
      (config) =>
        new SearchThread(
          workersOf(options.workerFile),
          { type: 'start', config, deadline },
          {
            onReport: (report) => this.merge(config.thread, report),
            onFailure: (error) => this.conclude(error),
          },
        ),
    )
    this.result = new Promise<StopReason | Error>((resolve) => (this.conclude = resolve)).then(
      (ending) => this.finish(ending),
    )
    // While the threads set up, so that Stop need not wait for it.
    this.fingerprint = fingerprintOf(setup.problem)
    this.ticker = setInterval(() => this.reportProgress(), PROGRESS_MILLISECONDS)
    this.scheduleDeadline()
  }

  pause(): void {
    if (this.phase !== 'running' || this.stopwatch.isPaused) return
    this.stopwatch.pause()
    clearTimeout(this.cutOff)
    this.broadcast({ type: 'pause' })
    this.reportProgress()
  }

  resume(): void {
    if (this.phase !== 'running' || !this.stopwatch.isPaused) return
    this.stopwatch.resume()
    this.broadcast({ type: 'resume', deadline: this.stopwatch.momentOf(this.searchSeconds) })
    this.scheduleDeadline()
    this.reportProgress()
  }

  stop(): void {
    if (this.phase !== 'running') return
    this.phase = 'stopping'
    this.broadcast({ type: 'stop' })
    // A thread that is searching answers at once. One that is deep in a bound has no layout to add.
    this.cutOffIn(this.aggregator.best ? GRACE_SECONDS / 5 : GRACE_SECONDS, 'cancelled')
  }

  async checkpoint(): Promise<string> {
    const { recordedSettings: settings, keepImproving, kind } = this.setup
    const { fingerprint } = this
    const chains = await Promise.all(this.threads.map((thread) => thread.state()))
    const { seconds } = this.stopwatch
    const { best } = this.aggregator
    return checkpointText({ fingerprint, settings, keepImproving, seconds, best, chains }, kind)
  }

  private merge(thread: number, report: ChainReport): void {
    if (this.phase === 'over') return
    const { aggregator } = this
    const before = { best: aggregator.best, bound: aggregator.bound }
    aggregator.merge(thread, report)
    const { best, bound, stop } = aggregator
    // The first layout is shown at once.
    if (best && !before.best && !stop) this.reportProgress()
    if (stop) this.conclude(stop)
    else if (!this.setup.isRepeatable && (best !== before.best || bound < before.bound)) {
      this.broadcast({ type: 'found', incumbent: best === before.best ? undefined : best, bound })
    }
  }

  private scheduleDeadline(): void {
    const left = this.searchSeconds - this.stopwatch.seconds
    if (left < Infinity) this.cutOffIn(left + GRACE_SECONDS / 2, 'time')
  }

  private cutOffIn(seconds: number, reason: StopReason): void {
    clearTimeout(this.cutOff)
    this.cutOff = setTimeout(() => this.conclude(reason), 1000 * Math.max(seconds, 0))
  }

  private finish(ending: StopReason | Error): RunResult {
    this.phase = 'over'
    clearInterval(this.ticker)
    clearTimeout(this.cutOff)
    this.stopwatch.pause()
    for (const thread of this.threads) {
      if (this.setup.problem.map.tiles.length > LARGE_MAP) thread.terminate()
      else thread.end()
    }
    if (ending instanceof Error) throw ending
    this.reportProgress()
    return resultOf(this.setup, this.aggregator, ending, this.stopwatch.seconds, this.fingerprint)
  }

  private reportProgress(): void {
    const { seconds, isPaused } = this.stopwatch
    this.options.onProgress?.(this.meter.read(seconds, isPaused && this.phase === 'running'))
  }

  private broadcast(message: ToWorker): void {
    for (const thread of this.threads) thread.send(message)
  }
}
