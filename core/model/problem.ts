import { rowOf } from '../base/lookup'
import { families, mainReachOf, type Building, type Family, type Reach } from '../game/buildings'
import { buildingOf } from '../game/game-data'
import type { FarmMap } from './farm-map'
import type { Goal } from './goal'
import type { Placement } from './placement'
import type { Rules } from './traits'

/** All that a score depends on. It is plain data, and crosses between processes as it is. */
export interface Problem extends Rules {
  readonly map: FarmMap
  readonly goal: Goal
  readonly placements: readonly Placement[]
}

type Setting = Pick<Problem, 'gameData' | 'goal'>

export function plannedFamily({ gameData, goal }: Setting): Family {
  return rowOf(families, buildingOf(gameData, goal.quota[0].building).family, 'family')
}

/** A building's main reach, or what the goal has put in its place. */
export function reachOf(setting: Setting, building: Building): Reach {
  const own = mainReachOf(building)
  const { radius = own.radius, shape = own.shape } = setting.goal
  const isOwn = radius === own.radius && shape === own.shape
  if (isOwn || building.family !== plannedFamily(setting).id) return own
  return { shape, radius, blockedByWalls: own.blockedByWalls }
}

export function isOfPlannedFamily(setting: Setting, placement: Placement): boolean {
  return buildingOf(setting.gameData, placement.building).family === plannedFamily(setting).id
}

/** A run moves or replaces these, and leaves the pinned ones and the other families standing. */
export function isMovable(setting: Setting, placement: Placement): boolean {
  return !placement.pinned && isOfPlannedFamily(setting, placement)
}

export function standingPlacements(problem: Problem): Placement[] {
  return problem.placements.filter((placement) => !isMovable(problem, placement))
}
