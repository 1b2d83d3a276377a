import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { app, nativeTheme, type BrowserWindow } from 'electron'
import { grant, grantToOpen } from './chosen-files'
import {
  grantToWrite,
  markedSavePath,
  openFile,
  readablePath,
  saveProject,
  writeExport,
} from './documents'
import { askToOpen, askToSave } from './file-dialogs'
import { openKinds, saveKinds } from './file-kinds'
import { chooseGame } from './game-install'
import {
  cancelImport,
  firstLayout,
  importSave,
  markSave,
  optimize,
  controlRun,
  prepareOptimizer,
  takeCheckpoint,
} from './jobs'
import { log, logPath } from './log'
import { setMenu } from './menu'
import { addRecent, recentPaths } from './recent-files'
import { autosave, discardRecovery, recover, recoveries } from './recoveries'
import { attachRenderer } from './renderer-events'
import type { Handlers } from './request-router'
import { settings, updateSettings } from './settings'
import { answerClose } from './window-lifecycle'

const MAX_LOG_ENTRY_LENGTH = 20_000

export function handlersFor(window: BrowserWindow): Handlers {
  return {
    ready: () => attachRenderer(window.webContents),
    about: async () => ({
      version: app.getVersion(),
      electron: process.versions.electron,
      logPath: logPath(),
      licences: await readFile(join(__dirname, 'licences.txt'), 'utf8'),
    }),
    setMenu,
    setTitle(title, modified) {
      window.setTitle(title)
      window.setDocumentEdited(modified)
    },
    answerClose: (close) => answerClose(window, close),
    logError: (text) => log(`In the window: ${text.slice(0, MAX_LOG_ENTRY_LENGTH)}`),
    viewSettings: () => settings().view ?? null,
    setViewSettings(view) {
      nativeTheme.themeSource = view.themeSource
      updateSettings({ view })
    },

    recentFiles: () => recentPaths().map(grantToOpen),
    async chooseToOpen(kind) {
      const path = await askToOpen(window, openKinds[kind])
      const readAs = kind === 'checkpoint' ? kind : 'document'
      return path === null ? null : grant({ path, readAs })
    },
    async chooseToSave(kind, suggestedName) {
      const path = await askToSave(window, saveKinds[kind], suggestedName)
      return path === null ? null : grantToWrite(path, kind)
    },
    chooseDropped: grantToOpen,
    open: openFile,
    saveProject,
    writeExport,

    autosave,
    recoveries,
    recover,
    discardRecovery,

    async importSave(fileId) {
      const path = readablePath(fileId)
      const save = await importSave(path)
      if (save) addRecent(path)
      return save
    },
    cancelImport,
    chooseGame: () => chooseGame(window),
    writeMarkedSave: (saveId, copyId, marks) =>
      markSave({ ...marks, savePath: readablePath(saveId), copyPath: markedSavePath(copyId) }),
    optimize,
    controlRun,
    prepareOptimizer,
    firstLayout,
    takeCheckpoint,
  }
}
