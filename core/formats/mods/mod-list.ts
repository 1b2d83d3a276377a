import { formatNumber } from '../../base/format'
import { InputError } from '../../base/input-error'
import { limits } from '../../base/limits'
import type { Colony } from '../../model/project'
import { Folder, textOf, type Disk } from './folder'
import type { ModNotes } from './mod-notes'
import { detached, parseXml } from './xml-tree'

const CORE = 'ludeon.rimworld'
const STEAM_SUFFIX = /_steam$/
const LONGEST_NAME = 100

export interface GameFolders {
  /** Holds `Data` and `Mods`. */
  readonly game: string
  /** Each holds a folder for each Workshop mod. */
  readonly workshops: readonly string[]
}

export type SavedModList = Pick<Colony, 'gameVersion' | 'modIds' | 'modNames'>

export interface InstalledMod {
  /** Its `packageId`, in lower case. */
  readonly id: string
  readonly name: string
  readonly folder: Folder
  readonly folderName: string
  readonly isFromWorkshop: boolean
}

/** The mods that the save was played with, whether or not they are installed now. */
export class ActiveMods {
  private readonly ids: ReadonlySet<string>
  private readonly names: ReadonlySet<string>

  constructor(saved: SavedModList, installed: readonly InstalledMod[]) {
    this.ids = new Set([...saved.modIds, ...installed.map(({ id }) => id)].map(plainId))
    this.names = new Set([...saved.modNames, ...installed.map(({ name }) => name)])
  }

  /** @param list Package ids, with commas between. */
  hasAll(list: string): boolean {
    return idsIn(list).every((id) => this.ids.has(id))
  }

  hasAny(list: string): boolean {
    return idsIn(list).some((id) => this.ids.has(id))
  }

  hasName(name: string): boolean {
    return this.names.has(name)
  }

  /** Whether an element's `MayRequire` and `MayRequireAnyOf` let it stay. */
  allows(attribute: (name: string) => string | undefined): boolean {
    const [all, any] = [attribute('MayRequire'), attribute('MayRequireAnyOf')]
    return (!all || this.hasAll(all)) && (!any || this.hasAny(any))
  }
}

function plainId(id: string): string {
  return id.trim().toLowerCase().replace(STEAM_SUFFIX, '')
}

function idsIn(list: string): string[] {
  return list.split(',').map(plainId).filter(Boolean)
}

export function isCore({ id }: Pick<InstalledMod, 'id'>): boolean {
  return id === CORE
}

/** The save's mods in load order, and the names of those that are not installed. */
export function modsOfSave(
  disk: Disk,
  folders: GameFolders,
  saved: SavedModList,
  notes: ModNotes,
): { mods: InstalledMod[]; missing: string[] } {
  const unreadable = new Map<string, string>()
  const copies = new Map<string, InstalledMod[]>()
  for (const mod of installedMods(disk, folders, notes, unreadable)) {
    // Saves from before 1.1 name a mod by its folder.
    for (const key of new Set([mod.id, mod.folderName.toLowerCase()])) {
      copies.set(key, [...(copies.get(key) ?? []), mod])
    }
  }
  const mods = new Set<InstalledMod>()
  const missing: string[] = []
  saved.modIds.slice(0, limits.mods).forEach((savedId, index) => {
    const found = copies.get(plainId(savedId)) ?? []
    const wantsWorkshop = plainId(savedId) !== savedId.toLowerCase()
    const mod = found.find(({ isFromWorkshop }) => isFromWorkshop === wantsWorkshop) ?? found.at(0)
    if (mod) mods.add(mod)
    else missing.push((saved.modNames.at(index) ?? savedId).slice(0, LONGEST_NAME))
  })
  if (saved.modIds.length > limits.mods) {
    const cause = `those past the limit of ${formatNumber(limits.mods)} were left out.`
    notes.add('The save’s mods', '', cause)
  }
  // With none missing, the mods that have no readable name are not the save's.
  for (const [folderName, cause] of missing.length > 0 ? unreadable : []) {
    notes.add(folderName, 'About/About.xml', `left out, since ${cause}.`)
  }
  const core = [...mods].some(isCore) ? [] : (copies.get(CORE)?.slice(0, 1) ?? [])
  return { mods: [...core, ...mods], missing }
}

function installedMods(
  disk: Disk,
  { game, workshops }: GameFolders,
  notes: ModNotes,
  unreadable: Map<string, string>,
): InstalledMod[] {
  const modsIn = (label: string, open: () => Folder | undefined): InstalledMod[] =>
    notes.attempt(label, '', () => {
      const parent = open()
      return (parent?.entries ?? []).flatMap(({ name }) => {
        try {
          const folder = parent?.folder(name)?.confined()
          const about = folder && aboutOf(disk, folder, name)
          if (!about) return []
          return { ...about, folder, folderName: name, isFromWorkshop: label === 'Workshop' }
        } catch (error) {
          if (!(error instanceof InputError)) throw error
          unreadable.set(name, error.message)
          return []
        }
      })
    }) ?? []
  return [
    ...['Data', 'Mods'].flatMap((name) => modsIn(name, () => Folder.at(disk, game).folder(name))),
    ...workshops.flatMap((path) => modsIn('Workshop', () => Folder.at(disk, path))),
  ]
}

function aboutOf(
  disk: Disk,
  folder: Folder,
  folderName: string,
): Pick<InstalledMod, 'id' | 'name'> | undefined {
  const file = folder.folder('About')?.file('About.xml')
  if (!file) return undefined
  const root = parseXml(textOf(disk, file))
  const field = (name: string): string => {
    const text = root.childText(name) ?? ''
    return text === '' ? folderName : detached(text)
  }
  // The game and its expansions have no name but their folder's.
  return { id: field('packageId').toLowerCase(), name: field('name').slice(0, LONGEST_NAME) }
}
