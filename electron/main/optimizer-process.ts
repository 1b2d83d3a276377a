import { join } from 'node:path'
import { InputError } from '#core/base/input-error'
import { utilityProcess } from 'electron'
import type { Call, Calls, Reply } from '../ipc/optimizer-messages'
import { log } from './log'

interface PendingCall {
  readonly resolve: (output: unknown) => void
  readonly reject: (error: Error) => void
  readonly onProgress?: (progress: unknown) => void
}

/** A utility process, whose messages are made into calls that always settle. */
export class OptimizerProcess {
  private readonly child = utilityProcess.fork(join(__dirname, 'optimizer.js'), [], {
    serviceName: 'Furrow optimizer',
  })
  // Until then, killing the child does nothing.
  private readonly spawned = new Promise<void>((resolve) => this.child.once('spawn', resolve))
  private readonly pendingCalls = new Map<number, PendingCall>()
  private nextId = 0
  private ended = false

  /** @param crashMessage What the player reads if the process dies. */
  constructor(private readonly crashMessage: string) {
    this.child.on('message', (reply: Reply) => this.receive(reply))
    // A fatal error in V8, such as running out of memory. With no listener it would be thrown here.
    this.child.on('error', (type, location) => this.crash(`${type} at ${location}`))
    // Exit codes are not reliable, so any exit that was not asked for is a failure.
    this.child.once('exit', (code) => this.crash(`exit code ${code}`))
  }

  get hasEnded(): boolean {
    return this.ended
  }

  call<Name extends keyof Calls>(
    name: Name,
    input: Calls[Name]['input'],
    onProgress?: (progress: Calls[Name]['progress']) => void,
  ): Promise<Calls[Name]['output']> {
    const call: Call = { id: this.nextId++, name, input }
    void this.spawned.then(() => this.child.postMessage(call))
    return new Promise((resolve, reject) => {
      this.pendingCalls.set(call.id, { resolve, reject, onProgress } as PendingCall)
    })
  }

  rejectPendingCalls(message: string): void {
    for (const { reject } of this.pendingCalls.values()) reject(new InputError(message))
    this.pendingCalls.clear()
  }

  end(message = 'The work was called off.'): void {
    if (!this.ended) void this.spawned.then(() => this.child.kill())
    this.ended = true
    this.rejectPendingCalls(message)
  }

  private crash(cause: string): void {
    if (!this.ended) log(`The optimizer died: ${cause}`)
    this.end(this.crashMessage)
  }

  private receive(reply: Reply): void {
    if (reply.type === 'fault') {
      this.crash(reply.details)
      return
    }
    const pending = this.pendingCalls.get(reply.id)
    if (reply.type !== 'progress') this.pendingCalls.delete(reply.id)
    if (reply.type === 'refusal') pending?.reject(new InputError(reply.message))
    else if (reply.type === 'output') pending?.resolve(reply.value)
    else pending?.onProgress?.(reply.value)
  }
}
