import { existsSync } from 'node:fs'
import { basename, dirname, join, parse } from 'node:path'
import { safeFileName } from '#core/formats/file-name'
import { app, dialog, type BrowserWindow, type FileFilter } from 'electron'
import { completeName, type FileKind } from './file-kinds'
import { playerFolder } from './player-folders'
import { settings, updateSettings } from './settings'

function startFolder({ startsIn }: FileKind): string {
  const folders = [startsIn && playerFolder(startsIn), settings().lastFolder]
  return folders.find((folder) => folder && existsSync(folder)) ?? app.getPath('home')
}

/** The game's folders are left out, or the next project would be saved among the game's files. */
function rememberFolder(path: string, { startsIn }: FileKind): void {
  if (!startsIn) updateSettings({ lastFolder: dirname(path) })
}

function filterOf({ description, extensions }: FileKind): FileFilter {
  return { name: description, extensions: [...extensions] }
}

/** The path itself, or else the first with 2, 3 … after its name that no file has. */
function freePath(path: string): string {
  const { dir, name, ext } = parse(path)
  let candidate = path
  for (let number = 2; existsSync(candidate); number++)
    candidate = join(dir, `${name} ${number}${ext}`)
  return candidate
}

export async function askToOpen(window: BrowserWindow, kind: FileKind): Promise<string | null> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title: kind.title,
    defaultPath: startFolder(kind),
    filters: [filterOf(kind), { name: 'All files', extensions: ['*'] }],
    properties: ['openFile'],
  })
  if (canceled) return null
  rememberFolder(filePaths[0], kind)
  return filePaths[0]
}

export async function askToSave(
  window: BrowserWindow,
  kind: FileKind,
  suggestedName: string,
): Promise<string | null> {
  let path = join(startFolder(kind), completeName(safeFileName(suggestedName), kind))
  if (kind.isAlwaysNew) path = freePath(path)
  while (true) {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      title: kind.title,
      defaultPath: path,
      filters: [filterOf(kind)],
      properties: kind.isAlwaysNew
        ? ['createDirectory']
        : ['createDirectory', 'showOverwriteConfirmation'],
    })
    if (canceled) return null
    path = join(dirname(filePath), completeName(basename(filePath), kind))
    // The system asked about overwriting the name as typed. For another, it must ask again.
    if (kind.isAlwaysNew || path === filePath || !existsSync(path)) break
  }
  rememberFolder(path, kind)
  return path
}
