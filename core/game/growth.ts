import { interpolated } from '../base/interpolation'
import type { Climate } from './climate'
import yields from './data/yields.json'
import { growingYearOf, isLitAllDay, type Exposure } from './growing-year'

/** Raise it with any change that alters a released score, so that older proofs are withdrawn. */
export const growthModelVersion = 1

/** Which cultivator reaches a tile; the later one counts. Drones work as colonists do. */
export const tendings = ['none', 'drone', 'nano'] as const
export type Tending = (typeof tendings)[number]

/** All that decides what one tile yields, but for its water. */
export interface Plot extends Exposure {
  readonly fertility: number
  readonly tending: Tending
  /** What a flat-rate sprinkler adds each day, whatever the light, warmth or soil. */
  readonly sprayGrowth?: number
}

/** What the harvest of every tile depends on. Each optional one is absent at its default. */
export interface GrowingConditions {
  /** From ripe to sown again. */
  readonly turnaroundDays: number
  readonly climate?: Climate
  /** The growers' level in Plants. */
  readonly skill?: number
  /** The difficulty's share of a full harvest. */
  readonly cropYieldFactor?: number
}

export const DEFAULT_SKILL = 8
export const MOST_SKILL = 20

/** Trees and their like leave the tiles all round them empty. */
const SPACED_SHARE = 1 / 4

/**
 * A nano cultivator visits each tile once a round and needs two visits to harvest it, which puts
 * a ceiling on its harvests a day.
 */
const nano = { sowsAt: 0.15, turnaroundDays: 0.07, mostByDay: 3, mostAllDay: 5 }

/** From one harvest to the next. */
export interface CropCycle {
  /** The growth that the plant begins with. */
  readonly start: number
  readonly turnaroundDays: number
  readonly mostPerDay: number
}

export function cropCycleOf(plot: Plot, { turnaroundDays }: GrowingConditions): CropCycle {
  const regrowsFrom = plot.crop.harvestAfterGrowth
  if (plot.tending !== 'nano') return { start: regrowsFrom, turnaroundDays, mostPerDay: Infinity }
  return {
    start: regrowsFrom > 0 ? regrowsFrom : nano.sowsAt,
    turnaroundDays: nano.turnaroundDays,
    mostPerDay: isLitAllDay(plot) ? nano.mostAllDay : nano.mostByDay,
  }
}

/**
 * The share of a whole plant that grows on each day of the year, or on a single day where all are
 * alike. `boost` is what sprinklers add, as a share of a plant's growth at its full rate.
 */
export function growthByDay(plot: Plot, boost: number, { climate }: GrowingConditions): number[] {
  const soil = soilFactor(plot)
  // Where the soil is too poor nothing is sown, and so nothing is sprayed.
  const flat = plot.sprayGrowth && isSowable(plot) ? plot.sprayGrowth : 0
  return growingYearOf(plot, climate).map(
    ({ awake, allDay }) => (soil * (awake + boost * allDay)) / plot.crop.growDays + flat,
  )
}

/** The items that a tile's growth is good for, on each of the days of `growthByDay`. */
export function itemsByDay(plot: Plot, boost: number, conditions: GrowingConditions): number[] {
  const { start, turnaroundDays, mostPerDay } = cropCycleOf(plot, conditions)
  const items = itemsPerHarvest(plot, conditions)
  return growthByDay(plot, boost, conditions).map(
    (growth) => items * Math.min(growth / (1 - start + growth * turnaroundDays), mostPerDay),
  )
}

/**
 * A tile's items a day by its boost, as the year's mean. Each day's is concave in the boost, so
 * their mean is too, which the bounds rely on. It remembers its answers: a farm has few boosts.
 */
export function itemsCurveOf(plot: Plot, conditions: GrowingConditions): (boost: number) => number {
  const means = new Map<number, number>()
  return (boost) => {
    const known = means.get(boost)
    if (known !== undefined) return known
    const days = itemsByDay(plot, boost, conditions)
    const mean = days.reduce((sum, items) => sum + items) / days.length
    means.set(boost, mean)
    return mean
  }
}

/** Equal for plots that are the same. */
export function plotKey({ crop, fertility, indoors, lamp, tending, sprayGrowth }: Plot): string {
  return [crop.id, fertility, indoors, lamp, tending, sprayGrowth].join()
}

function isSowable({ crop, fertility }: Plot): boolean {
  return crop.completelyIgnoreFertility || fertility >= crop.fertilityMin
}

function soilFactor(plot: Plot): number {
  const { crop, fertility } = plot
  if (crop.completelyIgnoreFertility) return 1
  if (!isSowable(plot)) return 0
  return fertility * crop.fertilitySensitivity + 1 - crop.fertilitySensitivity
}

function itemsPerHarvest({ crop, tending }: Plot, conditions: GrowingConditions): number {
  const { skill = DEFAULT_SKILL, cropYieldFactor = 1 } = conditions
  return (
    crop.harvestYield *
    (crop.blockAdjacentSow ? SPACED_SHARE : 1) *
    (crop.harvestYieldAffectedByDifficulty ? cropYieldFactor : 1) *
    (tending === 'nano' ? 1 : interpolated(yields.bySkill, skill))
  )
}
