import {
  interpolateBrBG,
  interpolateBuPu,
  interpolateMagma,
  interpolateViridis,
  interpolateYlGn,
  interpolateYlGnBu,
} from 'd3-scale-chromatic'
import { capitalized, formatNumber, formatPercent, signed } from '../base/format'
import type { Family } from '../game/buildings'
import { plannedFamily } from '../model/problem'
import type { Traits } from '../model/traits'
import { eachCropSpan } from '../scoring/crop-groups'
import { silverPerDayAt, type Evaluation } from '../scoring/evaluation'
import { traitsAt } from '../scoring/land'
import { rampOf, rangeOf, type Heatmap, type ValueRange } from './heatmap'

export interface HeatmapKind {
  readonly id: string
  label(family: Family): string
  readonly ramp: readonly string[]
  /** A value of 0 means that nothing reaches the crop. */
  readonly marksDry: boolean
  /** It colours all open ground, where the others colour only crops. */
  readonly coversGround?: boolean
  valueAt(evaluation: Evaluation, index: number): number
  format(value: number): string
}

/** Ground that shows its fertility. Water, rock and walls stay as they are, to find the way by. */
export function isOpenGround({ terrain, obstacle, crop }: Traits): boolean {
  return crop !== undefined || (terrain.look !== 'water' && !obstacle?.blocksBuilding)
}

/** Each ramp darkens steadily, and dry crops are amber, so all read with any colour blindness. */
export const heatmapKinds: readonly HeatmapKind[] = [
  {
    id: 'waterings',
    label: ({ id }) => (id === 'sprinkler' ? 'Waterings' : 'In reach'),
    ramp: rampOf(interpolateYlGnBu, 0.4, 0.88),
    marksDry: true,
    valueAt: (evaluation, index) => evaluation.waterings[index],
    format: (value) => formatNumber(value, 0),
  },
  {
    id: 'boost',
    label: () => 'Growth boost',
    ramp: rampOf(interpolateBuPu, 0.3, 0.95),
    marksDry: true,
    valueAt: (evaluation, index) => evaluation.boosts[index],
    format: (value) => formatPercent(value),
  },
  {
    id: 'silver',
    label: () => 'Silver a day',
    ramp: rampOf(interpolateViridis, 0.2, 0.97),
    marksDry: false,
    valueAt: (evaluation, index) => silverPerDayAt(evaluation, index),
    format: (value) => formatNumber(value, Math.abs(value) < 1 ? 2 : 1),
  },
  {
    id: 'fertility',
    label: () => 'Fertility',
    // Plain soil stays pale, so that richer ground stands out.
    ramp: rampOf((share) => interpolateYlGn(share ** 2), 0.15, 0.95),
    marksDry: false,
    coversGround: true,
    valueAt: (evaluation, index) => traitsAt(evaluation, index).terrain.fertility,
    format: (value) => formatPercent(value),
  },
]

/** Rich soil's. Up to it, the same fertility has the same colour on every map. */
const USUAL_FERTILITY = 1.4

function valuesOf(evaluation: Evaluation, kind: HeatmapKind): Float32Array {
  const values = new Float32Array(evaluation.built.length).fill(NaN)
  if (kind.coversGround) {
    const isOpen = evaluation.traits.map(isOpenGround)
    evaluation.map.tiles.forEach((entry, index) => {
      if (isOpen[entry]) values[index] = kind.valueAt(evaluation, index)
    })
    return values
  }
  eachCropSpan(evaluation, (start, length) => {
    values.fill(kind.valueAt(evaluation, start), start, start + length)
  })
  return values
}

/** With only one or two levels, the far end of the ramp would make a second watering look huge. */
export function widened({ lowest, highest }: ValueRange): ValueRange {
  return { lowest, highest: Math.max(highest, lowest + 3 * Math.min(lowest, 1)) }
}

/** None where every crop would be dry: a farm with no buildings yet shows its crops instead. */
export function heatmapOf(evaluation: Evaluation, kind: HeatmapKind): Heatmap | undefined {
  const values = valuesOf(evaluation, kind)
  const range = rangeOf(values, kind.marksDry)
  if (range.highest === 0 && !kind.coversGround) return undefined

  const family = plannedFamily(evaluation.problem)
  const unserved = kind.id === 'waterings' ? family.unserved : 'dry'
  return {
    ...(kind.marksDry ? widened(range) : range),
    ...(kind.coversGround && { lowest: 0, highest: Math.max(range.highest, USUAL_FERTILITY) }),
    coversGround: kind.coversGround,
    title: kind.label(family),
    values,
    ramp: kind.ramp,
    dryLabel: kind.marksDry ? capitalized(unserved) : undefined,
    format: (value) => kind.format(value),
  }
}

/** Two heatmaps on one scale, so that equal colours mean equal values. */
export function onOneScale(heatmaps: readonly (Heatmap | undefined)[]): (Heatmap | undefined)[] {
  const shown = heatmaps.filter((heatmap) => heatmap !== undefined)
  const lowest = Math.min(...shown.map((heatmap) => heatmap.lowest))
  const highest = Math.max(...shown.map((heatmap) => heatmap.highest))
  return heatmaps.map((heatmap) => heatmap && { ...heatmap, lowest, highest })
}

/** What the second layout gives each crop, less what the first does. */
export function differenceHeatmap(
  first: Evaluation,
  second: Evaluation,
  kind: HeatmapKind,
): Heatmap {
  const before = valuesOf(first, kind)
  const values = valuesOf(second, kind).map((value, index) => value - before[index])
  const { lowest, highest } = rangeOf(values, false)
  const reach = Math.max(-lowest, highest) || 1
  return {
    title: `Change in ${kind.label(plannedFamily(first.problem)).toLowerCase()}`,
    values,
    lowest: -reach,
    highest: reach,
    ramp: rampOf(interpolateBrBG, 0.1, 0.9),
    format: (value) => signed(value, (size) => kind.format(size)),
  }
}

/** What one more building would add on each free tile. */
export function gainHeatmap(gains: Float32Array): Heatmap {
  const range = rangeOf(gains, false)
  const decimals = range.highest >= 20 ? 0 : range.highest >= 2 ? 1 : 3
  return {
    ...range,
    title: 'One more adds',
    coversGround: true,
    values: gains,
    ramp: rampOf(interpolateMagma, 0.12, 0.97),
    format: (value) => formatNumber(value, decimals),
  }
}

/** Picks out some tiles, by index. Other crops turn grey, since one may have that very colour. */
export function spotlight({ map, traits }: Evaluation, tiles: readonly number[]): Heatmap {
  const values = Float32Array.from(map.tiles, (entry) => (traits[entry].crop ? 0 : NaN))
  for (const index of tiles) values[index] = 1
  const ramp = rampOf((share) => (share > 0.5 ? 'rgb(255, 47, 180)' : 'rgb(160, 168, 160)'), 0, 1)
  return { title: '', values, lowest: 0, highest: 1, ramp, format: () => '' }
}
