import { isDeepStrictEqual } from 'node:util'
import { Menu } from 'electron'
import type { MenuSection } from '../ipc/bridge'
import { grantToOpen } from './chosen-files'
import { menuTemplate } from './menu-template'
import { clearRecent, recentFileChanges, recentPaths } from './recent-files'
import { sendToRenderer, sendWhenReady } from './renderer-events'

/** Until the window sends its own, this keeps the bar's height and a way to quit. */
let sections: readonly MenuSection[] = [{ id: 'file', label: 'File', groups: [] }]

export function requestOpen(path: string): void {
  sendWhenReady('openRequested', grantToOpen(path))
}

function rebuild(): void {
  const template = menuTemplate(sections, {
    isMac: process.platform === 'darwin',
    recentPaths: recentPaths(),
    act: (action) => sendToRenderer('menuAction', action),
    open: requestOpen,
    clearRecent,
  })
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}

export function installMenu(): void {
  rebuild()
  recentFileChanges.on('change', rebuild)
}

/** Rebuilding shuts a menu that is open, so it is done only for a real change. */
export function setMenu(next: readonly MenuSection[]): void {
  if (isDeepStrictEqual(sections, next)) return
  sections = next
  rebuild()
}
