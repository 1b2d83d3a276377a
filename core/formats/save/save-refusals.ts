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

export function damagedSave(place: string, cause: string): InputError {
  return new InputError(`${place}: the save is damaged: ${cause}.`)
}

export function notASave(fileName: string, cause: string): InputError {
  return new InputError(`${fileName}: this is not a RimWorld save: ${cause}.`)
}

export function multiplayerReplay(fileName: string): InputError {
  return new InputError(
    `${fileName}: this is a zip file, such as a Multiplayer replay, and not a save. The Multiplayer mod can convert a replay to a single-player save.`,
  )
}
