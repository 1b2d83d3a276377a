/** Most file systems allow 255 bytes, and an extension and a backup's suffix must fit too. */
const LONGEST_BYTES = 180
const FORBIDDEN = /[\\/:*?"<>|\p{Cc}\p{Cs}\p{Bidi_Control}]+/gu
/** Windows takes these for devices, whatever extension follows. */
const RESERVED = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i

/** A name in any script, made fit to be one file's name on any system. */
export function safeFileName(name: string): string {
  const words = name.replace(FORBIDDEN, ' ').split(/\s+/)
  const spaced = words.filter((word) => /[^.]/.test(word)).join(' ')
  const { read } = new TextEncoder().encodeInto(spaced, new Uint8Array(LONGEST_BYTES))
  const trimmed = spaced.slice(0, read).replace(/^\.+|[. ]+$/g, '')
  return RESERVED.test(trimmed) ? `_${trimmed}` : trimmed || 'Farm'
}

/** A file's name without its folder and extension: "Colony" for "saves/Colony.rws.gz". */
export function stemOf(fileName: string): string {
  const base = fileName.split(/[\\/]/).pop() ?? fileName
  return base.replace(/(\.\w+)?(\.gz|\.zst|\.zip)?$/i, '') || base
}
