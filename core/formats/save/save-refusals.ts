import { InputError } from '../../base/input-error'
import { limits } from '../../base/limits'

export function incompleteSave(fileName: string): InputError {
  return new InputError(
    `${fileName}: the save is incomplete: it breaks off before its end. If the game was still writing it, try again.`,
  )
}

export function oversizeSave(fileName: string): InputError {
  return new InputError(
    `${fileName}: unpacked, it is larger than the limit of ${limits.saveBytes / 2 ** 30} GiB for a save.`,
  )
}

export function damagedSave(location: string, cause: string): InputError {
  return new InputError(`${location}: the save is damaged: ${cause}.`)
}

export function notASave(fileName: string, cause: string): InputError {
  return new InputError(`${fileName}: this is not a RimWorld save: ${cause}.`)
}
