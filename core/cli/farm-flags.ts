import { InvalidArgumentError, Option } from 'commander'
import type { Area, Point } from '../base/geometry'
import { areaRoundFields, goalWithFarm } from '../model/farm-goals'
import type { FarmGoal, Goal } from '../model/goal'
import { DEFAULT_PLANTER_CROP } from '../model/planters'
import type { Problem } from '../model/problem'
import { cropNamed, parseBounds, parseNames, parsePoints } from './options'

export interface FarmFlags {
  readonly use?: readonly string[]
  readonly power?: number
  readonly crop?: string
  readonly within?: 'fields' | 'map' | Area
  readonly room?: Point
}

/** These ask for a number of one family, and so for no whole farm. */
const QUOTA_FLAGS = ['count', 'stock', 'building']

export function farmOptions(): Option[] {
  return [
    new Option('--use <id,...>', 'plan a whole farm from these buildings, on the watts of --power')
      .argParser(parseNames)
      .conflicts(QUOTA_FLAGS),
    new Option(
      '--within <area>',
      'where it may build: map, fields or X,Y,WIDTH,HEIGHT (default: fields for a save, else map)',
    ).argParser(parseBounds),
    new Option('--room <X,Y>', 'build only in the walled room that has this tile')
      .argParser((text) => parsePoints(text)[0])
      .conflicts('within'),
  ].map((option) => option.helpGroup('A whole farm:'))
}

/** Whether these flags, over a design's own goal, ask for a whole farm. */
export function plansFarm({ farm }: Goal, flags: FarmFlags): boolean {
  return flags.use !== undefined || (farm !== undefined && !QUOTA_FLAGS.some((id) => id in flags))
}

/** The design's goal with the farm that the flags ask for, or without any. */
export function goalWithFarmFlags(problem: Problem, flags: FarmFlags): Goal {
  const { farm: own, ...others } = problem.goal
  if (!plansFarm(problem.goal, flags)) {
    if (flags.within ?? flags.room) {
      throw new InvalidArgumentError(`--${flags.room ? 'room' : 'within'} needs --use.`)
    }
    return others
  }
  const { use = own?.use ?? [], power: watts = own?.watts, crop } = flags
  if (watts === undefined) {
    throw new InvalidArgumentError('--use needs a power budget: add --power WATTS.')
  }
  return goalWithFarm(problem, {
    use,
    watts,
    crop:
      crop === undefined
        ? (own?.crop ?? DEFAULT_PLANTER_CROP)
        : cropNamed(problem.gameData, crop).id,
    ...markOf(problem, flags),
  })
}

function markOf(problem: Problem, { within, room }: FarmFlags): Pick<FarmGoal, 'area' | 'room'> {
  const own = problem.goal.farm
  if (room) return { room }
  if (own && !within)
    return { ...(own.area && { area: own.area }), ...(own.room && { room: own.room }) }
  const wanted = within ?? (problem.map.origin ? 'fields' : 'map')
  if (wanted === 'map') return {}
  const area = wanted === 'fields' ? areaRoundFields(problem) : wanted
  return area ? { area } : {}
}
