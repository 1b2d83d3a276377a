import { spliced, spliceFor, type PlanMarks } from '../formats/save/plan-marks'
import { withFile } from './file-errors'
import { withSource } from './read-input'
import { writeNew } from './safe-write'
import { xmlOfSave } from './unpack-save'

export interface MarkedCopy extends PlanMarks {
  readonly savePath: string
  readonly copyPath: string
}

/** Writes an unpacked copy of a save with plan marks, as a new file. Returns how many it added. */
export function writeMarkedSave({ savePath, copyPath, ...marks }: MarkedCopy): Promise<number> {
  // Both readings are of one open file, which the game's saving over the name does not change.
  return withFile(savePath, 'read', () =>
    withSource(savePath, async (source) => {
      const splice = await spliceFor(await xmlOfSave(source), savePath, marks)
      await writeNew(copyPath, spliced(await xmlOfSave(source), splice))
      return splice.marks
    }),
  )
}
