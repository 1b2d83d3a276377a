import { formatNumber } from '../../base/format'
import { InputError } from '../../base/input-error'
import { quoted } from '../refusals'
import { checkFileSize, textOf, type Disk, type DiskFile, type Folder } from './folder'
import type { ActiveMods, InstalledMod } from './mod-list'
import type { ModNotes } from './mod-notes'
import { parseXml, type XmlNode } from './xml-tree'

const MOST_ENTRIES = 100_000
const MOST_LOAD_FOLDERS = 1000

export interface ModFile extends DiskFile {
  /** From the mod's folder, for notes. */
  readonly name: string
}

export interface ModFiles {
  readonly defs: readonly ModFile[]
  readonly patches: readonly ModFile[]
}

interface Context {
  readonly disk: Disk
  readonly gameVersion: string
  readonly active: ActiveMods
  readonly notes: ModNotes
}

interface LoadFolder {
  readonly folder: Folder
  /** Empty for the mod's root, and otherwise ending in `/`. */
  readonly prefix: string
}

/** The XML that the game would load of a mod, in its order. */
export function filesOf(mod: InstalledMod, context: Context): ModFiles {
  const folders = loadFoldersOf(mod, context)
  let entries = 0

  const filesUnder = (top: 'Defs' | 'Patches'): ModFile[] => {
    const files = new Map<string, ModFile>()
    for (const { folder: loadFolder, prefix } of folders) {
      const visited = new Set([loadFolder.path])
      const visit = (parent: Folder, name: string, path: string): void => {
        if (++entries > MOST_ENTRIES) return
        context.notes.attempt(mod.name, prefix + path, () => {
          const folder = parent.folder(name)
          if (folder) {
            if (visited.has(folder.path)) throw new InputError('its links go round in a circle')
            visited.add(folder.path)
            for (const entry of folder.entries) visit(folder, entry.name, `${path}/${entry.name}`)
          } else if (/^[^.].*\.xml$/i.test(name) && !files.has(path.toLowerCase())) {
            const file = parent.file(name)
            if (!file) return
            checkFileSize(file.size)
            files.set(path.toLowerCase(), { ...file, name: prefix + path })
          }
        })
      }
      visit(loadFolder, top, top)
    }
    return [...files.values()]
  }
  const files = { defs: filesUnder('Defs'), patches: filesUnder('Patches') }
  if (entries <= MOST_ENTRIES) return files
  throw new InputError(`it has more than the limit of ${formatNumber(MOST_ENTRIES)} files`)
}

/** Strongest first: a file hides one with the same path in a later folder. */
function loadFoldersOf(mod: InstalledMod, context: Context): LoadFolder[] {
  const { notes } = context
  const version = versionOf(context.gameVersion) ?? Infinity
  const listed = notes.attempt(mod.name, 'LoadFolders.xml', () =>
    listedPaths(mod, version, context),
  )
  const folders = new Map<string, LoadFolder>()
  for (const path of listed ?? [...versionFolderOf(mod.folder, version), 'Common', '/']) {
    const found = notes.attempt(mod.name, `the folder ${quoted(path)}`, () => within(mod, path))
    if (found && !folders.has(found.folder.path)) folders.set(found.folder.path, found)
  }
  return [...folders.values()]
}

function listedPaths(
  mod: InstalledMod,
  version: number,
  { disk, active }: Context,
): string[] | undefined {
  const file = mod.folder.file('LoadFolders.xml')
  if (!file) return undefined
  const blocks = parseXml(textOf(disk, file)).children.filter(({ firstChild }) => firstChild)
  const block =
    byVersion(blocks, ({ nodeName }) => nodeName).findLast((one) => one.version <= version)?.item ??
    blocks.find(({ nodeName }) => nodeName.toLowerCase() === 'default')
  if (block && block.children.length > MOST_LOAD_FOLDERS) {
    throw new InputError(`it lists more than the limit of ${MOST_LOAD_FOLDERS} folders`)
  }
  return block?.children
    .filter((entry) => isWanted(entry, active))
    .map(({ textContent }) => textContent.trim())
    .reverse()
}

function isWanted(entry: XmlNode, active: ActiveMods): boolean {
  const [any, all, none] = ['IfModActive', 'IfModActiveAll', 'IfModNotActive'].map((name) =>
    entry.attribute(name),
  )
  return (!any || active.hasAny(any)) && (!all || active.hasAll(all)) && !active.hasAny(none ?? '')
}

function versionFolderOf(root: Folder, version: number): string[] {
  const names = root.entries.filter(({ kind }) => kind !== 'file').map(({ name }) => name)
  const folders = byVersion(
    names.filter((name) => /^\d+\.\d+$/.test(name)),
    (name) => name,
  )
  const folder = folders.findLast((one) => one.version <= version) ?? folders.at(0)
  return folder ? [folder.item] : []
}

/** Lowest first, without those that name no version. */
function byVersion<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
): { item: Item; version: number }[] {
  return items
    .flatMap((item) => {
      const version = versionOf(nameOf(item))
      return version === undefined ? [] : { item, version }
    })
    .sort((a, b) => a.version - b.version)
}

/** A number that orders versions by their first two parts: `v1.6`, or `1.3.3200 rev726`. */
function versionOf(text: string): number | undefined {
  const parts = /^v?(\d+)\.(\d+)/i.exec(text)
  return parts ? 1000 * Number(parts[1]) + Number(parts[2]) : undefined
}

/** Each name is looked up in the listing of the folder before it, so no path can lead elsewhere. */
function within(mod: InstalledMod, path: string): LoadFolder | undefined {
  const names: string[] = []
  for (const name of path.split(/[/\\]/)) {
    if (name.includes(':') || (name === '..' && names.pop() === undefined)) {
      throw new InputError('it lies outside the mod')
    }
    if (!['', '.', '..'].includes(name)) names.push(name)
  }
  const folder = names.reduce<Folder | undefined>((at, name) => at?.folder(name), mod.folder)
  return folder && { folder, prefix: names.map((name) => `${name}/`).join('') }
}
