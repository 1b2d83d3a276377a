import { formatList, formatNumber, plural } from '../../base/format'
import type { GameReading } from './imported-save'

const NAMES_SHOWN = 4

export function whatWasRead({ modsRead }: GameReading): string {
  return `Read from your game: ${namesOf(modsRead) || 'nothing'}.`
}

/** The mods that are missing, and then what was left out of the others. */
export function whatWasNotRead({ missingMods, notes }: GameReading): string[] {
  if (missingMods.length === 0) return [...notes]
  const subject = plural(missingMods.length, 'mod of the save is', 'mods of the save are')
  return [`${subject} not installed (${namesOf(missingMods)}).`, ...notes]
}

function namesOf(names: readonly string[]): string {
  const others = names.length - NAMES_SHOWN
  return formatList(
    others > 1 ? [...names.slice(0, NAMES_SHOWN), `${formatNumber(others)} more`] : names,
  )
}
