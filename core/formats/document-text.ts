import { formatNumber } from '../base/format'
import { InputError } from '../base/input-error'
import { limits } from '../base/limits'
import { positionInText } from './refusals'

const MEBIBYTE = 2 ** 20
const SAMPLE_BYTES = 4096

export function checkDocumentSize(bytes: number, fileName: string): void {
  if (bytes <= limits.documentBytes) return
  throw new InputError(
    `${fileName}: it is larger than the limit of ${formatNumber(limits.documentBytes / MEBIBYTE)} MiB for a project or a text map.`,
  )
}

/** By the byte-order mark; with none, UTF-16 gives itself away by the zero beside each ASCII sign. */
export function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  const zerosAt = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length
  const [even, odd] = [zerosAt(0), zerosAt(1)]
  if (Math.abs(even - odd) <= sample.length / 8) return 'utf-8'
  return odd > even ? 'utf-16le' : 'utf-16be'
}

/** A code page cannot be told from its bytes, so one is refused and not guessed at. */
export function decodeText(bytes: Uint8Array, fileName: string): string {
  const encoding = encodingOf(bytes)
  const text = new TextDecoder(encoding).decode(bytes)
  if (text.includes('\0')) {
    throw new InputError(
      `${fileName}: this is not a project, a text map or a save. Furrow reads text in UTF-8 or UTF-16.`,
    )
  }
  try {
    return text.includes('\ufffd') ? new TextDecoder(encoding, { fatal: true }).decode(bytes) : text
  } catch {
    const { line, column } = positionInText(text, text.indexOf('\ufffd'))
    throw new InputError(
      `${fileName}, line ${line}, column ${column}: the text is not ${encoding.toUpperCase()}. Save it again as UTF-8.`,
    )
  }
}
