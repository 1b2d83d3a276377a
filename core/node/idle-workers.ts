import { Worker } from 'node:worker_threads'

/**
 * Search workers that are waiting for a run. A new one takes longer to load and compile its code
 * than a colony takes to solve. They never keep the process alive.
 */
export class IdleWorkers {
  private readonly idle = new Set<Worker>()

  /** @param workerFile The bundled `search-worker`. */
  constructor(private readonly workerFile: string) {}

  /** Starts as many as are missing, so that they load while something else is being done. */
  prepare(count: number): void {
    while (this.idle.size < count) this.giveBack(this.start())
  }

  take(): Worker {
    const [worker = this.start()] = this.idle
    this.idle.delete(worker)
    worker.ref()
    return worker
  }

  /** It must have ended its run. */
  giveBack(worker: Worker): void {
    worker.unref()
    this.idle.add(worker)
  }

  private start(): Worker {
    const worker = new Worker(this.workerFile)
    // One that fails while it waits is only forgotten. A run that starts its own learns the cause.
    const forget = (): boolean => this.idle.delete(worker)
    return worker.on('error', forget).on('exit', forget)
  }
}
