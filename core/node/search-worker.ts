import { parentPort, receiveMessageOnPort, type MessagePort } from 'node:worker_threads'
import { InputError } from '../base/input-error'
import type { SolverHost } from '../solvers/common/problem-kind'
import { ChainRunner } from '../solvers/runs/chain'
import { sharedNow, type FromWorker, type ToWorker, type StartMessage } from './search-messages'
import { solverModules } from './solver-modules'

const REPORT_SECONDS = 0.05
const IMPROVED_REPORT_SECONDS = 0.01
const PAUSE_POLL_MILLISECONDS = 10

/** Runs one chain. It reads its messages between steps, since a search never yields its thread. */
class SearchWorker implements SolverHost {
  readonly modules = solverModules
  private readonly chain: ChainRunner
  private readonly neverNotified = new Int32Array(new SharedArrayBuffer(4))
  private deadline: number
  private state: 'running' | 'paused' | 'stopped' = 'running'
  private reportedAt = 0

  constructor(
    private readonly port: MessagePort,
    { config, deadline }: StartMessage,
  ) {
    this.deadline = deadline
    this.chain = new ChainRunner(config, this)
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
    this.readMessages()
    if (this.isReportDue() || this.isPaused()) this.report()
    while (this.isPaused()) {
      Atomics.wait(this.neverNotified, 0, 0, PAUSE_POLL_MILLISECONDS)
      this.readMessages()
    }
    return this.state === 'running'
  }

  /** The first layout does not wait. */
  private isReportDue(): boolean {
    const { chain } = this
    const quiet = sharedNow() - this.reportedAt
    if (!chain.hasImproved) return quiet > REPORT_SECONDS
    return quiet > IMPROVED_REPORT_SECONDS || !chain.hasReportedLayout
  }

  private isPaused(): boolean {
    return this.state === 'paused'
  }

  private readMessages(): void {
    for (
      let received = receiveMessageOnPort(this.port);
      received;
      received = receiveMessageOnPort(this.port)
    ) {
      this.receive(received.message as ToWorker)
    }
  }

  receive(message: ToWorker): void {
    if (message.type === 'found') this.chain.merge(message.incumbent, message.bound)
    else if (message.type === 'save') this.save()
    else if (message.type === 'resume') {
      this.deadline = message.deadline
      this.state = 'running'
    } else this.state = message.type === 'pause' ? 'paused' : 'stopped'
  }

  private report(): void {
    this.send({ type: 'report', report: this.chain.report() })
    this.reportedAt = sharedNow()
  }

  private save(): void {
    this.send({ type: 'saved', state: this.chain.state })
  }

  private send(message: FromWorker): void {
    this.port.postMessage(message)
  }
}

/** Takes one run after another. */
function serve(port: MessagePort): void {
  let current: SearchWorker | undefined
  const run = async (start: StartMessage): Promise<void> => {
    try {
      current = new SearchWorker(port, start)
      await current.run()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      port.postMessage({ type: 'refusal', message: error.message } satisfies FromWorker)
    } finally {
      current = undefined
    }
  }
  // Anything else that is thrown ends the thread, and the pool is told of it as an error.
  port.on('message', (message: StartMessage | ToWorker) => {
    if (message.type === 'start') void run(message)
    else current?.receive(message)
  })
}

if (parentPort) serve(parentPort)
