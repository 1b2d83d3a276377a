import { Decompress } from 'fzstd'
import { InputError, messageOf } from '../../base/input-error'
import { limits } from '../../base/limits'
import { damagedSave, incompleteSave, oversizeSave } from './save-refusals'
import type { SaveSource, XmlPiece } from './save-source'

// The layout of frames and blocks is that of RFC 8878, section 3.1.
const FRAME_MAGIC = 0xfd2fb528
const SKIPPABLE_MAGIC = 0x184d2a5
const LONGEST_HEADER = 18
const LARGEST_BLOCK = 2 ** 17
const [RAW, REPEATED] = [0, 1]

/** The zstd command's own limit. */
const LARGEST_WINDOW = 2 ** 27
/** fzstd shifts its whole window after every block, so the two together set the time it takes. */
const MOST_SHIFTED_BYTES = 2 ** 37
/** Even a block with nothing in it takes about as long as shifting this much. */
const LEAST_SHIFT = 2 ** 20

interface Block {
  /** Where it ends in the file, with its frame's checksum if it is the last. */
  readonly end: number
  readonly window: number
  /** What it is sure to unpack to, with what its frame declares if it is the first. */
  readonly leastBytes: number
}

const littleEndian = (bytes: Uint8Array): number =>
  bytes.reduceRight((value, byte) => value * 256 + byte, 0)

async function* blocksOf(source: SaveSource): AsyncGenerator<Block> {
  let position = 0
  const advance = (length: number): void => {
    position += length
    if (position > source.size) throw incompleteSave(source.name)
  }
  while (position < source.size) {
    const header = await source.read(position, LONGEST_HEADER)
    const magic = littleEndian(header.subarray(0, 4))
    if (magic >>> 4 === SKIPPABLE_MAGIC) {
      advance(8 + littleEndian(header.subarray(4, 8)))
      yield { end: position, window: 0, leastBytes: 0 }
      continue
    }
    if (magic !== FRAME_MAGIC) throw damagedSave(source.name, 'its zstd packing is broken')
    const frame = frameOf(header)
    advance(frame.headerLength)
    for (let isFirst = true, isLast = false; !isLast; isFirst = false) {
      const fields = littleEndian(await source.read(position, 3))
      const [type, size] = [(fields >> 1) & 3, fields >> 3]
      isLast = (fields & 1) === 1
      advance(3 + (type === REPEATED ? 1 : size) + (isLast ? frame.checksumLength : 0))
      if (size > LARGEST_BLOCK) throw damagedSave(source.name, 'its zstd packing is broken')
      const own = type === RAW || type === REPEATED ? size : 0
      const leastBytes = frame.declared === 0 ? own : isFirst ? frame.declared : 0
      yield { end: position, window: frame.window, leastBytes }
    }
  }
}

function frameOf(
  header: Uint8Array,
): Record<'headerLength' | 'checksumLength' | 'window' | 'declared', number> {
  const flags = header[4]
  const isOneSegment = (flags & 0x20) !== 0
  const sizeStart = (isOneSegment ? 5 : 6) + [0, 1, 2, 4][flags & 3]
  const sizeLength = [isOneSegment ? 1 : 0, 2, 4, 8][flags >> 6]
  const headerLength = sizeStart + sizeLength
  const declared =
    littleEndian(header.subarray(sizeStart, headerLength)) + (sizeLength === 2 ? 256 : 0)
  const window = isOneSegment ? declared : 2 ** (10 + (header[5] >> 3)) * (1 + (header[5] & 7) / 8)
  return { headerLength, checksumLength: flags & 4, window, declared }
}

/** Refuses from the headers alone what it can. Returns the most that the file may unpack to. */
export async function zstdContentSize(source: SaveSource): Promise<number> {
  let [least, most, shifted, widest] = [0, 0, 0, 0]
  for await (const { window, leastBytes } of blocksOf(source)) {
    least += leastBytes
    most += Math.min(window, LARGEST_BLOCK)
    shifted += Math.max(window, LEAST_SHIFT)
    widest = Math.max(widest, window)
    const isTooSlow = shifted > MOST_SHIFTED_BYTES
    if (least > limits.saveBytes || (isTooSlow && most > limits.saveBytes)) {
      throw oversizeSave(source.name)
    }
    if (isTooSlow || widest > LARGEST_WINDOW) {
      throw new InputError(
        `${source.name}: its zstd window is past the limit for a file of its length. Unpack it with zstd -d first.`,
      )
    }
  }
  return most
}

/** A block at a time, since a few bytes more could unpack to any size. */
export async function* zstdPieces(source: SaveSource): AsyncGenerator<XmlPiece> {
  const unpacked: Uint8Array[] = []
  const decompressor = new Decompress((bytes) => unpacked.push(bytes))
  let start = 0
  for await (const { end } of blocksOf(source)) {
    const packed = await source.read(start, end - start)
    start = end
    try {
      decompressor.push(packed, end === source.size)
    } catch (error) {
      throw damagedSave(source.name, `its zstd packing is broken (${messageOf(error)})`)
    }
    for (const bytes of unpacked.splice(0)) yield { bytes, fraction: end / source.size }
  }
}
