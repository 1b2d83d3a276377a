import { defaultBuilding, type Shape } from './buildings'

export const wateringModels = ['game', 'classic'] as const
export type WateringModel = (typeof wateringModels)[number]

export interface StockLine {
  readonly building: string
  /** How many to add, beside those that stay. */
  readonly count: number
}

/** What the player wants, and with what. */
export interface Goal {
  readonly objective: string
  /** At least one line, all of one family. An objective that sets the count takes the first. */
  readonly stock: readonly StockLine[]
  /** In place of the building's own, for every building of the family. */
  readonly radius?: number
  readonly shape?: Shape
  readonly model: WateringModel
  /** Visits that each sprinkler makes in the classic model. */
  readonly rounds: number
}

export const defaultGoal: Goal = {
  objective: 'harvest',
  stock: [{ building: defaultBuilding, count: 4 }],
  model: 'game',
  rounds: 1500,
}

export function stockCount(goal: Goal): number {
  return goal.stock.reduce((total, line) => total + line.count, 0)
}
