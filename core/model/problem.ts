import { rowOf } from '../base/lookup'
import {
  affectsHarvest,
  families,
  mainReachOf,
  type Building,
  type Family,
  type Reach,
} from '../game/buildings'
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

/** That of a whole farm is sprinklers, since its heatmaps and counts are of water. */
export function plannedFamily({ gameData, goal }: Setting): Family {
  const id = goal.farm ? 'sprinkler' : buildingOf(gameData, goal.quota[0].building).family
  return rowOf(families, id, 'family')
}

/** A building's main reach, or what the goal has put in its place. */
export function reachOf(setting: Setting, building: Building): Reach {
  const own = mainReachOf(building)
  const { radius = own.radius, shape = own.shape } = setting.goal
  const isOwn = radius === own.radius && shape === own.shape
  if (isOwn || building.family !== plannedFamily(setting).id) return own
  return { shape, radius, blockedByWalls: own.blockedByWalls }
}

/** A whole farm plans every family that changes what grows. */
export function isOfPlannedFamily(setting: Setting, placement: Placement): boolean {
  const building = buildingOf(setting.gameData, placement.building)
  return setting.goal.farm
    ? affectsHarvest(building)
    : building.family === plannedFamily(setting).id
}

/** A run moves or replaces these, and leaves the pinned ones and the other families standing. */
export function isMovable(setting: Setting, placement: Placement): boolean {
  return !placement.pinned && isOfPlannedFamily(setting, placement)
}

export function standingPlacements(problem: Problem): Placement[] {
  return problem.placements.filter((placement) => !isMovable(problem, placement))
}
