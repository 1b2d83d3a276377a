// Closing the window, which also quits: the page is asked first, as long as it can answer.
import { setTimeout as pause } from 'node:timers/promises'
import type { BrowserWindow } from 'electron'
import { log } from './log'
import { isPageListening, tellPage } from './page'
import { dropAutosave } from './recoveries'

/** Long enough for a page that is busy drawing the largest picture. */
const PATIENCE_MS = 15_000

async function isFrozen(window: BrowserWindow): Promise<boolean> {
  const answered = Promise.allSettled([window.webContents.executeJavaScript('0')]).then(() => false)
  return Promise.race([answered, pause(PATIENCE_MS, true)])
}

export function askBeforeClosing(window: BrowserWindow): void {
  window.on('close', (event) => {
    if (!isPageListening()) return
    event.preventDefault()
    tellPage('closeRequested', null)
    void isFrozen(window).then((frozen) => {
      if (!frozen || window.isDestroyed() || !isPageListening()) return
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
