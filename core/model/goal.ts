import { formatNumber } from '../base/format'
import type { Area, Point } from '../base/geometry'
import { InputError } from '../base/input-error'
import { defaultBuilding, type Building, type Shape } from '../game/buildings'

export const wateringModels = ['game', 'classic'] as const
export type WateringModel = (typeof wateringModels)[number]

export interface QuotaLine {
  readonly building: string
  /** How many to add, beside those that stay. */
  readonly count: number
}

/** A whole farm: Furrow chooses how many of each building, and where. */
export interface FarmGoal {
  /** The ids of the buildings that may be built. */
  readonly use: readonly string[]
  /** What the new buildings may draw together, lamps on. It need not be spent. */
  readonly watts: number
  /** The id of the crop for new planters. */
  readonly crop: string
  /** New buildings stay inside it. With neither this nor a room they go anywhere. */
  readonly area?: Area
  /** A tile of the walled room that new buildings stay inside. */
  readonly room?: Point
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
  /** A crop that no cultivator reaches is worth nothing. Absent if not. */
  readonly tended?: true
  /** In place of the quota, which is kept for when the player goes back to it. */
  readonly farm?: FarmGoal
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

/** The ids of all the buildings that a goal names. */
export function namedBuildings({ farm, quota }: Goal): string[] {
  return [...quota.map(({ building }) => building), ...(farm?.use ?? [])]
}

/** The same goal on a map whose top left tile is this tile of the old map. */
export function goalFromCorner(goal: Goal, corner: Point): Goal {
  const { farm } = goal
  if (!farm) return goal
  const shifted = <Spot extends Point>(spot: Spot): Spot => ({
    ...spot,
    x: spot.x - corner.x,
    y: spot.y - corner.y,
  })
  const { area, room } = farm
  return {
    ...goal,
    farm: { ...farm, ...(area && { area: shifted(area) }), ...(room && { room: shifted(room) }) },
  }
}

export function countWithinPower({ label, watts }: Building, budget: number): number {
  if (budget >= watts) return Math.floor(budget / watts)
  throw new InputError(
    `${formatNumber(budget)} W is too little for one ${label}, which needs ${formatNumber(watts)} W.`,
  )
}
