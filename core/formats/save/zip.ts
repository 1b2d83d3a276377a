import { Inflate } from 'fflate'
import { InputError } from '../../base/input-error'
import { crc32, joined } from '../bytes'
import { mayHoldColony, SNIFFED_BYTES } from '../packing'
import { quoted } from '../refusals'
import { damagedSave, incompleteSave, notASave } from './save-refusals'
import type { SaveSource } from './save-source'

// The library reads a zip's directory only from a whole file in memory, so that part is read here.

const END_SIGNATURE = 0x06054b50
const ENTRY_SIGNATURE = 0x02014b50
const END_BYTES = 22
const LONGEST_COMMENT = 0xffff
const LONGEST_DIRECTORY = 2 ** 24
/** A size or an offset with this value is in the entry's Zip64 field. */
const IN_ZIP64 = 0xffffffff
const [STORED, DEFLATED] = [0, 8]
/** Deflate grows at most about a thousandfold, so a slice this small never unpacks past 8 MB. */
const PACKED_SLICE = 8192
const SAVE_NAME = /\.rws(\.gz|\.zst)?$/i
/** Folders, and what macOS adds beside each file. */
const NO_FILE = /\/$|(^|\/)(__MACOSX\/|\._)/
const NAMES_SHOWN = 3

interface Entry {
  readonly name: string
  readonly isEncrypted: boolean
  readonly method: number
  readonly checksum: number
  readonly size: number
  readonly packedSize: number
  readonly headerOffset: number
}

/** The one save in a zip file, as if it were a file of its own. */
export async function saveInZip(zip: SaveSource): Promise<SaveSource> {
  const files = (await entriesOf(zip)).filter(({ name }) => !NO_FILE.test(name))
  const saves = files.filter(({ name }) => SAVE_NAME.test(name))
  if (saves.length === 1) return sourceOf(zip, saves[0])
  if (saves.length > 1) {
    const names = saves.slice(0, NAMES_SHOWN).map(({ name }) => quoted(name))
    const more = saves.length > NAMES_SHOWN ? ', …' : ''
    throw new InputError(
      `${zip.name}: the zip file holds ${saves.length} saves (${names.join(', ')}${more}). Unzip it, and open the one that you want.`,
    )
  }
  if (files.some(({ name }) => /^(info$|(world|maps)\/.*_(save|cmds)$)/.test(name))) {
    throw new InputError(
      `${zip.name}: this is a Multiplayer replay, and not a save. The Multiplayer mod can convert it to a single-player save.`,
    )
  }
  // A mod that compresses saves may give its one entry any name.
  const only = files.length === 1 ? await sourceOf(zip, files[0]) : undefined
  if (only && mayHoldColony(await only.read(0, SNIFFED_BYTES))) return only
  throw notASave(zip.name, 'the zip file holds no save (.rws)')
}

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

const brokenZip = ({ name }: SaveSource): InputError =>
  damagedSave(name, 'its zip packing is broken')

async function entriesOf(zip: SaveSource): Promise<Entry[]> {
  const tailStart = Math.max(zip.size - END_BYTES - LONGEST_COMMENT, 0)
  const tail = viewOf(await zip.read(tailStart, zip.size - tailStart))
  let end = tail.byteLength - END_BYTES
  while (end >= 0 && tail.getUint32(end, true) !== END_SIGNATURE) end--
  if (end < 0) throw incompleteSave(zip.name)
  try {
    const length = tail.getUint32(end + 12, true)
    const offset = tail.getUint32(end + 16, true)
    // Zip64's own record comes just before its locator of 20 bytes, and ends with these two.
    const [start, size] = [offset, length].includes(IN_ZIP64)
      ? [end - 28, end - 36].map((at) => Number(tail.getBigUint64(at, true)))
      : [offset, length]
    if (size > LONGEST_DIRECTORY || start + size > zip.size) throw brokenZip(zip)
    return entriesIn(await zip.read(start, size), zip)
  } catch (error) {
    throw error instanceof RangeError ? brokenZip(zip) : error
  }
}

