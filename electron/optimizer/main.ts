// The utility process. It lives for one run or one import, and the main process ends it.
import { join } from 'node:path'
import { InputError, messageOf } from '#core/model/input-error'
import { importSaveFile } from '#core/node/read-input'
import { startRun } from '#core/node/thread-pool'
import type { Run } from '#core/solvers/run'
import type { Call, Calls, Reply } from './messages'

type Handlers = {
  [Name in keyof Calls]: (
    input: Calls[Name]['input'],
    onProgress: (progress: Calls[Name]['progress']) => void,
  ) => Calls[Name]['output'] | Promise<Calls[Name]['output']>
}

let run: Run | undefined

const handlers: Handlers = {
  optimize(request, onProgress) {
    run = startRun(request, { workerFile: join(__dirname, 'search-worker.js'), onProgress })
    return run.result
  },
  importSave: (path, onProgress) => importSaveFile(path, { onProgress }),
  steer(command) {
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

async function answer<Name extends keyof Calls>({ id, name, input }: Call<Name>): Promise<void> {
  try {
    const output = await handlers[name](input, (value) => reply({ id, type: 'progress', value }))
    reply({ id, type: 'output', value: output })
  } catch (error) {
    const message = messageOf(error)
    if (error instanceof InputError) reply({ id, type: 'refusal', message })
    else reply({ id, type: 'fault', message, stack: (error as Partial<Error>).stack })
  }
}

process.parentPort.on('message', ({ data }) => void answer(data as Call))

// From Electron 37 these no longer end the process, and its run would never settle.
process.on('unhandledRejection', (error) => {
  console.error(error)
  process.exit(1)
})
