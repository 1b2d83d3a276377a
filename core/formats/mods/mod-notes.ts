import { formatNumber } from '../../base/format'
import { messageOf } from '../../base/input-error'
import { oneLine } from '../refusals'

const MOST_NOTES = 200
const MOST_NOTES_A_MOD = 10
const LONGEST_NOTE = 400

/** What could not be read. Nothing in a mod may fail an import, so every fault ends here. */
export class ModNotes {
  private readonly notes: string[] = []
  private readonly seen = new Set<string>()
  private readonly countByMod = new Map<string, number>()

  get sentences(): string[] {
    const untold = this.seen.size - this.notes.length
    const more = untold > 0 ? [`And ${formatNumber(untold)} more of the kind.`] : []
    return [...this.notes, ...more]
  }

  /** @param file From the mod's own folder, or empty for the mod as a whole. */
  add(mod: string, file: string, cause: string): void {
    const note = oneLine(`${mod}${file && `, ${file}`}: ${cause}`).slice(0, LONGEST_NOTE)
    if (this.seen.has(note)) return
    this.seen.add(note)
    const count = this.countByMod.get(mod) ?? 0
    this.countByMod.set(mod, count + 1)
    if (count < MOST_NOTES_A_MOD && this.notes.length < MOST_NOTES) this.notes.push(note)
  }

  /** Gives nothing, and takes a note, if the work fails. */
  attempt<Value>(mod: string, file: string, work: () => Value): Value | undefined {
    try {
      return work()
    } catch (error) {
      this.add(mod, file, `left out, since ${messageOf(error)}.`)
      return undefined
    }
  }
}
