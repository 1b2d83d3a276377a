// Loads the page, loads it again if it crashes, and asks it before the window closes.
import { setTimeout as pause } from 'node:timers/promises'
import { app, dialog, type BrowserWindow } from 'electron'
import { pageUrl } from './app-protocol'
import { endJobs } from './jobs'
import { log, logPath } from './log'
import { dropAutosave, startNewAutosave } from './recoveries'
import { detachRenderer, isRendererReady, reportFault, sendToRenderer } from './renderer-events'

const MAX_FAILED_STARTS = 3

function onRendererGone(): void {
  detachRenderer()
  endJobs()
  startNewAutosave()
}

export function keepPageLoaded(window: BrowserWindow): void {
  let failedStarts = 0
  const load = (): void => {
    if (!window.isDestroyed()) window.loadURL(pageUrl).catch(log)
  }

  window.on('closed', onRendererGone)
  window.webContents.on('did-navigate', onRendererGone)
  window.webContents.on('render-process-gone', (_, { reason }) => {
    failedStarts = isRendererReady() ? 0 : failedStarts + 1
    onRendererGone()
    reportFault(`The window stopped (${reason}) and was opened again.`)
    // Loading from inside this event crashes some versions of Electron.
    if (failedStarts < MAX_FAILED_STARTS) setImmediate(load)
    else {
      dialog.showErrorBox('Furrow cannot show its window', `The log is at ${logPath()}.`)
      app.quit()
    }
  })
  load()
}

/** Long enough for a page that is busy drawing the largest picture. */
const UNRESPONSIVE_MS = 15_000

async function isUnresponsive(window: BrowserWindow): Promise<boolean> {
  const answered = Promise.allSettled([window.webContents.executeJavaScript('0')]).then(() => false)
  return Promise.race([answered, pause(UNRESPONSIVE_MS, true)])
}

/** Closing also quits. The page is asked first, as long as it can answer. */
export function askBeforeClosing(window: BrowserWindow): void {
  window.on('close', (event) => {
    if (!isRendererReady()) return
    event.preventDefault()
    sendToRenderer('closeRequested', null)
    void isUnresponsive(window).then((frozen) => {
      if (!frozen || window.isDestroyed() || !isRendererReady()) return
      log('The window did not answer, and was closed. Its autosave is kept.')
      window.destroy()
    })
  })
}

export function answerClose(window: BrowserWindow, close: boolean): void {
  if (!close) return
  // The player has saved the work, or given it up.
  dropAutosave().catch(log)
  window.destroy()
}
