import type { Worker } from 'node:worker_threads'
import { InputError } from '../base/input-error'
import type { ChainReport, ChainState } from '../solvers/runs/chain'
import type { IdleWorkers } from './idle-workers'
import type { FromWorker, StartMessage, ToWorker } from './search-messages'

/** HiGHS may not answer for longer. What the thread saved before is as good a place to go on from. */
const SAVE_MILLISECONDS = 1000
/** A worker that takes longer than this to stop is ended, and not used again. */
const STOP_MILLISECONDS = 250

export interface ThreadListener {
  onReport(report: ChainReport): void
  onFailure(error: Error): void
}

/** The pool's end of one search worker, for the length of one run. */
export class SearchThread {
  private readonly worker: Worker
  private saved: ChainState | undefined
  private isOver = false
  private readonly waiting: (() => void)[] = []
  private stopTimer: NodeJS.Timeout | undefined

  constructor(
    private readonly workers: IdleWorkers,
    start: StartMessage,
    private readonly listener: ThreadListener,
  ) {
    this.saved = start.config.saved
    this.worker = workers.take()
    this.worker.on('message', this.receive).on('error', this.fail).on('exit', this.onExit)
    this.worker.postMessage(start)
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

  /** Does not wait for the worker. */
  end(): void {
    if (this.isOver) return
    this.send({ type: 'stop' })
    this.worker.unref()
    this.stopTimer = setTimeout(() => this.terminate(), STOP_MILLISECONDS).unref()
  }

  /** Frees its core at once. The next run then needs a new worker. */
  terminate(): void {
    if (this.isOver) return
    this.release()
    void this.worker.terminate()
  }

  private readonly receive = (message: FromWorker): void => {
    if (message.type === 'saved') {
      this.saved = message.state
      this.wake()
      return
    }
    if (message.type === 'refusal' || message.report.stop) {
      this.release()
      this.workers.giveBack(this.worker)
    }
    if (message.type === 'refusal') this.listener.onFailure(new InputError(message.message))
    else this.listener.onReport(message.report)
  }

  private readonly fail = (error: Error): void => {
    this.release()
    this.listener.onFailure(error)
  }

  private readonly onExit = (): void => this.fail(new Error('A search thread ended unexpectedly.'))

  private release(): void {
    this.isOver = true
    clearTimeout(this.stopTimer)
    this.worker.off('message', this.receive).off('error', this.fail).off('exit', this.onExit)
    this.wake()
  }

  private wake(): void {
    for (const resolve of this.waiting.splice(0)) resolve()
  }
}
