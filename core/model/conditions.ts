import type { GrowingConditions } from '../game/growth'
import type { Lighting } from './tile'

/** What holds for a whole farm, and is neither on its map nor among the game's figures. */
export interface Conditions extends GrowingConditions {
  /** The light on roofed tiles, before the lamps that Furrow knows of. */
  readonly underRoof: Lighting
  /** The day of the year, from 0, on which the colony was saved. */
  readonly today?: number
  /** The raw nutrition that a colonist eats a day. */
  readonly nutritionPerColonist?: number
}

export const defaultConditions: Conditions = { turnaroundDays: 0.25, underRoof: 'daylight' }

/** Two simple meals. */
export const DEFAULT_NUTRITION_PER_COLONIST = 1

export function nutritionPerColonistOf({ nutritionPerColonist }: Conditions): number {
  return nutritionPerColonist ?? DEFAULT_NUTRITION_PER_COLONIST
}

/** Without what is only shown, and changes no score. */
export function scoredConditions(conditions: Conditions): Conditions {
  const { today, nutritionPerColonist, climate, ...scored } = conditions
  return { ...scored, climate: climate && { ...climate, longitude: undefined } }
}
