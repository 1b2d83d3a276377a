import { Option } from 'commander'
import { InputError } from '../base/input-error'
import { inFile } from '../formats/refusals'
import { planMarksOf, sameMapIn } from '../formats/save/marking'
import type { Project } from '../model/project'
import { writeMarkedSave } from '../node/marked-save'
import { checkIsNew } from '../node/safe-write'
import { markedSaveAdvice } from '../report/into-game'
import type { Input } from './input'
import { readColony } from './save-flags'

export interface MarkedSaveFlags {
  readonly markedSave?: string
  readonly save?: string
}

/** A copy of a save that is known to be of the right colony, waiting for a layout. */
export interface Marking {
  /** The colony as the save has it. */
  readonly present: Project
  /** Refuses a layout that does not fit the save. What it returns writes the copy, and says so. */
  prepare(project: Project): () => Promise<string>
}

export function markedSaveOptions(): Option[] {
  return [
    new Option('--marked-save <file>', 'a new copy of the save, with the layout as plan marks'),
    new Option('--save <save>', 'the save for --marked-save to copy, if the input is a project'),
  ]
}

export async function markingFor(
  inputPath: string,
  input: Input,
  { markedSave: copyPath, save }: MarkedSaveFlags,
): Promise<Marking | undefined> {
  if (copyPath === undefined) {
    if (save === undefined) return undefined
    throw new InputError('--save names the save that --marked-save copies. Add --marked-save FILE.')
  }
  if (save === undefined && input.format !== 'save') {
    throw new InputError(`${inputPath} is not a save, so --marked-save also needs --save SAVE.`)
  }
  await checkIsNew(copyPath)
  const savePath = save ?? inputPath
  const imported = save === undefined ? undefined : (await readColony(save, {})).save
  const present = imported
    ? inFile(savePath, () => sameMapIn(imported, input.project))
    : input.project
  return {
    present,
    prepare(project) {
      const marks = inFile(savePath, () => planMarksOf(project, present))
      return async () => {
        const added = await writeMarkedSave({ savePath, copyPath, ...marks })
        return [`Wrote ${copyPath}.`, ...markedSaveAdvice(project, added, marks.tiles.length)].join(
          ' ',
        )
      }
    },
  }
}
