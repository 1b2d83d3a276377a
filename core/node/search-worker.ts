import { parentPort, receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads'
import loadHighs, { type Highs } from 'highs'
import { InputError } from '../base/input-error'
import { LayoutChain } from '../solvers/runs/chain'
import type { SolverHost } from '../solvers/solver'
import { sharedNow, type FromWorker, type ToWorker, type WorkerData } from './search-messages'

const REPORT_SECONDS = 0.05
const NEWS_SECONDS = 0.01
const NAP_MILLISECONDS = 10

/** Runs one chain. It reads its mail between steps, since a search never yields its thread. */
class SearchWorker implements SolverHost {
  private readonly chain: LayoutChain
  private readonly pillow = new Int32Array(new SharedArrayBuffer(4))
  private deadline: number
  private state: 'running' | 'paused' | 'stopped' = 'running'
  private reportedAt = 0
  private highs: Promise<Highs> | undefined

  constructor(
    private readonly port: MessagePort,
    { brief, deadline }: WorkerData,
  ) {
    this.deadline = deadline
    this.chain = new LayoutChain(brief, this)
  }

  async run(): Promise<void> {
    const report = await this.chain.run()
    this.save()
    this.send({ type: 'report', report })
  }

  secondsLeft(): number {
    return this.deadline - sharedNow()
  }

  poll(): boolean {
    this.readMail()
    const quiet = sharedNow() - this.reportedAt
    if (quiet > (this.chain.hasNews ? NEWS_SECONDS : REPORT_SECONDS) || this.isPaused())
      this.report()
    while (this.isPaused()) {
      Atomics.wait(this.pillow, 0, 0, NAP_MILLISECONDS)
      this.readMail()
    }
    return this.state === 'running'
  }

  loadHighs(): Promise<Highs> {
    return (this.highs ??= loadHighs())
  }

  private isPaused(): boolean {
    return this.state === 'paused'
  }

  private readMail(): void {
    for (let mail = receiveMessageOnPort(this.port); mail; mail = receiveMessageOnPort(this.port)) {
      const message = mail.message as ToWorker
      if (message.type === 'news') this.chain.hear(message.find, message.bound)
      else if (message.type === 'save') this.save()
      else if (message.type === 'resume') {
        this.deadline = message.deadline
        this.state = 'running'
      } else this.state = message.type === 'pause' ? 'paused' : 'stopped'
    }
  }

  private report(): void {
    this.send({ type: 'report', report: this.chain.report() })
    this.reportedAt = sharedNow()
  }

  private save(): void {
    this.send({ type: 'saved', memories: this.chain.job.memory.memories })
  }

  private send(message: FromWorker): void {
    this.port.postMessage(message)
  }
}

async function work(port: MessagePort): Promise<void> {
  try {
    await new SearchWorker(port, workerData as WorkerData).run()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    port.postMessage({ type: 'refusal', message: error.message } satisfies FromWorker)
  }
}

// Anything else that is thrown ends the thread, and the pool hears of it as an error.
if (parentPort) void work(parentPort)
