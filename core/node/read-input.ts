import { createReadStream } from 'node:fs'
import { open, stat } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import { InputError } from '../base/input-error'
import { limits } from '../base/limits'
import { looksLikeSave } from '../formats/document'
import { checkDocumentSize } from '../formats/document-text'
import { mayHoldColony, SNIFFED_BYTES } from '../formats/packing'
import type { ImportedSave } from '../formats/save/imported-save'
import type { SaveSource } from '../formats/save/save-source'
import { withFile } from './file-errors'
import { importSave, type ImportOptions } from './unpack-save'

export function readDocumentBytes(path: string): Promise<Uint8Array> {
  return withFile(path, 'read', async () => {
    checkDocumentSize((await stat(path)).size, path)
    // A pipe tells no size, so the reading stops by itself, one byte past the limit.
    const bytes = await buffer(createReadStream(path, { end: limits.documentBytes }))
    checkDocumentSize(bytes.length, path)
    // A copy, since a small Buffer shares its memory with others and would take them along in a message.
    return new Uint8Array(bytes)
  })
}

export function isSaveFile(path: string): Promise<boolean> {
  return withFile(path, 'read', async () => {
    // A look into a pipe would use up what it holds.
    if (!(await stat(path)).isFile()) return false
    return withSource(path, async (source) => looksLikeSave(await source.read(0, SNIFFED_BYTES)))
  })
}

/** Whether writing to a path could destroy a game. Other XML, such as a blueprint, does not count. */
export async function holdsColony(path: string): Promise<boolean> {
  const found = await stat(path).catch(() => undefined)
  if (!found?.isFile()) return false
  return withFile(path, 'read', () =>
    withSource(path, async (source) => mayHoldColony(await source.read(0, SNIFFED_BYTES))),
  )
}

export function importSaveFile(path: string, options?: ImportOptions): Promise<ImportedSave> {
  return withFile(path, 'read', async () => {
    const found = await stat(path)
    if (!found.isFile()) {
      const cause = found.isDirectory() ? 'it is a folder' : 'a save must be an ordinary file'
      throw new InputError(`${path} cannot be read: ${cause}.`)
    }
    return withSource(path, (source) => importSave(source, options))
  })
}

export async function withSource<Value>(
  path: string,
  use: (source: SaveSource) => Promise<Value>,
): Promise<Value> {
  const file = await open(path, 'r')
  try {
    return await use({
      name: path,
      size: (await file.stat()).size,
      async read(position, length) {
        const bytes = new Uint8Array(length)
        return bytes.subarray(0, (await file.read(bytes, 0, length, position)).bytesRead)
      },
    })
  } finally {
    await file.close()
  }
}
