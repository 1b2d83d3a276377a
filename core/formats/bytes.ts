import { Inflate, Unzlib } from 'fflate'

/** Deflate grows at most about a thousandfold, so a slice this small never unpacks past 8 MB. */
const PACKED_SLICE = 8192

export function startsWith(bytes: Uint8Array, start: ArrayLike<number>): boolean {
  for (let at = 0; at < start.length; at++) if (bytes[at] !== start[at]) return false
  return true
}

export function joined(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((total, part) => total + part.length, 0))
  let at = 0
  for (const part of parts) {
    whole.set(part, at)
    at += part.length
  }
  return whole
}

function* slicesOf(bytes: Uint8Array, length = PACKED_SLICE): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += length) yield bytes.subarray(at, at + length)
}

/** Gives up soon after `most` bytes, leaving the result longer than that. Nothing if damaged. */
export function unpackedUpTo(
  packed: Uint8Array,
  wrapping: 'raw' | 'zlib',
  most: number,
): Uint8Array | undefined {
  const parts: Uint8Array[] = []
  let length = 0
  const inflater = new (wrapping === 'raw' ? Inflate : Unzlib)((part) => {
    parts.push(part)
    length += part.length
  })
  try {
    for (const slice of slicesOf(packed)) {
      inflater.push(slice)
      if (length > most) return joined(parts)
    }
    inflater.push(new Uint8Array(), true)
    return joined(parts)
  } catch {
    return undefined
  }
}

const crcSteps = Int32Array.from({ length: 256 }, (_, byte) => {
  let step = byte
  for (let bit = 0; bit < 8; bit++) step = step & 1 ? 0xedb88320 ^ (step >>> 1) : step >>> 1
  return step
})

/** The checksum of PNG and gzip. Pass the one so far to go on with more bytes. */
export function crc32(bytes: Uint8Array, soFar = 0): number {
  let crc = ~soFar
  for (let at = 0; at < bytes.length; at++) crc = crcSteps[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8)
  return ~crc >>> 0
}
