import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import { InputError } from '../base/input-error'
import { limits } from '../base/limits'
import { meantAsProject, readDocument } from '../formats/document'
import type { Project } from '../model/project'
import { withFile } from './file-errors'

/**
 * The project that writing to a path would replace, if any. One that cannot be opened, being newer
 * or damaged, is refused: there is no telling what would be lost.
 */
export async function projectAt(path: string): Promise<Project | undefined> {
  const found = await stat(path).catch(() => undefined)
  if (!found?.isFile() || found.size === 0) return undefined
  const bytes = await withFile(path, 'read', () =>
    buffer(createReadStream(path, { end: limits.documentBytes })),
  )
  if (!meantAsProject(bytes, path)) return undefined
  try {
    const { project, format } = readDocument(bytes, path)
    return format === 'project' ? project : undefined
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(
      `${path} holds a project that cannot be opened, so it is not replaced. Write to another file. (${error.message})`,
    )
  }
}

/** An export never takes the place of a project, whole or not. */
export async function checkHoldsNoProject(path: string): Promise<void> {
  if (await projectAt(path)) throw new InputError(`${path} holds a project. Write to another file.`)
}
