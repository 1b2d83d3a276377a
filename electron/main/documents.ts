// Reads and writes chosen files, each only as what it was chosen for.
import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { InputError } from '#core/base/input-error'
import { readDocument } from '#core/formats/document'
import { withFile } from '#core/node/file-errors'
import { checkHoldsNoProject, projectAt } from '#core/node/project-on-disk'
import { isSaveFile, readDocumentBytes } from '#core/node/read-input'
import { checkIsNew, writeSafely } from '#core/node/safe-write'
import type { ChosenFile, OpenedFile, SaveKind } from '../ipc/bridge'
import { choiceOf, grant } from './chosen-files'
import { addRecent } from './recent-files'
import { enqueue } from './write-queue'

function digestOf(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex')
}

async function isFile(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isFile() ?? false
}

/** Nothing if there is no file. By content, since a sync tool may touch a file and not change it. */
async function digestOnDisk(path: string): Promise<string | undefined> {
  if (!(await isFile(path))) return undefined
  return withFile(path, 'read', async () => {
    const hash = createHash('sha256')
    for await (const part of createReadStream(path)) hash.update(part as Buffer)
    return hash.digest('hex')
  })
}

async function refuseGameSave(path: string): Promise<void> {
  if (!(await isFile(path)) || !(await isSaveFile(path))) return
  // Any XML looks like a save, but an earlier blueprint may be replaced.
  const start = await buffer(createReadStream(path, { end: 255 }))
  if (start.includes('<Blueprint>')) return
  throw new InputError(`${path} looks like a game save, which Furrow never overwrites.`)
}

export function readablePath(fileId: string): string {
  const { path, readAs } = choiceOf(fileId)
  if (!readAs) throw new InputError(`${path} was not chosen to be opened.`)
  return path
}

export function markedSavePath(fileId: string): string {
  const { path, writeAs } = choiceOf(fileId)
  if (writeAs !== 'markedSave') throw new InputError(`${path} was not chosen for a marked save.`)
  return path
}

export function openFile(fileId: string): Promise<OpenedFile> {
  const choice = choiceOf(fileId)
  const path = readablePath(fileId)
  const file = { id: fileId, name: basename(path), path }
  return enqueue(path, async (): Promise<OpenedFile> => {
    if (choice.readAs === 'checkpoint') {
      return { kind: 'document', file, bytes: await readDocumentBytes(path) }
    }
    if (await isSaveFile(path)) return { kind: 'save', file }
    const bytes = await readDocumentBytes(path)
    // The window's word is not enough to make a file writable.
    const isProject = readDocument(bytes, file.name).format === 'project'
    choice.writeAs = isProject ? 'project' : undefined
    choice.digest = digestOf(bytes)
    addRecent(path)
    return { kind: 'document', file, bytes }
  })
}

export async function grantToWrite(path: string, kind: SaveKind): Promise<ChosenFile> {
  if (kind === 'markedSave') await checkIsNew(path)
  await refuseGameSave(path)
  await (kind === 'project' ? projectAt(path) : checkHoldsNoProject(path))
  if (kind !== 'project') return grant({ path, writeAs: kind })
  return grant({ path, readAs: 'document', writeAs: kind, digest: await digestOnDisk(path) })
}

export function saveProject(
  fileId: string,
  text: string,
  overwrite: boolean,
): Promise<'saved' | 'changed'> {
  const choice = choiceOf(fileId)
  const { path, writeAs } = choice
  if (writeAs !== 'project') throw new InputError(`${path} is not a project. Use Save As.`)
  return enqueue(path, async () => {
    const found = await digestOnDisk(path)
    if (!overwrite && found !== undefined && found !== choice.digest) return 'changed'
    await refuseGameSave(path)
    const digest = digestOf(text)
    // Saving twice must not push the last different version out of the backup.
    await writeSafely(path, text, { backup: found !== digest })
    choice.digest = digest
    addRecent(path)
    return 'saved'
  })
}

export function writeExport(fileId: string, content: Uint8Array | string): Promise<void> {
  const { path, writeAs } = choiceOf(fileId)
  if (!writeAs || writeAs === 'project' || writeAs === 'markedSave') {
    throw new InputError(`${path} was not chosen for an export.`)
  }
  return enqueue(path, async () => {
    await refuseGameSave(path)
    await checkHoldsNoProject(path)
    await writeSafely(path, content)
  })
}
