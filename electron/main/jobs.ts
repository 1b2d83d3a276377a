// The long work that the window asks for: one run and one import at a time.
import type { ImportedSave } from '#core/formats/save/imported-save'
import { InputError } from '#core/model/input-error'
import type { RunRequest, RunResult } from '#core/solvers/run'
import type { Calls } from '../optimizer/messages'
import { OptimizerProcess } from './optimizer-process'
import { tellPage } from './page'

let running: OptimizerProcess | undefined
let importing: OptimizerProcess | undefined

export async function optimize(request: RunRequest): Promise<RunResult> {
  if (running) throw new InputError('A run is under way. Stop it before starting another.')
  const optimizer = new OptimizerProcess(
    'The optimizer stopped unexpectedly. Your work is kept, and you can optimize again.',
  )
  running = optimizer
  try {
    return await optimizer.call('optimize', request, (report) => tellPage('runProgress', report))
  } finally {
    running = undefined
    optimizer.end('The run has ended.')
  }
}

/** A run may end while the command is on its way, which is no failure. */
export function steerRun(command: Calls['steer']['input']): void {
  void Promise.allSettled([running?.call('steer', command)])
}

export function takeCheckpoint(): Promise<string> {
  if (!running) throw new InputError('No run is under way, so there is no checkpoint to take.')
  return running.call('checkpoint', null)
}

/** Cancels the import before it, if that is still going. */
export async function importSave(path: string): Promise<ImportedSave | null> {
  cancelImport()
  const importer = new OptimizerProcess(`${path}: the import stopped unexpectedly. Try it again.`)
  importing = importer
  try {
    return await importer.call('importSave', path, (share) => tellPage('importProgress', share))
  } catch (error) {
    if (importing !== importer) return null
    throw error
  } finally {
    if (importing === importer) cancelImport()
  }
}

export function cancelImport(): void {
  importing?.end('The import has ended.')
  importing = undefined
}

export function endJobs(): void {
  running?.end('The window has closed.')
  cancelImport()
}
