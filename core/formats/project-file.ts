import { z } from 'zod'
import { InputError } from '../base/input-error'
import type { Project } from '../model/project'
import { firstOf, layoutFlaws, settingFlaws, type Flaw } from './consistency'
import { checkDocumentSize } from './document-text'
import { parseJson, readableJson } from './json-text'
import {
  envelopeSchema,
  migrations,
  projectFileSchema,
  projectVersion,
  type ProjectFile,
} from './project-schema'
import { quoted } from './refusals'
import { rowsOf, tilesOf } from './run-length'

/** Fields that hold one of a few words, which a hand may have typed in either case. */
const FIXED_WORDS = new Set([
  'format',
  'objective',
  'model',
  'shape',
  'family',
  'look',
  'light',
  'underRoof',
])

/** Refuses, rather than write a file that would not open again. */
export function writeProject(project: Project): string {
  const { width, height, origin, legend } = project.map
  const map = { width, height, origin, legend, rows: rowsOf(project.map) }
  const subject = 'The project cannot be saved'
  // The schema also puts the fields in their one order, so equal projects give equal bytes.
  const file = validated({ format: 'furrow', version: projectVersion, ...project, map }, subject)
  checkConsistent(project, subject)
  const text = `${readableJson(file)}\n`
  checkDocumentSize(new TextEncoder().encode(text).length, subject)
  return text
}

export function parseProject(text: string, fileName: string): Project {
  const file = validated(upToDate(parseJson(text, fileName, inOwnCase), fileName), fileName)
  const { name, catalog, goal, settings, designs, activeDesign, colony } = file
  const { rows, ...frame } = file.map
  const map = { ...frame, tiles: tilesOf(frame, rows, fileName) }
  const project = { name, map, catalog, goal, settings, designs, activeDesign }
  checkConsistent(project, fileName)
  return colony ? { ...project, colony } : project
}

function inOwnCase(field: string, value: unknown): unknown {
  return typeof value === 'string' && FIXED_WORDS.has(field) ? value.toLowerCase() : value
}

function upToDate(json: unknown, fileName: string): unknown {
  const envelope = envelopeSchema.safeParse(json)
  if (!envelope.success) {
    throw new InputError(`${fileName}: this is not a Furrow project, with "format" and "version".`)
  }
  const { version } = envelope.data
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new InputError(`${fileName}, version: it must be a whole number from 1.`)
  }
  if (version > projectVersion) {
    throw new InputError(
      `${fileName}: the project is version ${version}, from a newer Furrow. This one reads up to version ${projectVersion}: update Furrow to open it.`,
    )
  }
  const migrated = migrations
    .slice(version - 1)
    .reduce<Record<string, unknown>>((older, migrate) => migrate(older), envelope.data)
  return { ...migrated, version: projectVersion }
}

function validated(value: unknown, subject: string): ProjectFile {
  const firstIssueOnly = { abortEarly: true, error: wordingOf }
  const result = projectFileSchema.safeParse(value, firstIssueOnly)
  if (!result.success) throw refusalOf(result.error.issues[0], subject)
  return result.data
}

function wordingOf(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'unrecognized_keys') return `${quoted(issue.keys[0])} is not a known field`
  if (issue.input === undefined) return 'it is missing'
  if (issue.code === 'invalid_value') return `it must be one of ${issue.values.join(', ')}`
  if (issue.code === 'invalid_union') return 'it must be a number, a string or a boolean'
  if (issue.code !== 'invalid_type') return undefined
  const names: Record<string, string> = {
    int: 'a whole number',
    array: 'a list',
    object: 'an object',
    record: 'an object',
  }
  return `it must be ${names[issue.expected] ?? `a ${issue.expected}`}`
}

function checkConsistent(project: Project, subject: string): void {
  const flaw = firstOf(projectFlaws(project))
  if (flaw) throw refusalOf(flaw, subject)
}

function* projectFlaws(project: Project): Generator<Flaw> {
  if (project.activeDesign >= project.designs.length) {
    yield { path: ['activeDesign'], message: `there is no design ${project.activeDesign}` }
  }
  yield* settingFlaws(project)
  for (const [at, { placements }] of project.designs.entries()) {
    if (placements.length > 0)
      yield* layoutFlaws(project, placements, ['designs', at, 'placements'])
  }
}

function refusalOf({ path, message }: Flaw, subject: string): InputError {
  const place = path.length > 0 ? `, ${z.core.toDotPath(path)}` : ''
  return new InputError(`${subject}${place}: ${message}.`)
}
