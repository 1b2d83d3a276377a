// The main process: one instance, one window, one document.
import { messageOf } from '#core/base/input-error'
import { app, BrowserWindow, dialog } from 'electron'
import { z } from 'zod'
import { registerAppScheme, serveApp } from './app-protocol'
import { confirmSandboxState } from './appimage-sandbox'
import { fileArgument } from './file-argument'
import { log } from './log'
import { installMenu, requestOpen } from './menu'
import { reportFault } from './renderer-events'
import { handlersFor } from './request-handlers'
import { routeRequests } from './request-router'
import { secureApp, secureSession } from './security'
import { bringForward, createWindow } from './window'
import { askBeforeClosing, keepPageLoaded } from './window-lifecycle'
import { finishWrites } from './write-queue'

/** What a second start tells the first. */
const secondInstanceSchema = z.object({ path: z.string().optional() }).catch({})

function receive(path: string | undefined): void {
  if (path) requestOpen(path)
  BrowserWindow.getAllWindows().forEach(bringForward)
}

async function start(path: string | undefined): Promise<void> {
  process.on('uncaughtException', reportFault)
  process.on('unhandledRejection', reportFault)
  app.on('second-instance', (...[, , , data]) => receive(secondInstanceSchema.parse(data).path))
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
  secureApp()
  if (path) requestOpen(path)

  await app.whenReady()
  if (!(await confirmSandboxState())) {
    app.quit()
    return
  }
  secureSession()
  serveApp()
  installMenu()
  const window = createWindow()
  routeRequests(window, handlersFor(window))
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
