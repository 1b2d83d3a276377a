import { DEFAULT_SKILL, type GrowingConditions } from '../game/growth'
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
const DEFAULT_NUTRITION_PER_COLONIST = 1

export const nutritionLimits = { least: 0.01, most: 1000 } as const

export function nutritionPerColonistOf({ nutritionPerColonist }: Conditions): number {
  return nutritionPerColonist ?? DEFAULT_NUTRITION_PER_COLONIST
}

/** The default is left out, so that setting it back also brings back a proof. */
export function withSkill({ skill: _, ...conditions }: Conditions, skill: number): Conditions {
  return skill === DEFAULT_SKILL ? conditions : { ...conditions, skill }
}

/** Takes what a later save knows. Where it gives no climate, the player may have set one. */
export function withSaveConditions(own: Conditions, saved: Conditions): Conditions {
  const { today, cropYieldFactor } = saved
  return { ...own, climate: saved.climate ?? own.climate, today, cropYieldFactor }
}

/** Without what is only shown, and changes no score. */
export function scoredConditions(conditions: Conditions): Conditions {
  const { today, nutritionPerColonist, climate, ...scored } = conditions
  return { ...scored, climate: climate && { ...climate, longitude: undefined } }
}
