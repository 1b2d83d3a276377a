import { formatNumber } from '../base/format'
import { InputError } from '../base/input-error'
import { defaultBuilding, type Building, type Shape } from '../game/buildings'

export const wateringModels = ['game', 'classic'] as const
export type WateringModel = (typeof wateringModels)[number]

export interface QuotaLine {
  readonly building: string
  /** How many to add, beside those that stay. */
  readonly count: number
}

/** What the player wants, and with what. */
export interface Goal {
  readonly objective: string
  /** At least one line, all of one family. An objective that sets the count takes the first. */
  readonly quota: readonly QuotaLine[]
  /** In place of the building's own, for every building of the family. */
  readonly radius?: number
  readonly shape?: Shape
  readonly model: WateringModel
  /** Visits that each sprinkler makes in the classic model. */
  readonly rounds: number
}

export const defaultGoal: Goal = {
  objective: 'harvest',
  quota: [{ building: defaultBuilding, count: 4 }],
  model: 'game',
  rounds: 1500,
}

export function quotaCount(goal: Goal): number {
  return goal.quota.reduce((total, line) => total + line.count, 0)
}

export function countWithinPower({ label, watts }: Building, budget: number): number {
  if (budget >= watts) return Math.floor(budget / watts)
  throw new InputError(
    `${formatNumber(budget)} W is too little for one ${label}, which needs ${formatNumber(watts)} W.`,
  )
}
