import { join } from 'node:path'
import { utilityProcess } from 'electron'
import { InputError } from '#core/model/input-error'
import type { Call, Calls, Reply } from '../optimizer/messages'
import { log } from './log'

interface Caller {
  readonly resolve: (output: unknown) => void
  readonly reject: (error: Error) => void
  readonly onProgress?: (progress: unknown) => void
}

/** A fresh process for each job: ending it is sure to free every thread and byte that it took. */
export class OptimizerProcess {
  private readonly child = utilityProcess.fork(join(__dirname, 'optimizer.js'), [], {
    serviceName: 'Furrow optimizer',
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  // Until then, killing the child does nothing.
  private readonly spawned = new Promise<void>((resolve) => this.child.once('spawn', resolve))
  private readonly callers = new Map<number, Caller>()
  private nextId = 0

  /** @param deathMessage What the player reads if the process dies. */
  constructor(deathMessage: string) {
    this.child.stderr?.on('data', (text) => log(`The optimizer says: ${String(text)}`))
    this.child.on('message', (reply: Reply) => this.receive(reply))
    // Exit codes are not reliable, so any exit with a call unanswered is a failure.
    this.child.once('exit', (code) => {
      if (this.callers.size > 0) log(`The optimizer died, with exit code ${code}.`)
      this.failAll(deathMessage)
    })
  }

  call<Name extends keyof Calls>(
    name: Name,
    input: Calls[Name]['input'],
    onProgress?: (progress: Calls[Name]['progress']) => void,
  ): Promise<Calls[Name]['output']> {
    const call: Call = { id: this.nextId++, name, input }
    void this.spawned.then(() => this.child.postMessage(call))
    return new Promise((resolve, reject) => {
      this.callers.set(call.id, { resolve, reject, onProgress } as Caller)
    })
  }

  /** Calls that are still open fail at once, with this message. */
  end(message: string): void {
    this.failAll(message)
    void this.spawned.then(() => this.child.kill())
  }

  private receive(reply: Reply): void {
    const caller = this.callers.get(reply.id)
    if (!caller) return
    if (reply.type !== 'progress') this.callers.delete(reply.id)
    switch (reply.type) {
      case 'progress':
        caller.onProgress?.(reply.value)
        break
      case 'output':
        caller.resolve(reply.value)
        break
      case 'refusal':
        caller.reject(new InputError(reply.message))
        break
      case 'fault':
        caller.reject(Object.assign(new Error(reply.message), { stack: reply.stack }))
        break
    }
  }

  private failAll(message: string): void {
    for (const { reject } of this.callers.values()) reject(new InputError(message))
    this.callers.clear()
  }
}
