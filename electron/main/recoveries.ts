// Unsaved work, kept in Furrow's own folder until it is saved, given up or recovered.
import { randomUUID } from 'node:crypto'
import { mkdir, readdir, readFile, rm } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { InputError } from '#core/base/input-error'
import { withFile } from '#core/node/file-errors'
import { writeSafely } from '#core/node/safe-write'
import { app } from 'electron'
import { z } from 'zod'
import type { Recovery, Requests } from '../ipc/bridge'
import { choiceOf, grant } from './chosen-files'
import { enqueue } from './write-queue'

const recordSchema = z.object({
  version: z.literal(1),
  name: z.string(),
  savedAt: z.number(),
  /** With its digest, so that a change made since the crash is still noticed. */
  file: z.object({ path: z.string(), digest: z.string().optional() }).nullable(),
  text: z.string(),
})
type RecoveryRecord = z.infer<typeof recordSchema>

/** Where the page in the window keeps its work. */
let ownId: string = randomUUID()

const folder = (): string => join(app.getPath('userData'), 'recovery')
const pathOf = (id: string): string => join(folder(), `${id}.json`)

/** Nothing if it is damaged, or from a newer Furrow. It stays on disk either way. */
async function readRecord(id: string): Promise<RecoveryRecord | undefined> {
  try {
    return recordSchema.parse(JSON.parse(await readFile(pathOf(id), 'utf8')))
  } catch {
    return undefined
  }
}

/** What a lost page had autosaved becomes a recovery for the next one. */
export function startNewAutosave(): void {
  ownId = randomUUID()
}

export function dropAutosave(): Promise<void> {
  return discardRecovery(ownId)
}

export function autosave(name: string, text: string | null, fileId: string | null): Promise<void> {
  if (text === null) return dropAutosave()
  const choice = fileId === null ? undefined : choiceOf(fileId)
  const file = choice?.writeAs === 'project' ? { path: choice.path, digest: choice.digest } : null
  const record: RecoveryRecord = { version: 1, name, savedAt: Date.now(), file, text }
  const path = pathOf(ownId)
  return enqueue(folder(), async () => {
    await withFile(path, 'written', () => mkdir(folder(), { recursive: true }))
    await writeSafely(path, JSON.stringify(record))
  })
}

/** Newest first. */
export function recoveries(): Promise<Recovery[]> {
  return enqueue(folder(), async () => {
    const names = await readdir(folder()).catch(() => [])
    const found: Recovery[] = []
    for (const id of names.map((name) => basename(name, '.json'))) {
      const record = id !== ownId && z.uuid().safeParse(id).success && (await readRecord(id))
      if (record) found.push({ id, name: record.name, savedAt: record.savedAt })
    }
    return found.sort((a, b) => b.savedAt - a.savedAt)
  })
}

export async function recover(id: string): Promise<ReturnType<Requests['recover']>> {
  const record = await readRecord(id)
  if (!record) throw new InputError(`${pathOf(id)} is missing or damaged.`)
  const { text, file } = record
  return { text, file: file && grant({ ...file, readAs: 'document', writeAs: 'project' }) }
}

export function discardRecovery(id: string): Promise<void> {
  return enqueue(folder(), () => rm(pathOf(id), { force: true }))
}
