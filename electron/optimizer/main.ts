// The utility process. It does runs, or reads or copies a save, and the main process ends it.
import { join } from 'node:path'
import { inspect } from 'node:util'
import { InputError } from '#core/base/input-error'
import { writeMarkedSave } from '#core/node/marked-save'
import { importSaveFile } from '#core/node/read-input'
import { startRun, startWarmUp } from '#core/node/thread-pool'
import { firstLayoutOf } from '#core/solvers/first-layout'
import type { Run } from '#core/solvers/run'
import type { Call, Calls, Reply } from '../ipc/optimizer-messages'

type Handlers = {
  [Name in keyof Calls]: (
    input: Calls[Name]['input'],
    onProgress: (progress: Calls[Name]['progress']) => void,
  ) => Calls[Name]['output'] | Promise<Calls[Name]['output']>
}

/** A run that is asked for meanwhile has to wait. */
const LONGEST_FIRST_LAYOUT_MILLISECONDS = 400

const workerFile = join(__dirname, 'search-worker.js')
let run: Run | undefined
let warmUp: Run | undefined

const handlers: Handlers = {
  optimize(request, onProgress) {
    warmUp?.stop()
    run = startRun(request, { workerFile, onProgress })
    return run.result
  },
  async warmUp() {
    warmUp = startWarmUp(workerFile)
    await warmUp.result
    return undefined
  },
  firstLayout(problem) {
    const deadline = performance.now() + LONGEST_FIRST_LAYOUT_MILLISECONDS
    return firstLayoutOf(problem, () => performance.now() < deadline) ?? null
  },
  importSave: ({ path, ...options }, onProgress) =>
    importSaveFile(path, { ...options, onProgress }),
  markSave: writeMarkedSave,
  control(command) {
    run?.[command]()
  },
  checkpoint() {
    if (!run) throw new InputError('The run did not start, so it has no checkpoint.')
    return run.checkpoint()
  },
}

function reply(message: Reply): void {
  process.parentPort.postMessage(message)
}

function reportFault(error: unknown): void {
  reply({ type: 'fault', details: inspect(error) })
}

async function answer<Name extends keyof Calls>({ id, name, input }: Call<Name>): Promise<void> {
  try {
    const output = await handlers[name](input, (value) => reply({ type: 'progress', id, value }))
    reply({ type: 'output', id, value: output })
  } catch (error) {
    if (error instanceof InputError) reply({ type: 'refusal', id, message: error.message })
    else reportFault(error)
  }
}

process.on('uncaughtException', reportFault)
process.on('unhandledRejection', reportFault)
process.parentPort.on('message', ({ data }) => void answer(data as Call))
