import { join } from 'node:path'
import { formatNumber } from '../base/format'
import { messageOf } from '../base/input-error'
import { writeSafely } from '../node/safe-write'
import { prepareThreads, startRun } from '../node/thread-pool'
import type { Baseline } from '../report/baseline'
import { amountText } from '../report/units'
import { verdictOf, verdictPhrase } from '../report/verdict'
import type { RunProgress, RunRequest, RunResult } from '../solvers/run'
import { remark, withProgress } from './terminal'

const CHECKPOINT_MILLISECONDS = 10_000
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const

const workerFile = join(__dirname, 'search-worker.js')

/** Lets the threads load while the input is read. */
export function prepareRun(): void {
  prepareThreads(workerFile)
}

/** Runs with a progress bar until the solver stops, or Ctrl-C ends it with its best layout. */
export function runInTerminal(
  request: RunRequest,
  baseline: Baseline,
  checkpointPath?: string,
): Promise<RunResult> {
  return withProgress(async (show) => {
    const run = startRun(request, {
      workerFile,
      onProgress: (progress) => show(progress.fraction, progressWords(baseline, progress)),
    })
    const ended = Promise.allSettled([run.result]).then(() => undefined)
    const keepCheckpoint = async (): Promise<void> => {
      if (checkpointPath === undefined) return
      try {
        const text = await Promise.race([run.checkpoint(), ended])
        if (text !== undefined) await writeSafely(checkpointPath, text)
      } catch (error) {
        // The run is worth more than its checkpoint.
        remark([messageOf(error)])
      }
    }
    const timer = setInterval(() => void keepCheckpoint(), CHECKPOINT_MILLISECONDS)
    // These stay for good: npx passes Ctrl-C on a second time, which must not cut the saving short.
    for (const signal of STOP_SIGNALS) {
      process.on(signal, () => void keepCheckpoint().then(() => run.stop()))
    }
    await ended
    clearInterval(timer)
    return run.result
  })
}

function progressWords(
  baseline: Baseline,
  { bestScore, bound, seconds, secondsLeft }: RunProgress,
): string {
  const verdict =
    bestScore === null
      ? undefined
      : verdictOf({ score: bestScore, bound, optimal: false }, baseline)
  return [
    secondsLeft === null ? `${formatNumber(seconds)} s` : `${formatNumber(secondsLeft)} s left`,
    bestScore !== null && amountText(baseline.evaluation.problem, bestScore),
    verdict && verdictPhrase(verdict).toLowerCase(),
  ]
    .filter(Boolean)
    .join(', ')
}
