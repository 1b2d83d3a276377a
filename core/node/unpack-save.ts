import { pipeline, Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { limits } from '../base/limits'
import { packingOf, SNIFFED_BYTES } from '../formats/packing'
import type { ImportedSave } from '../formats/save/imported-save'
import { readSaveMeta } from '../formats/save/save-meta'
import { readSave } from '../formats/save/save-reader'
import { damagedSave, incompleteSave, notASave, oversizeSave } from '../formats/save/save-refusals'
import {
  PIECE_BYTES,
  storedPieces,
  type SaveSource,
  type XmlPiece,
} from '../formats/save/save-source'
import { saveInZip } from '../formats/save/zip'
import { zstdContentSize, zstdPieces } from '../formats/save/zstd'
import { builtInGameData } from '../game/built-in'
import { overlaid } from '../game/game-data'
import { readGame } from './read-game'

export interface ImportOptions {
  /** The share of the work done so far, a hundredth at a time. */
  onProgress?(fraction: number): void
  /** On abort, the import rejects with the signal's reason. */
  readonly signal?: AbortSignal
  /** The folder of an installed game, whose figures then lie over the built-in ones. */
  readonly game?: string
  /** Where to cache what is read of it, if not in the system's usual folder. */
  readonly cacheFolder?: string
}

/** Of the progress, where a game is read before the save. */
const GAME_SHARE = 0.7

type Unpack = (source: SaveSource) => AsyncIterable<XmlPiece>

/** Unpacks a save as its first bytes ask, and imports it. */
export async function importSave(
  source: SaveSource,
  options: ImportOptions = {},
): Promise<ImportedSave> {
  const { game: folder, cacheFolder, signal } = options
  if (folder === undefined) {
    return readSave(await xmlOfSave(source, options), source.name, builtInGameData())
  }
  let told = 0
  const progressFrom = (start: number, share: number) => (fraction: number) => {
    signal?.throwIfAborted()
    const hundredths = Math.floor(100 * (start + share * fraction))
    if (hundredths > told) options.onProgress?.((told = hundredths) / 100)
  }
  const meta = await readSaveMeta(await xmlOfSave(source, { signal }), source.name)
  const { gameData, ...game } = await readGame(folder, meta, {
    cacheFolder,
    onProgress: progressFrom(0, GAME_SHARE),
  })
  const onProgress = progressFrom(GAME_SHARE, 1 - GAME_SHARE)
  const xml = await xmlOfSave(source, { signal, onProgress })
  return { ...(await readSave(xml, source.name, overlaid(builtInGameData(), gameData))), game }
}

/** A save's XML, a piece at a time, however it is packed. */
export async function xmlOfSave(
  file: SaveSource,
  options: ImportOptions = {},
): Promise<AsyncGenerator<Uint8Array>> {
  const isZip = packingOf(await file.read(0, SNIFFED_BYTES)) === 'zip'
  const source = isZip ? await saveInZip(file) : file
  if (source.size > limits.saveBytes) throw oversizeSave(source.name)
  const packing = packingOf(await source.read(0, SNIFFED_BYTES))
  if (packing === 'zip') throw notASave(source.name, 'the zip file holds another zip file')
  if (!packing) throw notASave(source.name, source.size ? 'it does not hold XML' : 'it is empty')
  const unpack = { plain: storedPieces, gzip: gzipPieces, zstd: zstdPieces }[packing]

  // Unpacking is many times quicker than parsing, so a file that may be too large is measured first.
  const mayBeTooLarge =
    packing === 'zstd' ? (await zstdContentSize(source)) > limits.saveBytes : packing === 'gzip'
  if (mayBeTooLarge) await measure(source, unpack, options.signal)
  return xmlOf(source, unpack, options)
}

async function measure(source: SaveSource, unpack: Unpack, signal?: AbortSignal): Promise<void> {
  let length = 0
  for await (const { bytes } of unpack(source)) {
    signal?.throwIfAborted()
    length += bytes.length
    if (length > limits.saveBytes) throw oversizeSave(source.name)
  }
}

async function* xmlOf(
  source: SaveSource,
  unpack: Unpack,
  options: ImportOptions,
): AsyncGenerator<Uint8Array> {
  let told = 0
  for await (const { bytes, fraction } of unpack(source)) {
    options.signal?.throwIfAborted()
    yield bytes
    const hundredths = Math.floor(100 * fraction)
    if (hundredths > told) options.onProgress?.(hundredths / 100)
    told = hundredths
  }
}

async function* gzipPieces(source: SaveSource): AsyncGenerator<XmlPiece> {
  const gunzip = createGunzip({ chunkSize: 4 * PIECE_BYTES })
  const packed = Readable.from(storedPieces(source)).map(({ bytes }: XmlPiece) => bytes)
  // A failure of either stream reaches the loop below.
  pipeline(packed, gunzip, () => undefined)
  try {
    for await (const bytes of gunzip as AsyncIterable<Uint8Array>) {
      yield { bytes, fraction: gunzip.bytesWritten / source.size }
    }
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && String(error.code).startsWith('Z_')))
      throw error
    if (error.code === 'Z_BUF_ERROR') throw incompleteSave(source.name)
    throw damagedSave(source.name, `its gzip packing is broken (${error.message})`)
  }
}
