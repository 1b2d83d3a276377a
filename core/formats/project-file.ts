import { formatSize } from '../base/format'
import type { Point, Size } from '../base/geometry'
import { stableJson } from '../base/hashing'
import { InputError } from '../base/input-error'
import { starterGameData } from '../game/built-in'
import { merged, tableByTable, type GameData } from '../game/game-data'
import { defsInUse } from '../model/defs-in-use'
import { indexOf, isOnMap } from '../model/farm-map'
import type { Project } from '../model/project'
import { designFlaws, firstOf, gameDataFlaws, groundFlaws, placementFlaws } from './consistency'
import { checkDocumentSize } from './document-text'
import { parseJson, readableJson } from './json-text'
import { migrations } from './migrations'
import { envelopeSchema, projectFileSchema, projectVersion } from './project-schema'
import { rowsOf, tilesOf } from './run-length'
import { refusalOf, validated, type Flaw } from './validation'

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
  'layer',
  'kind',
  'by',
])

/** Refuses, rather than write a file that would not open again. */
export function writeProject(project: Project): string {
  const { width, height, origin, legend } = project.map
  const map = { width, height, origin, legend, rows: rowsOf(project.map) }
  const subject = 'The project cannot be saved'
  // The schema also puts the fields in their one order, so equal projects give equal bytes.
  const fields = { ...project, gameData: gameDataToStore(project), map }
  const file = validated(
    projectFileSchema,
    { format: 'furrow', version: projectVersion, ...fields },
    subject,
  )
  checkConsistent(project, subject)
  const text = `${readableJson(file)}\n`
  checkDocumentSize(new TextEncoder().encode(text).length, subject)
  return text
}

/** Every project has the starter defs, so those are stored only if it uses or has changed them. */
function gameDataToStore({ gameData, map, designs, colony }: Project): GameData {
  const used = defsInUse(
    gameData,
    map,
    [...designs.flatMap(({ placements }) => placements), ...(colony?.buildings ?? [])],
    designs.map(({ goal }) => goal),
  )
  return tableByTable((defsOf) => {
    const inUse = new Set(defsOf(used))
    const starter = new Map(defsOf(starterGameData()).map((def) => [def.id, stableJson(def)]))
    return defsOf(gameData).filter(
      (def) => inUse.has(def) || starter.get(def.id) !== stableJson(def),
    )
  })
}

export function parseProject(text: string, fileName: string): Project {
  const older = envelopeOf(parseJson(text, fileName, inOwnCase), fileName)
  const steps = migrations.slice(older.version - 1)
  const fields = steps.reduce<Record<string, unknown>>(
    (file, step) => step.migrate(file, fileName),
    older,
  )
  const { format, version, ...file } = validated(
    projectFileSchema,
    { ...fields, version: projectVersion },
    fileName,
  )
  const flaw = firstOf(gameDataFlaws(file.gameData))
  if (flaw) throw refusalOf(flaw, fileName)
  const { rows, ...frame } = file.map
  const project = {
    ...file,
    map: { ...frame, tiles: tilesOf(frame, rows, fileName) },
    gameData: merged(starterGameData(), file.gameData, (_, stored) => stored),
  }
  checkConsistent(project, fileName)
  return steps.reduce<Project>((opened, step) => step.finish?.(opened) ?? opened, project)
}

function inOwnCase(field: string, value: unknown): unknown {
  return typeof value === 'string' && FIXED_WORDS.has(field) ? value.toLowerCase() : value
}

function envelopeOf(json: unknown, fileName: string): { version: number } {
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
  return { ...envelope.data, version }
}

function checkConsistent(project: Project, subject: string): void {
  const flaw = firstOf(projectFlaws(project))
  if (flaw) throw refusalOf(flaw, subject)
}

function* projectFlaws(project: Project): Generator<Flaw> {
  if (project.activeDesign >= project.designs.length) {
    yield { path: ['activeDesign'], message: `there is no design ${project.activeDesign}` }
  }
  yield* groundFlaws(project)
  yield* placementFlaws(project, project.colony?.buildings ?? [], ['colony', 'buildings'])
  for (const [at, design] of project.designs.entries()) {
    yield* designFlaws(project, design, ['designs', at])
    yield* conduitFlaws(project.map, design.conduits ?? [], ['designs', at, 'conduits'])
  }
}

function* conduitFlaws(map: Size, conduits: readonly Point[], path: Flaw['path']): Generator<Flaw> {
  const taken = new Set<number>()
  for (const [at, tile] of conduits.entries()) {
    const flaw = (cause: string): Flaw => ({
      path: [...path, at],
      message: `${tile.x},${tile.y} ${cause}`,
    })
    if (!isOnMap(map, tile)) yield flaw(`is outside the ${formatSize(map)} map`)
    if (taken.has(indexOf(map, tile))) yield flaw('is listed twice')
    taken.add(indexOf(map, tile))
  }
}
