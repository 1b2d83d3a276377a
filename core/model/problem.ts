import { families, type Building, type Family, type Reach } from './buildings'
import { buildingOf, type Catalog } from './catalog'
import type { FarmMap } from './farm-map'
import type { Point } from '../base/geometry'
import type { Goal } from './goal'
import { rowOf } from './kind'

export interface Placement extends Point {
  readonly building: string
  readonly pinned: boolean
  /** The save has it, standing or ordered, so there is nothing left to build. */
  readonly inGame?: boolean
}

/** All that a score depends on. It is plain data, and crosses between processes as it is. */
export interface Problem {
  readonly map: FarmMap
  readonly catalog: Catalog
  readonly goal: Goal
  readonly placements: readonly Placement[]
}

type Setting = Pick<Problem, 'catalog' | 'goal'>

export function plannedFamily({ catalog, goal }: Setting): Family {
  return rowOf(families, buildingOf(catalog, goal.stock[0].building).family, 'family')
}

export function reachOf(setting: Setting, building: Building): Reach {
  if (building.family !== plannedFamily(setting).id) return building.reach
  const { radius = building.reach.radius, shape = building.reach.shape } = setting.goal
  return { ...building.reach, radius, shape }
}

export function isOfPlannedFamily(setting: Setting, placement: Placement): boolean {
  return buildingOf(setting.catalog, placement.building).family === plannedFamily(setting).id
}

/** A run moves or replaces these, and leaves the pinned ones and the other families standing. */
export function isMovable(setting: Setting, placement: Placement): boolean {
  return !placement.pinned && isOfPlannedFamily(setting, placement)
}

export function standingPlacements(problem: Problem): Placement[] {
  return problem.placements.filter((placement) => !isMovable(problem, placement))
}
