import { formatNumber, plural } from '../base/format'
import { DAYS_PER_YEAR, type Climate } from '../game/climate'
import { isGuess } from '../game/game-data'
import { itemsByDay } from '../game/growth'
import { nutritionPerColonistOf } from '../model/conditions'
import { plotGroupsOf } from '../scoring/crop-groups'
import type { Evaluation } from '../scoring/evaluation'

export const quadrums = ['Aprimay', 'Jugust', 'Septober', 'Decembary'] as const
export const DAYS_PER_QUADRUM = DAYS_PER_YEAR / quadrums.length

/** What grows on each day of the year. */
export interface Year {
  readonly silver: readonly number[]
  readonly nutrition: readonly number[]
}

export interface FoodSupply {
  /** The year's mean of a day's. */
  readonly nutrition: number
  /** How many that feeds, with its fraction. */
  readonly colonists: number
  /** The nutrition that they must have put by when the lean part of the year begins. */
  readonly toStore: number
  /** Some of it is from a crop that is only assumed to be food. */
  readonly isGuess: boolean
}

export function yearOf(evaluation: Evaluation): Year {
  const silver = new Array<number>(DAYS_PER_YEAR).fill(0)
  const nutrition = [...silver]
  for (const { plot, boost, tiles } of plotGroupsOf(evaluation)) {
    const items = itemsByDay(plot, boost, evaluation.problem.conditions)
    for (let day = 0; day < DAYS_PER_YEAR; day++) {
      const grown = tiles * items[day % items.length]
      silver[day] += grown * plot.crop.marketValue
      nutrition[day] += grown * plot.crop.nutrition
    }
  }
  return { silver, nutrition }
}

export function meanOf(days: readonly number[]): number {
  return days.reduce((sum, value) => sum + value) / days.length
}

export function foodSupplyOf(evaluation: Evaluation): FoodSupply {
  const days = yearOf(evaluation).nutrition
  const nutrition = meanOf(days)
  // The store rises and falls as they eat the mean each day, and must never fall below nothing.
  let store = 0
  const stores = days.map((grown) => (store += grown - nutrition))
  return {
    nutrition,
    colonists: nutrition / nutritionPerColonistOf(evaluation.problem.conditions),
    toStore: Math.max(...stores) - Math.min(...stores),
    isGuess: plotGroupsOf(evaluation).some(
      ({ plot: { crop } }) => crop.nutrition > 0 && isGuess(crop),
    ),
  }
}

/** Rounded down to a tenth, so that nobody is said to be fed who is not. */
export function colonistsFed({ colonists }: FoodSupply): number {
  return Math.floor(10 * colonists + 1e-9) / 10
}

/** Such as "Feeds 12.4 colonists". It is rounded down, so that nobody goes hungry by it. */
export function feedingText(food: FoodSupply): string {
  const fed = colonistsFed(food)
  if (fed === 0) return 'Feeds no colonist'
  return `Feeds ${formatNumber(fed, 1)} ${fed === 1 ? 'colonist' : 'colonists'}${food.isGuess ? ' (a guess)' : ''}`
}

/** Nothing where the farm grows as much in every season. */
export function storageText({ nutrition, toStore }: FoodSupply): string | undefined {
  const days = toStore / nutrition
  if (!(days >= 0.5)) return undefined
  return `${formatNumber(Math.ceil(toStore))} nutrition, or ${plural(Math.round(days), 'day')} of food, must be stored for the lean season`
}

/** Such as "7 Septober". */
export function dateText(day: number): string {
  return `${(day % DAYS_PER_QUADRUM) + 1} ${quadrums[Math.floor(day / DAYS_PER_QUADRUM)]}`
}

/** Such as "40.3° N, 1.5 °C on average (today is 7 Septober)". */
export function climateText({ latitude, temperature }: Climate, today?: number): string {
  const degrees = `${formatNumber(Math.abs(latitude), 1)}° ${latitude < 0 ? 'S' : 'N'}`
  const date = today === undefined ? '' : ` (today is ${dateText(today)})`
  return `${degrees}, ${formatNumber(temperature, 1).replace('-', '−')} °C on average${date}`
}
