import { formatList, formatNumber, plural } from '../base/format'
import type { Crop } from '../game/defs'
import { growthByDay } from '../game/growth'
import { ripeningOf, type Ripening } from '../game/ripening'
import { plotGroupsOf, type PlotGroup } from '../scoring/crop-groups'
import type { Evaluation } from '../scoring/evaluation'

const MOST_NAMED_FIELDS = 3

/** Over a field's tiles, which differ in soil, light and water. */
export interface Range {
  readonly least: number
  readonly most: number
}

/** What keeps a tile's crop from a harvest. */
type Trouble = 'light' | 'cold' | 'frost' | 'late'

/** A growing zone, or else all the other tiles of one crop. */
export interface FieldRipening {
  readonly name: string
  readonly crop: Crop
  readonly tiles: number
  /** Sown at the best time of the year, on the tiles where it ripens at all. */
  readonly days?: Range
  /** On the tiles where it would ripen, if the date is known. */
  readonly daysFromToday?: Range
  /** On the tiles that frost reaches. */
  readonly harvestsBetweenFrosts?: Range
  readonly troubledTiles: Readonly<Record<Trouble, number>>
}

/** Largest first. */
export function fieldsRipening(evaluation: Evaluation): FieldRipening[] {
  const fields = new Map<string, PlotGroup[]>()
  for (const group of plotGroupsOf(evaluation)) {
    const key = JSON.stringify([group.zone, group.plot.crop.id])
    fields.set(key, [...(fields.get(key) ?? []), group])
  }
  return Array.from(fields.values(), (groups) => fieldOf(evaluation, groups)).sort(
    (a, b) => b.tiles - a.tiles,
  )
}

function fieldOf(evaluation: Evaluation, groups: readonly PlotGroup[]): FieldRipening {
  const [{ zone, plot }] = groups
  const { conditions } = evaluation.problem
  const ripenings = groups.map((group) => ripeningOf(group.plot, group.boost, conditions))
  const troubledTiles = { light: 0, cold: 0, frost: 0, late: 0 }
  groups.forEach((group, index) => {
    const trouble = troubleOf(evaluation, group, ripenings[index])
    if (trouble) troubledTiles[trouble] += group.tiles
  })
  const rangeOf = (figure: keyof Ripening): Range | undefined => {
    const values = ripenings.flatMap((one) => one[figure] ?? []).filter(Number.isFinite)
    return values.length > 0 ? { least: Math.min(...values), most: Math.max(...values) } : undefined
  }
  return {
    name: zone ?? plot.crop.label,
    crop: plot.crop,
    tiles: groups.reduce((sum, { tiles }) => sum + tiles, 0),
    days: rangeOf('days'),
    daysFromToday: rangeOf('daysFromToday'),
    harvestsBetweenFrosts: rangeOf('harvestsBetweenFrosts'),
    troubledTiles,
  }
}

function troubleOf(
  { problem }: Evaluation,
  { plot, boost }: PlotGroup,
  ripening: Ripening,
): Trouble | undefined {
  if (plot.crop.diesToLight && (!plot.indoors || plot.lamp !== 'none')) return 'light'
  const steady = { ...problem.conditions, climate: undefined }
  // Poor soil and a dark room are no fault of the seasons, and a flower need not ripen.
  if (plot.crop.harvestYield === 0 || growthByDay(plot, boost, steady)[0] === 0) return undefined
  if (ripening.days === Infinity) {
    return ripening.harvestsBetweenFrosts === undefined ? 'cold' : 'frost'
  }
  return ripening.daysFromToday === Infinity ? 'late' : undefined
}

const troubleTexts: Record<Trouble, (tiles: string) => string> = {
  light: (tiles) => `Light kills the crop on ${tiles}. It needs a dark room.`,
  cold: (tiles) => `The crop cannot ripen on ${tiles}: it never grows outdoors in this climate.`,
  frost: (tiles) => `The crop cannot ripen between frosts on ${tiles}, though the score counts it.`,
  late: (tiles) => `Sown today, the crop cannot ripen before frost kills it on ${tiles}.`,
}

/** One for each kind of trouble, which names the fields. */
export function ripeningWarnings(fields: readonly FieldRipening[]): string[] {
  return (Object.keys(troubleTexts) as Trouble[]).flatMap((trouble) => {
    const troubled = fields.filter(({ troubledTiles }) => troubledTiles[trouble] > 0)
    if (troubled.length === 0) return []
    const tiles = troubled.reduce((sum, { troubledTiles }) => sum + troubledTiles[trouble], 0)
    const names = troubled.slice(0, MOST_NAMED_FIELDS).map(({ name }) => name)
    if (troubled.length > names.length) names.push(`${troubled.length - names.length} more`)
    return troubleTexts[trouble](`${plural(tiles, 'tile')} (${formatList(names)})`)
  })
}

/** Such as "4.1 to 5.5", or one number where both ends look the same. */
export function rangeText({ least, most }: Range, decimals = 0): string {
  return [...new Set([least, most].map((end) => formatNumber(end, decimals)))].join(' to ')
}

/** Such as "Paddy: ripe in 4.1 to 5.5 days, 6 whole harvests between frosts". */
export function ripeningLine({
  name,
  days,
  harvestsBetweenFrosts: harvests,
}: FieldRipening): string {
  if (!days) return `${name}: never ripens`
  const span = rangeText(days, 1)
  const ripe = `${name}: ripe in ${span} ${span === '1' ? 'day' : 'days'}`
  if (!harvests) return ripe
  return `${ripe}, ${rangeText(harvests)} whole ${harvests.most === 1 ? 'harvest' : 'harvests'} between frosts`
}
