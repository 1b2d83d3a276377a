import { InputError } from '../base/input-error'
import type { Project } from '../model/project'
import { checkDocumentSize, decodeText, encodingOf } from './document-text'
import { jsonStart } from './json-text'
import { packingOf } from './packing'
import { carriesProject, embeddedProject, isPng } from './png-project'
import { parseProject } from './project-file'
import { parseTextMap } from './text-map'

const PROJECT_TRACE = /"format"\s*:\s*"furrow|"activeDesign"\s*:/i

export interface Document {
  readonly project: Project
  readonly format: 'project' | 'text' | 'png'
}

/** XML and archives of any kind count, since the importer knows best how to refuse them. */
export function looksLikeSave(firstBytes: Uint8Array): boolean {
  return packingOf(firstBytes) !== undefined
}

/** Whether a file is or was a project, going by any trace of one, since it may be damaged. */
export function meantAsProject(bytes: Uint8Array, fileName: string): boolean {
  if (isPng(bytes)) return carriesProject(bytes)
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes)
  if (text.trim() === '' || text.startsWith('furrow-checkpoint')) return false
  return /\.furrow(\.bak)?$/i.test(fileName) || PROJECT_TRACE.test(text)
}

/** Goes by what the file holds, whatever its name. */
export function readDocument(bytes: Uint8Array, fileName: string): Document {
  checkDocumentSize(bytes.length, fileName)
  if (isPng(bytes)) {
    const text = decodeText(embeddedProject(bytes, fileName), fileName)
    return { project: parseProject(text, fileName), format: 'png' }
  }
  if (looksLikeSave(bytes)) {
    throw new InputError(`${fileName}: this is not a project or a text map. Import it as a save.`)
  }
  const text = decodeText(bytes, fileName)
  if (text.trim() === '') throw new InputError(`${fileName}: the file is empty.`)
  return jsonStart(text) === undefined
    ? { project: parseTextMap(text, fileName), format: 'text' }
    : { project: parseProject(text, fileName), format: 'project' }
}
