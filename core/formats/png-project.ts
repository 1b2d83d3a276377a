import { strFromU8, strToU8, zlibSync } from 'fflate'
import { InputError } from '../base/input-error'
import { limits } from '../base/limits'
import type { Project } from '../model/project'
import { crc32, joined, startsWith, unpackedUpTo } from './bytes'
import { checkDocumentSize } from './document-text'
import { writeProject } from './project-file'

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]
/** The chunk's type and keyword, then: compressed, by zlib, in no language, with no translation. */
const LABEL = strToU8('iTXtfurrow\0\x01\0\0\0')

/** A chunk lies between its length and its checksum. */
interface Chunk {
  readonly start: number
  readonly end: number
  /** The four letters of its type, then its data. */
  readonly body: Uint8Array
  readonly checksum: number
}

export function isPng(bytes: Uint8Array): boolean {
  return startsWith(bytes, SIGNATURE)
}

/** True even of a picture that is cut off or damaged after the label. */
export function carriesProject(png: Uint8Array): boolean {
  for (let at = png.indexOf(LABEL[0]); at >= 0; at = png.indexOf(LABEL[0], at + 1)) {
    if (startsWith(png.subarray(at), LABEL)) return true
  }
  return false
}

function* chunksOf(png: Uint8Array, fileName: string): Generator<Chunk> {
  const view = new DataView(png.buffer, png.byteOffset, png.byteLength)
  for (let start = SIGNATURE.length; ;) {
    const end = start + 12 + (start + 12 <= png.length ? view.getUint32(start) : 0)
    if (end > png.length) throw new InputError(`${fileName}: the picture is incomplete.`)
    const body = png.subarray(start + 4, end - 4)
    yield { start, end, body, checksum: view.getUint32(end - 4) }
    if (strFromU8(body.subarray(0, 4), true) === 'IEND') return
    start = end
  }
}

/** The same picture, carrying the project in a standard text chunk after its header. */
export function embedProject(png: Uint8Array, project: Project): Uint8Array {
  const body = joined([LABEL, zlibSync(strToU8(writeProject(project)))])
  const chunk = joined([new Uint8Array(4), body, new Uint8Array(4)])
  const view = new DataView(chunk.buffer)
  view.setUint32(0, body.length - 4)
  view.setUint32(chunk.length - 4, crc32(body))
  const [header, ...rest] = [...chunksOf(png, 'The PNG')]
    .filter((one) => !startsWith(one.body, LABEL))
    .map(({ start, end }) => png.subarray(start, end))
  return joined([Uint8Array.from(SIGNATURE), header, chunk, ...rest])
}

/** The bytes of the project file that a picture carries. */
export function embeddedProject(png: Uint8Array, fileName: string): Uint8Array {
  for (const { body, checksum } of chunksOf(png, fileName)) {
    if (!startsWith(body, LABEL)) continue
    const packed = body.subarray(LABEL.length)
    const bytes = crc32(body) === checksum && unpackedUpTo(packed, 'zlib', limits.documentBytes)
    if (!bytes) throw new InputError(`${fileName}: the project in this picture is damaged.`)
    checkDocumentSize(bytes.length, fileName)
    return bytes
  }
  throw new InputError(
    `${fileName}: this picture carries no project. It was exported without one, or another program has since removed it.`,
  )
}
