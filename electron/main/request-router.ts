// The one way into the main process. Here the sender and the values of every request are checked.
import { InputError, messageOf } from '#core/base/input-error'
import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron'
import { requestChannel, type MainRequests, type RequestResult } from '../ipc/bridge'
import { requestSchemas } from '../ipc/request-schemas'
import { isOwnUrl } from './app-protocol'
import { log } from './log'

type RequestName = keyof MainRequests

export type Handlers = {
  readonly [Name in RequestName]: (
    ...values: Parameters<MainRequests[Name]>
  ) => ReturnType<MainRequests[Name]> | Promise<ReturnType<MainRequests[Name]>>
}

/** Must come before any `await`, after which the frame may be gone. */
function checkSender({ sender, senderFrame }: IpcMainInvokeEvent, window: BrowserWindow): void {
  const isOwnWindow = !window.isDestroyed() && sender === window.webContents
  if (isOwnWindow && senderFrame?.parent === null && isOwnUrl(senderFrame.url)) return
  throw new InputError('Furrow takes requests only from its own window.')
}

function dispatch(handlers: Handlers, name: RequestName, values: unknown[]): unknown {
  // Both tables are typed by name, but the compiler cannot pair them through a variable.
  const handler = handlers[name] as (...checkedValues: unknown[]) => unknown
  const checked = requestSchemas[name].safeParse(values)
  if (checked.success) return handler(...checked.data)
  const { path, message } = checked.error.issues[0]
  const location = [name, ...path.slice(1).map(String)].join('.')
  throw new InputError(`The request was refused at ${location}: ${message}.`)
}

export function routeRequests(window: BrowserWindow, handlers: Handlers): void {
  for (const name of Object.keys(requestSchemas) as RequestName[]) {
    ipcMain.handle(
      requestChannel(name),
      async (event, ...values): Promise<RequestResult<unknown>> => {
        try {
          checkSender(event, window)
          return { ok: true, value: await dispatch(handlers, name, values) }
        } catch (error) {
          if (error instanceof InputError) return { ok: false, message: error.message }
          log(error)
          return { ok: false, message: `Something unexpected went wrong: ${messageOf(error)}` }
        }
      },
    )
  }
}
