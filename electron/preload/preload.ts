import { contextBridge, ipcRenderer, webUtils, type IpcRendererEvent } from 'electron'
import {
  eventChannel,
  requestChannel,
  type Bridge,
  type MainRequests,
  type RequestResult,
} from '../ipc/bridge'

function request<Name extends keyof MainRequests>(
  name: Name,
): (
  ...values: Parameters<MainRequests[Name]>
) => Promise<RequestResult<ReturnType<MainRequests[Name]>>> {
  return (...values) => ipcRenderer.invoke(requestChannel(name), ...values)
}

/** Empty for anything but a real file from the disk. */
function pathOf(file: unknown): string {
  if (!(file instanceof File)) return ''
  // Electron before 29 has no webUtils, and keeps the path on the file.
  if (typeof webUtils === 'object') return webUtils.getPathForFile(file)
  return 'path' in file && typeof file.path === 'string' ? file.path : ''
}

const bridge: Bridge = {
  platform: process.platform,
  ready: request('ready'),
  about: request('about'),
  setMenu: request('setMenu'),
  setTitle: request('setTitle'),
  answerClose: request('answerClose'),
  logError: request('logError'),
  viewSettings: request('viewSettings'),
  setViewSettings: request('setViewSettings'),
  recentFiles: request('recentFiles'),
  chooseToOpen: request('chooseToOpen'),
  chooseToSave: request('chooseToSave'),
  open: request('open'),
  saveProject: request('saveProject'),
  writeExport: request('writeExport'),
  autosave: request('autosave'),
  recoveries: request('recoveries'),
  recover: request('recover'),
  discardRecovery: request('discardRecovery'),
  importSave: request('importSave'),
  cancelImport: request('cancelImport'),
  chooseGame: request('chooseGame'),
  writeMarkedSave: request('writeMarkedSave'),
  optimize: request('optimize'),
  controlRun: request('controlRun'),
  prepareOptimizer: request('prepareOptimizer'),
  firstLayout: request('firstLayout'),
  takeCheckpoint: request('takeCheckpoint'),
  chooseDropped: (file) => request('chooseDropped')(pathOf(file)),
  on(name, listener) {
    // The event itself stays here: it would hand the page all of ipcRenderer.
    const forward = (_: IpcRendererEvent, value: Parameters<typeof listener>[0]): void =>
      listener(value)
    ipcRenderer.on(eventChannel(name), forward)
    return () => void ipcRenderer.off(eventChannel(name), forward)
  },
}

contextBridge.exposeInMainWorld('furrow', bridge)
