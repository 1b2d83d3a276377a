// The only files that the window can reach. It never sends a path, only the id of a choice.
import { randomUUID } from 'node:crypto'
import { basename } from 'node:path'
import { InputError } from '#core/base/input-error'
import type { ChosenFile, SaveKind } from '../ipc/bridge'

export interface Choice {
  readonly path: string
  readonly readAs?: 'document' | 'checkpoint'
  writeAs?: SaveKind
  /** The digest of a project's bytes, as last read or written. */
  digest?: string
}

const choices = new Map<string, Choice>()

export function grant(choice: Choice): ChosenFile {
  const id = randomUUID()
  choices.set(id, choice)
  return { id, name: basename(choice.path), path: choice.path }
}

export function grantToOpen(path: string): ChosenFile {
  return grant({ path, readAs: 'document' })
}

export function choiceOf(id: string): Choice {
  const choice = choices.get(id)
  if (!choice) throw new InputError('Furrow can use only a file that you have chosen.')
  return choice
}
