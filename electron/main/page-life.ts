// Loads the page, and loads it again if it crashes.
import { app, dialog, type BrowserWindow } from 'electron'
import { endJobs } from './jobs'
import { log, logPath } from './log'
import { forgetPage, isPageListening, reportFault } from './page'
import { pageUrl } from './page-address'
import { leaveAutosaveBehind } from './recoveries'

const MOST_FAILED_STARTS = 3

function losePage(): void {
  forgetPage()
  endJobs()
  leaveAutosaveBehind()
}

export function keepPageLoaded(window: BrowserWindow): void {
  let failedStarts = 0
  const load = (): void => {
    if (!window.isDestroyed()) window.loadURL(pageUrl).catch(log)
  }

  window.on('closed', losePage)
  window.webContents.on('did-navigate', losePage)
  window.webContents.on('render-process-gone', (_, { reason }) => {
    failedStarts = isPageListening() ? 0 : failedStarts + 1
    losePage()
    reportFault(`The window stopped (${reason}) and was opened again.`)
    // Loading from inside this event crashes some versions of Electron.
    if (failedStarts < MOST_FAILED_STARTS) setImmediate(load)
    else {
      dialog.showErrorBox('Furrow cannot show its window', `The log is at ${logPath()}.`)
      app.quit()
    }
  })
  load()
}