function entriesIn(directory: Uint8Array, zip: SaveSource): Entry[] {
  const view = viewOf(directory)
  const entries: Entry[] = []
  for (let at = 0; at < directory.length;) {
    const short = (offset: number): number => view.getUint16(at + offset, true)
    const long = (offset: number): number => view.getUint32(at + offset, true)
    if (long(0) !== ENTRY_SIGNATURE) throw brokenZip(zip)
    const extraStart = 46 + short(28)
    let field = extraStart
    while (field < extraStart + short(30) && short(field) !== 1) field += 4 + short(field + 2)
    let wide = at + field - 4
    const [size, packedSize, headerOffset] = [24, 20, 42].map((offset) =>
      long(offset) === IN_ZIP64 ? Number(view.getBigUint64((wide += 8), true)) : long(offset),
    )
    entries.push({
      name: new TextDecoder().decode(directory.subarray(at + 46, at + extraStart)),
      isEncrypted: (short(8) & 1) === 1,
      method: short(10),
      checksum: long(16),
      ...{ size, packedSize, headerOffset },
    })
    at += extraStart + short(30) + short(32)
  }
  return entries
}

/** It unpacks as it is read, and starts again if it is asked for bytes that it has let go. */
async function sourceOf(zip: SaveSource, entry: Entry): Promise<SaveSource> {
  if (entry.isEncrypted || ![STORED, DEFLATED].includes(entry.method)) {
    const cause = entry.isEncrypted
      ? 'has a password'
      : 'is packed in a way that Furrow cannot read'
    throw new InputError(`${zip.name}: ${quoted(entry.name)} ${cause}. Unzip it first.`)
  }
  if (entry.headerOffset + 30 > zip.size) throw brokenZip(zip)
  const header = viewOf(await zip.read(entry.headerOffset, 30))
  const start = entry.headerOffset + 30 + header.getUint16(26, true) + header.getUint16(28, true)
  if (start + entry.packedSize > zip.size) throw brokenZip(zip)

  let pieces = unpacked(zip, entry, start)
  let held: Uint8Array = new Uint8Array()
  let heldFrom = 0
  return {
    name: zip.name,
    size: entry.size,
    async read(position, length) {
      if (position < heldFrom)
        [pieces, held, heldFrom] = [unpacked(zip, entry, start), new Uint8Array(), 0]
      // Asking for a byte more takes the last read to the end, where the checksum is compared.
      while (heldFrom + held.length <= position + length) {
        const piece = await pieces.next()
        if (piece.done) break
        const passed = Math.min(position - heldFrom, held.length)
        held = joined([held.subarray(passed), piece.value])
        heldFrom += passed
      }
      return held.subarray(position - heldFrom, position - heldFrom + length)
    },
  }
}

async function* unpacked(
  zip: SaveSource,
  entry: Entry,
  start: number,
): AsyncGenerator<Uint8Array, void> {
  const parts: Uint8Array[] = []
  const inflater = new Inflate((part) => parts.push(part))
  let [length, checksum] = [0, 0]
  for (let at = 0; at < entry.packedSize; at += PACKED_SLICE) {
    const slice = await zip.read(start + at, Math.min(PACKED_SLICE, entry.packedSize - at))
    try {
      if (entry.method === STORED) parts.push(slice)
      else inflater.push(slice, at + PACKED_SLICE >= entry.packedSize)
    } catch {
      throw brokenZip(zip)
    }
    for (const part of parts.splice(0)) {
      length += part.length
      // The limit was checked against the size that the directory gives.
      if (length > entry.size) throw brokenZip(zip)
      checksum = crc32(part, checksum)
      yield part
    }
  }
  if (length !== entry.size || checksum !== entry.checksum) throw brokenZip(zip)
}
