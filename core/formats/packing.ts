import { startsWith } from './bytes'
import { encodingOf } from './document-text'

export type Packing = 'plain' | 'gzip' | 'zstd' | 'zip'

/** Enough of a file to tell what it is. */
export const SNIFFED_BYTES = 512

const XML_OPENING = /^\s*<(\?xml|!DOCTYPE|!--|savegame)/
const TAG_THEN_TAG = /^\s*<[A-Za-z_][^<>]*>(\s*<|[^<\r\n]*<\/\w+>\s*(<|$)|\s*$)/

/** Mods compress saves and keep the extension, so only the first bytes tell. */
export function packingOf(firstBytes: Uint8Array): Packing | undefined {
  if (startsWith(firstBytes, [0x1f, 0x8b])) return 'gzip'
  if (startsWith(firstBytes, [0x28, 0xb5, 0x2f, 0xfd])) return 'zstd'
  // A text map's title may start with PK or < too, so more than that must match.
  if (startsWith(firstBytes, [0x50, 0x4b]) && firstBytes[2] < 9) return 'zip'
  const text = openingOf(firstBytes)
  return XML_OPENING.test(text) || TAG_THEN_TAG.test(text) ? 'plain' : undefined
}

export function mayHoldColony(firstBytes: Uint8Array): boolean {
  const packing = packingOf(firstBytes)
  return packing === 'plain' ? openingOf(firstBytes).includes('<savegame') : packing !== undefined
}

function openingOf(bytes: Uint8Array): string {
  const head = bytes.subarray(0, SNIFFED_BYTES)
  return new TextDecoder(encodingOf(head)).decode(head)
}
