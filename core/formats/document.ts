import { InputError } from '../base/input-error'
import type { Project } from '../model/project'
import { checkDocumentSize, decodeText } from './document-text'
import { jsonStart } from './json-text'
import { embeddedProject, isPng } from './png-project'
import { parseProject } from './project-file'
import { packingOf } from './save/packing'
import { parseTextMap } from './text-map'

export interface Document {
  readonly project: Project
  readonly format: 'project' | 'text' | 'png'
}

/** XML and archives of any kind count, since the importer knows best how to refuse them. */
export function looksLikeSave(firstBytes: Uint8Array): boolean {
  return packingOf(firstBytes) !== undefined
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
