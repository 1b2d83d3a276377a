import { Worker } from 'node:worker_threads'
import { InputError } from '../base/input-error'
import type { ChainReport, ChainState } from '../solvers/runs/chain'
import type { FromWorker, ToWorker, WorkerData } from './search-messages'

/** HiGHS may not answer for longer. What the thread saved before is as good a place to go on from. */
const SAVE_MILLISECONDS = 1000

export interface ThreadListener {
  onReport(report: ChainReport): void
  onFailure(error: Error): void
}

/** The pool's end of one search worker. */
export class SearchThread {
  private readonly worker: Worker
  private saved: ChainState | undefined
  private isOver = false
  private readonly waiting: (() => void)[] = []

  constructor(workerFile: string, workerData: WorkerData, listener: ThreadListener) {
    this.saved = workerData.config.saved
    this.worker = new Worker(workerFile, { workerData })
    this.worker.on('message', (message: FromWorker) => {
      if (message.type === 'refusal') listener.onFailure(new InputError(message.message))
      else if (message.type === 'saved') {
        this.saved = message.state
        this.wake()
      } else {
        this.isOver ||= message.report.stop !== undefined
        listener.onReport(message.report)
      }
    })
    this.worker.on('error', (error) => listener.onFailure(error))
    this.worker.on('exit', () => {
      if (!this.isOver) listener.onFailure(new Error('A search thread ended unexpectedly.'))
      this.isOver = true
      this.wake()
    })
  }

  send(message: ToWorker): void {
    if (!this.isOver) this.worker.postMessage(message)
  }

  async state(): Promise<ChainState | undefined> {
    if (this.isOver) return this.saved
    this.send({ type: 'save' })
    let timer: NodeJS.Timeout | undefined
    await new Promise<void>((resolve) => {
      this.waiting.push(resolve)
      timer = setTimeout(resolve, SAVE_MILLISECONDS)
    })
    clearTimeout(timer)
    return this.saved
  }

  async end(): Promise<void> {
    this.isOver = true
    await this.worker.terminate()
  }

  private wake(): void {
    for (const resolve of this.waiting.splice(0)) resolve()
  }
}
