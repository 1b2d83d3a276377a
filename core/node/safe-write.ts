import { randomBytes } from 'node:crypto'
import { realpathSync, type Stats } from 'node:fs'
import {
  access,
  constants,
  lstat,
  open,
  readFile,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { InputError } from '../base/input-error'
import { codeOf, withFile } from './file-errors'

type Content = string | Uint8Array

/** A virus scanner on Windows holds a new file for a moment. */
const RENAME_PAUSES_MS = process.platform === 'win32' ? [10, 40, 150, 400, 1000] : []

/** The last write waiting for each path. */
const queues = new Map<string, Promise<unknown>>()

/**
 * Whenever it is cut short, the path holds the old file or the new one, whole. Writes to one path
 * land in the order asked. With `backup`, the file that is replaced stays as `<path>.bak`.
 */
export function writeSafely(
  path: string,
  content: Content,
  options: { readonly backup?: boolean } = {},
): Promise<void> {
  const key = resolve(path)
  const written = (queues.get(key) ?? Promise.resolve()).then(() =>
    withFile(path, 'written', () => write(path, content, options.backup ?? false)),
  )
  const settled = Promise.allSettled([written]).then(() => {
    if (queues.get(key) === settled) queues.delete(key)
  })
  queues.set(key, settled)
  return written
}

/** Streams to a name that nothing has, and never over a file that appears meanwhile. */
export async function writeNew(path: string, pieces: AsyncIterable<Uint8Array>): Promise<void> {
  await checkIsNew(path)
  await withFile(path, 'written', () =>
    withDraft(path, pieces, undefined, async (draft) => {
      // Taking the name fails if it is taken, which renaming alone would not.
      await (await open(path, 'wx')).close()
      await moveIntoPlace(draft, path)
    }),
  )
  await flushFolder(dirname(path))
}

export async function checkIsNew(path: string): Promise<void> {
  if (!(await lstat(path).catch(() => undefined))) return
  throw new InputError(
    `${path} already exists, and a marked save replaces nothing. Choose a new name.`,
  )
}

/** Refuses now what `writeSafely` would refuse later, and leaves nothing behind. */
export function checkWritable(path: string): Promise<void> {
  return withFile(path, 'written', async () => {
    const { target, old } = await destinationOf(path)
    if (!old || old.isFile()) await withDraft(target, '', undefined, () => Promise.resolve())
  })
}

async function write(path: string, content: Content, backup: boolean): Promise<void> {
  const { target, old } = await destinationOf(path)
  // Renaming over a pipe or a device would destroy it.
  if (old && !old.isFile()) return writeFile(target, content)
  await withDraft(target, content, old, async (draft) => {
    if (old && backup) {
      const kept = `${target}.bak`
      await withDraft(kept, await readFile(target), old, (copy) => moveIntoPlace(copy, kept))
    }
    await moveIntoPlace(draft, target)
  })
  await flushFolder(dirname(target))
}

/** Follows links, so that saving through one does not replace it. */
async function destinationOf(path: string): Promise<{ target: string; old?: Stats }> {
  const old = await stat(path).catch((error: unknown) => {
    if (codeOf(error) !== 'ENOENT') throw error
  })
  if (old?.isDirectory() || /[\\/]$/.test(path)) {
    throw new InputError(`${path} cannot be written: it is a folder.`)
  }
  if (!old) return { target: path }
  await access(path, constants.W_OK)
  return { target: old.isFile() ? await followLinks(path) : path, old }
}

async function followLinks(path: string): Promise<string> {
  try {
    return await realpath(path)
  } catch {
    // Windows cannot answer for RAM disks and some cloud drives, and reports EISDIR or the like.
    // This version does not ask it, but reads each link on the way.
    return realpathSync(path)
  }
}

/** A flushed file beside the target, which is gone afterwards unless `use` moved it. */
async function withDraft(
  target: string,
  content: Content | AsyncIterable<Uint8Array>,
  old: Stats | undefined,
  use: (draft: string) => Promise<void>,
): Promise<void> {
  const draft = join(dirname(target), `.furrow-${randomBytes(6).toString('hex')}.tmp`)
  const file = await open(draft, 'wx', old?.mode)
  try {
    try {
      // Opening masks the mode. Some disks have no modes at all, which is no reason to fail.
      if (old) await Promise.allSettled([file.chmod(old.mode)])
      await writeFile(file, content)
      await file.sync()
    } finally {
      await file.close()
    }
    await use(draft)
  } finally {
    await rm(draft, { force: true })
  }
}

async function moveIntoPlace(draft: string, target: string): Promise<void> {
  for (const milliseconds of RENAME_PAUSES_MS) {
    try {
      await rename(draft, target)
      return
    } catch (error) {
      if (!['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error) ?? '')) throw error
      await pause(milliseconds)
    }
  }
  await rename(draft, target)
}

/** Makes the rename outlast a power cut. */
async function flushFolder(folder: string): Promise<void> {
  try {
    const handle = await open(folder, 'r')
    await handle.sync().finally(() => handle.close())
  } catch {
    // Windows and some network disks cannot flush a folder, and the file is in place by now.
  }
}
