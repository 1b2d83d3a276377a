// The main process: one instance, one window, one document.
import { app, BrowserWindow, dialog } from 'electron'
import { z } from 'zod'
import { messageOf } from '#core/base/input-error'
import { registerAppScheme, serveApp } from './app-protocol'
import { askBeforeClosing } from './closing'
import { fileArgument } from './file-argument'
import { answerRequests } from './gate'
import { guardApp, guardSession } from './guards'
import { handlersFor } from './handlers'
import { log } from './log'
import { installMenu, requestOpen } from './menu'
import { reportFault } from './page'
import { keepPageLoaded } from './page-life'
import { bringForward, createWindow } from './window'
import { finishWrites } from './writes'

/** What a second start tells the first. */
const handoverSchema = z.object({ path: z.string().optional() }).catch({})

function receive(path: string | undefined): void {
  if (path) requestOpen(path)
  BrowserWindow.getAllWindows().forEach(bringForward)
}

async function start(path: string | undefined): Promise<void> {
  process.on('uncaughtException', reportFault)
  process.on('unhandledRejection', reportFault)
  app.on('second-instance', (...[, , , data]) => receive(handoverSchema.parse(data).path))
  app.on('open-file', (event, file) => {
    event.preventDefault()
    receive(file)
  })
  app.on('window-all-closed', () => app.quit())
  app.on('will-quit', (event) => {
    event.preventDefault()
    void finishWrites().then(() => app.exit())
  })
  registerAppScheme()
  guardApp()
  if (path) requestOpen(path)

  await app.whenReady()
  guardSession()
  serveApp()
  installMenu()
  const window = createWindow()
  answerRequests(window, handlersFor(window))
  askBeforeClosing(window)
  keepPageLoaded(window)
}

function failToStart(error: unknown): void {
  log(error)
  dialog.showErrorBox('Furrow could not start', messageOf(error))
  app.exit(1)
}

const path = fileArgument(process.argv, process.cwd(), 'defaultApp' in process)
if (app.requestSingleInstanceLock({ path })) start(path).catch(failToStart)
else app.quit()
