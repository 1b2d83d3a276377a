import { EventEmitter } from 'node:events'
import { existsSync } from 'node:fs'
import { updateSettings, settings } from './settings'

const MAX_RECENT_FILES = 10

export const recentFileChanges = new EventEmitter<{ change: [] }>()

/** Newest first. A file that is away, as on an unplugged disk, is hidden but not forgotten. */
export function recentPaths(): string[] {
  return settings().recentFiles.filter((path) => existsSync(path))
}

function setRecent(paths: string[]): void {
  updateSettings({ recentFiles: paths.slice(0, MAX_RECENT_FILES) })
  recentFileChanges.emit('change')
}

export function addRecent(path: string): void {
  const { recentFiles } = settings()
  if (recentFiles[0] !== path) setRecent([path, ...recentFiles.filter((other) => other !== path)])
}

export function clearRecent(): void {
  setRecent([])
}
