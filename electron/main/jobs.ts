// The long work that the window asks for: one run and one import at a time.
import { InputError } from '#core/base/input-error'
import type { ImportedSave } from '#core/formats/save/imported-save'
import type { Placement } from '#core/model/placement'
import type { Problem } from '#core/model/problem'
import type { RunRequest, RunResult } from '#core/solvers/run'
import type { Calls } from '../ipc/optimizer-messages'
import { gameToRead } from './game-install'
import { OptimizerProcess } from './optimizer-process'
import { sendToRenderer } from './renderer-events'
import { enqueue } from './write-queue'

/** Runs often come in a series, which one process serves. Then a new one takes over, which gives the memory back. */
const IDLE_MS = 10_000

let optimizer: OptimizerProcess | undefined
let idleTimer: NodeJS.Timeout | undefined
let running: OptimizerProcess | undefined
/** A document has been opened, so a process is kept ready for its next run. */
let isExpectingRuns = false
let importing: OptimizerProcess | undefined

function ensureOptimizer(): OptimizerProcess {
  clearTimeout(idleTimer)
  if (optimizer && !optimizer.hasEnded) return optimizer
  return (optimizer = new OptimizerProcess(
    'The optimizer stopped unexpectedly. Your work is kept, and you can optimize again.',
  ))
}

export function prepareOptimizer(): void {
  isExpectingRuns = true
  if (optimizer && !optimizer.hasEnded) return
  void Promise.allSettled([ensureOptimizer().call('warmUp', null)])
}

export async function firstLayout(problem: Problem): Promise<readonly Placement[] | null> {
  if (running) return null
  prepareOptimizer()
  return (await optimizer?.call('firstLayout', problem)) ?? null
}

function retireOptimizer(): void {
  optimizer?.end()
  if (isExpectingRuns) prepareOptimizer()
}

export async function optimize(request: RunRequest): Promise<RunResult> {
  if (running) throw new InputError('A run is under way. Stop it before starting another.')
  running = ensureOptimizer()
  try {
    return await running.call('optimize', request, (report) =>
      sendToRenderer('runProgress', report),
    )
  } finally {
    running.rejectPendingCalls('The run has ended.')
    running = undefined
    idleTimer = setTimeout(retireOptimizer, IDLE_MS)
  }
}

/** A run may end while the command is on its way, which is no failure. */
export function controlRun(command: Calls['control']['input']): void {
  void Promise.allSettled([running?.call('control', command)])
}

export function takeCheckpoint(): Promise<string> {
  if (!running) throw new InputError('No run is under way, so there is no checkpoint to take.')
  return running.call('checkpoint', null)
}

/** In a process of its own, so that cancelling is simply ending that. */
export async function importSave(path: string): Promise<ImportedSave | null> {
  cancelImport()
  const importer = new OptimizerProcess(`${path}: the import stopped unexpectedly. Try it again.`)
  importing = importer
  try {
    return await importer.call('importSave', { path, ...gameToRead() }, (share) =>
      sendToRenderer('importProgress', share),
    )
  } catch (error) {
    if (importing !== importer) return null
    throw error
  } finally {
    if (importing === importer) cancelImport()
  }
}

export function cancelImport(): void {
  importing?.end()
  importing = undefined
}

/** Queued as a write, so that quitting waits for it. */
export function markSave(copy: Calls['markSave']['input']): Promise<number> {
  return enqueue(copy.copyPath, async () => {
    const copier = new OptimizerProcess(
      `${copy.copyPath}: the copying stopped unexpectedly. Try it again.`,
    )
    try {
      return await copier.call('markSave', copy)
    } finally {
      copier.end()
    }
  })
}

export function endJobs(): void {
  isExpectingRuns = false
  optimizer?.end()
  cancelImport()
}
