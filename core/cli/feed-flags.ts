import { InvalidArgumentError, Option } from 'commander'
import { formatSize } from '../base/format'
import type { Area, Point } from '../base/geometry'
import { placeName } from '../model/farm-map'
import type { Project } from '../model/project'
import { suggestFields, suggestionText, withFieldsSown } from '../planners/feeding'
import { cropNamed, numberOption, parsePoints } from './options'

export interface FeedFlags {
  readonly feed?: number
  readonly plant?: string
  readonly home?: Point
}

export interface Fed {
  readonly project: Project
  readonly notes: readonly string[]
  /** Those that `--feed` has sown. */
  readonly fields?: readonly Area[]
}

export function feedOptions(): Option[] {
  return [
    numberOption('--feed <colonists>', 'with --plant: sow only enough fields to feed so many'),
    new Option(
      '--home <X,Y>',
      'with --feed: where they walk from (default: where they stand)',
    ).argParser((text) => parsePoints(text)[0]),
  ]
}

/** The flags to read an input with. Beside `--feed`, `--plant` names a crop and does not sow it all. */
export function readingFlagsOf<Flags extends FeedFlags>(flags: Flags): Omit<Flags, 'plant'> {
  const { plant, ...others } = flags
  if (flags.feed === undefined) {
    if (flags.home) throw new InvalidArgumentError('--home needs --feed, the number of colonists.')
    return flags
  }
  if (plant !== undefined) return others
  throw new InvalidArgumentError('--feed needs a crop: add --plant, such as --plant rice.')
}

export function withFeedFlags(project: Project, { feed, plant, home }: FeedFlags): Fed {
  if (feed === undefined || plant === undefined) return { project, notes: [] }
  const { map, gameData } = project
  const feeding = suggestFields(project, {
    colonists: feed,
    crop: cropNamed(gameData, plant),
    home,
  })
  const fields = feeding.fields.map(({ x, y, width, height }) => ({ x, y, width, height }))
  const places = fields.map((field) => `${formatSize(field)} from ${placeName(map, field)}`)
  const where = `Sown near ${placeName(map, feeding.home)}, by their top left tiles: ${places.join('; ')}.`
  const notes = [suggestionText(feeding), feeding.guess ?? [], where].flat()
  return { project: withFieldsSown(project, feeding), notes, fields }
}
