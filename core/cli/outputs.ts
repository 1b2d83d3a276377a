import { Option } from 'commander'
import { InputError } from '../base/input-error'
import { blueprintAdvice, blueprintName, writeBlueprint } from '../formats/blueprint'
import { writeChecklist } from '../formats/checklist'
import { buildingsCsv, heatmapCsv } from '../formats/csv'
import { stemOf } from '../formats/file-name'
import { inFileLater } from '../formats/refusals'
import { writeTextMap } from '../formats/text-map'
import { problemOf, type Project } from '../model/project'
import { writeSafely } from '../node/safe-write'
import { missingModWarning } from '../report/into-game'
import type { Input } from './input'
import { markedSaveOptions, markingFor, type MarkedSaveFlags } from './marked-save'
import { checkPicture, pictureOptions, pngOf, type PictureFlags } from './picture'

type Content = string | Uint8Array
type FormatId = 'png' | 'text' | 'csv' | 'heatmapCsv' | 'blueprint' | 'checklist'

export type OutputFlags = PictureFlags &
  MarkedSaveFlags &
  Readonly<Partial<Record<FormatId, string>>>

interface Format {
  readonly id: FormatId
  readonly flag: string
  readonly help: string
  /** It adds to `notes` whatever the file could not hold. */
  contentOf(
    project: Project,
    flags: OutputFlags,
    path: string,
    notes: string[],
  ): Content | Promise<Content>
  /** Refuses whatever can be foreseen before there is a layout. */
  check?(project: Project, flags: OutputFlags, path: string): void | Promise<void>
  /** What the player needs to know to use the file. */
  advice?(project: Project): string[]
}

const formats: readonly Format[] = [
  {
    id: 'png',
    flag: '--png',
    help: 'a picture with the heatmap',
    contentOf: (project, flags, _, notes) => pngOf(project, flags, notes),
    check: checkPicture,
  },
  {
    id: 'text',
    flag: '--text',
    help: 'a text map',
    contentOf: (project) => writeTextMap(problemOf(project)),
  },
  { id: 'csv', flag: '--csv', help: 'a table of the buildings', contentOf: buildingsCsv },
  {
    id: 'heatmapCsv',
    flag: '--heatmap-csv',
    help: 'a table of the crop tiles',
    contentOf: heatmapCsv,
  },
  {
    id: 'blueprint',
    flag: '--blueprint',
    help: 'what is left to build, for the Blueprints mod',
    contentOf: (project, _, path) => writeBlueprint(project, stemOf(path)),
    check(_, __, path) {
      const name = blueprintName(stemOf(path))
      if (name === stemOf(path).normalize()) return
      throw new InputError(
        `A blueprint's name takes only letters, digits and underscores. Call it ${name}.xml.`,
      )
    },
    advice: blueprintAdvice,
  },
  {
    id: 'checklist',
    flag: '--checklist',
    help: 'what to build, move and take down, with power and materials',
    contentOf: writeChecklist,
  },
]

export const outputFlagNames = [...formats.map(({ flag }) => flag), '--marked-save']

export function outputOptions(): Option[] {
  const files = formats.map(({ flag, help }) => new Option(`${flag} <file>`, help))
  return [
    ...[...files, ...markedSaveOptions()].map((option) => option.helpGroup('Output:')),
    ...pictureOptions(),
  ]
}

function chosenIn(flags: OutputFlags): { format: Format; path: string }[] {
  return formats.flatMap((format) => {
    const path = flags[format.id]
    return path === undefined ? [] : [{ format, path }]
  })
}

export function outputPaths(flags: OutputFlags): string[] {
  const { markedSave } = flags
  return [
    ...chosenIn(flags).map(({ path }) => path),
    ...(markedSave === undefined ? [] : [markedSave]),
  ]
}

export interface Written {
  /** One for each file. */
  readonly lines: readonly string[]
  readonly notes: readonly string[]
}

/**
 * Refuses all that can be foreseen before there is a layout, and returns the way to write one. That
 * makes every file before it writes any, so that a refusal changes nothing.
 */
export async function prepareOutputs(
  inputPath: string,
  input: Input,
  flags: OutputFlags,
): Promise<(project: Project) => Promise<Written>> {
  const chosen = chosenIn(flags)
  for (const { format, path } of chosen) {
    await inFileLater(path, () => format.check?.(input.project, flags, path))
  }
  const marking = await markingFor(inputPath, input, flags)
  return async (project) => {
    const isForGame = marking ?? flags.blueprint ?? flags.checklist
    const missingMod = isForGame && missingModWarning(project, marking?.present.colony)
    const notes = missingMod ? [missingMod] : []
    const writeMarked = marking?.prepare(project)
    const contents = await Promise.all(
      chosen.map(({ format, path }) =>
        inFileLater(path, () => format.contentOf(project, flags, path, notes)),
      ),
    )
    for (const [index, { path }] of chosen.entries()) await writeSafely(path, contents[index])
    const lines = chosen.map(({ format, path }) =>
      [`Wrote ${path}.`, ...(format.advice?.(project) ?? [])].join(' '),
    )
    return { lines: writeMarked ? [...lines, await writeMarked()] : lines, notes }
  }
}
