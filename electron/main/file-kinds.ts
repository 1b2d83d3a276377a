import { blueprintName } from '#core/formats/blueprint'
import type { OpenKind, SaveKind } from '../ipc/bridge'
import type { PlayerFolder } from './player-folders'

export interface FileKind {
  readonly title: string
  readonly description: string
  /** When saving, the first is added to a name that lacks it. */
  readonly extensions: readonly string[]
  readonly startsIn?: PlayerFolder
  /** It replaces no file, so a name that is free is offered. */
  readonly isAlwaysNew?: boolean
  /** Makes a name, less its extension, one that the file's reader will take. */
  readonly sanitizeStem?: (stem: string) => string
}

const saveExtensions = ['rws', 'gz', 'zst', 'zip']
const checkpoint = { description: 'Checkpoints', extensions: ['checkpoint'] }

export const openKinds: Readonly<Record<OpenKind, FileKind>> = {
  document: {
    title: 'Open',
    description: 'Projects, text maps, pictures and saves',
    extensions: ['furrow', 'txt', 'png', ...saveExtensions],
  },
  save: {
    title: 'Import a save',
    description: 'RimWorld saves',
    extensions: saveExtensions,
    startsIn: 'Saves',
  },
  checkpoint: { title: 'Open a checkpoint', ...checkpoint },
}

export const saveKinds: Readonly<Record<SaveKind, FileKind>> = {
  project: { title: 'Save the project', description: 'Furrow projects', extensions: ['furrow'] },
  png: { title: 'Export a picture', description: 'PNG pictures', extensions: ['png'] },
  text: { title: 'Export a text map', description: 'Text maps', extensions: ['txt'] },
  csv: { title: 'Export a table', description: 'CSV tables', extensions: ['csv'] },
  blueprint: {
    title: 'Export a blueprint',
    description: 'Blueprints',
    extensions: ['xml'],
    startsIn: 'Blueprints',
    sanitizeStem: blueprintName,
  },
  markedSave: {
    title: 'Save a marked copy, under a new name',
    description: 'RimWorld saves',
    extensions: ['rws'],
    startsIn: 'Saves',
    isAlwaysNew: true,
  },
  checkpoint: { title: 'Save a checkpoint', ...checkpoint },
}

/** The name with its kind's extension, and otherwise changed only if its reader needs that. */
export function completeName(name: string, { extensions, sanitizeStem }: FileKind): string {
  const ending = `.${extensions[0]}`
  const hasEnding = name.toLowerCase().endsWith(ending)
  if (!sanitizeStem) return hasEnding ? name : name + ending
  return sanitizeStem(hasEnding ? name.slice(0, -ending.length) : name) + ending
}
