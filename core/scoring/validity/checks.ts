import { plural } from '../../base/format'
import { pointsIn, type Point } from '../../base/geometry'
import { InputError } from '../../base/input-error'
import { checkBuildingCount, limits } from '../../base/limits'
import { effectOf } from '../../game/buildings'
import { buildingOf } from '../../game/game-data'
import { indexOf, isOnMap, tileAt } from '../../model/farm-map'
import { quotaCount, type Goal } from '../../model/goal'
import { footprintOf, type Placement } from '../../model/placement'
import { isUnderPlanter } from '../../model/planters'
import { isMovable, plannedFamily, standingPlacements, type Problem } from '../../model/problem'
import { buildingRefusal } from '../../model/tile-refusals'
import { evaluate, type Evaluation } from '../evaluation'
import { checkFarmGoal, checkFarmSolvable, keepsToFarm } from '../farm/checks'
import { sitesKeptDark } from '../kept-dark'
import { traitsAt } from '../land'
import { objectiveOf, objectivesFor } from '../objectives/table'
import { checkSpraysAlike } from '../sprays'

/** Refuses a goal that makes no sense on any map. */
export function checkGoal(setting: Pick<Problem, 'gameData' | 'goal'>): void {
  const { objective, quota, radius, rounds, farm, tended } = setting.goal
  const family = plannedFamily(setting)
  if (farm) checkFarmGoal(setting.gameData, objective, farm)
  if (tended && !objectiveOf(objective).itemValue) {
    throw new InputError(`The ${objective} objective counts every crop, tended or not.`)
  }
  for (const line of farm ? [] : quota) {
    const building = buildingOf(setting.gameData, line.building)
    if (building.family === 'planter' || building.size.width * building.size.height > 1) {
      throw new InputError(`${building.label} is planned only as part of a whole farm.`)
    }
    if (building.family !== family.id) {
      throw new InputError(`${building.label} is of another family: plan one family at a time.`)
    }
    if (building.importOnly) {
      throw new InputError(`${building.label} counts where a save has it, but cannot be planned.`)
    }
    if (!Number.isInteger(line.count) || line.count < 0) {
      throw new InputError(`The count must be a whole number, 0 or more, not ${line.count}.`)
    }
  }
  if (!farm && objectiveOf(objective).itemValue) checkOneWayToWater(setting)
  if (radius !== undefined && !(radius >= 1 && radius <= limits.radius)) {
    throw new InputError(
      `The radius must be from 1 to the limit of ${limits.radius}, not ${radius}.`,
    )
  }
  if (!Number.isInteger(rounds) || rounds < 1 || rounds > limits.rounds) {
    throw new InputError(`Rounds must be a whole number from 1 to ${limits.rounds}, not ${rounds}.`)
  }
  const offered = objectivesFor(family)
  if (!offered.includes(objectiveOf(objective))) {
    const names = offered.map(({ id }) => id).join(', ')
    throw new InputError(
      `The ${objective} objective does not suit this building. Choose one of ${names}.`,
    )
  }
}

/** A flat growth and a boost have no common measure for a quota's search to count in. */
function checkOneWayToWater({ gameData, goal }: Pick<Problem, 'gameData' | 'goal'>): void {
  const planned = goal.quota.filter(({ count }) => count > 0)
  const buildings = planned.map(({ building }) => buildingOf(gameData, building))
  checkSpraysAlike(buildings)
  const flatRate = buildings.find((building) => effectOf(building, 'sprays'))
  if (flatRate && buildings.some((building) => !effectOf(building, 'sprays'))) {
    throw new InputError(
      `${flatRate.label} waters by another rule. Plan it by itself, or with the others in a whole farm.`,
    )
  }
}

/** Refuses a problem that has no score. */
export function checkScorable(evaluation: Evaluation): void {
  const { problem, map, traits } = evaluation
  checkGoal(problem)
  if (!problem.goal.farm && !map.tiles.some((entry) => traits[entry].crop)) {
    throw new InputError('The map has no crops. Plant some first.')
  }
  const refusal = objectiveOf(problem.goal.objective).refusal?.(evaluation)
  if (refusal) throw new InputError(refusal)
}

/** Refuses a problem that no run could solve. */
export function checkSolvable(problem: Problem): void {
  checkGoal(problem)
  const evaluation = evaluate({ ...problem, placements: standingPlacements(problem) })
  checkScorable(evaluation)
  if (problem.goal.farm) checkFarmSolvable(problem, problem.goal.farm)
  if (problem.goal.farm || objectiveOf(problem.goal.objective).setsCount) return
  const wanted = quotaCount(problem.goal)
  const keptDark = sitesKeptDark(evaluation, problem)
  let free = 0
  for (let index = 0; index < evaluation.built.length && free < wanted; index++) {
    if (!evaluation.built[index] && traitsAt(evaluation, index).buildable && !keptDark.has(index))
      free++
  }
  if (wanted > free) {
    const room = `${plural(free, 'tile is', 'tiles are')} free`
    const dark = keptDark.size > 0 ? ' away from the crops that light kills' : ''
    throw new InputError(`There is no room for ${plural(wanted, 'building')}: only ${room}${dark}.`)
  }
  checkBuildingCount(wanted + evaluation.problem.placements.length)
}

/** Why nothing can be built on a tile, if so. */
export function siteRefusal(evaluation: Evaluation, site: Point): string | undefined {
  const { map } = evaluation
  if (!isOnMap(map, site)) return `it is outside the ${map.width} × ${map.height} map`
  const index = indexOf(map, site)
  if (evaluation.built[index] || isUnderPlanter(traitsAt(evaluation, index), tileAt(map, site)))
    return 'a building already stands there'
  const refusal = buildingRefusal(evaluation.problem, tileAt(map, site))
  return refusal && `it is ${refusal}`
}

/** Why a building cannot stand where it is put, if so. */
export function placementRefusal(evaluation: Evaluation, placement: Placement): string | undefined {
  const { problem, map } = evaluation
  const building = buildingOf(problem.gameData, placement.building)
  for (const tile of pointsIn(footprintOf(problem.gameData, placement))) {
    const refusal = siteRefusal(evaluation, tile)
    if (refusal) return refusal
    const cause = buildingRefusal(problem, tileAt(map, tile), building)
    if (cause) return `it is ${cause}`
  }
  return undefined
}

/** Buildings on tiles that an edit has since blocked. What the game itself holds is taken as is. */
export function misplaced({ problem }: Evaluation, placements: readonly Placement[]): Placement[] {
  const { map, gameData } = problem
  return placements.filter((one) => {
    const building = buildingOf(gameData, one.building)
    const isBlocked = (tile: Point): boolean =>
      buildingRefusal(problem, tileAt(map, tile), building) !== undefined
    return !one.inGame && pointsIn(footprintOf(gameData, one)).some(isBlocked)
  })
}

/** Whether a run could have given this layout: it is whole, and all of it can be built. */
export function isAnswer(evaluation: Evaluation): boolean {
  const { problem } = evaluation
  const { farm } = problem.goal
  const objective = objectiveOf(problem.goal.objective)
  const movable = problem.placements.filter((one) => isMovable(problem, one))
  const keptDark = sitesKeptDark(evaluation, problem)
  return (
    misplaced(evaluation, movable).length === 0 &&
    !movable.some((one) => keptDark.has(indexOf(problem.map, one))) &&
    !objective.shortfall?.(evaluation) &&
    (farm
      ? keepsToFarm(problem, farm, movable)
      : fillsTheQuota(problem.goal, movable, objective.setsCount))
  )
}

function fillsTheQuota({ quota }: Goal, movable: readonly Placement[], anyCount = false): boolean {
  if (anyCount) return movable.every(({ building }) => building === quota[0].building)
  const wanted = quota.flatMap(({ building, count }) => Array<string>(count).fill(building))
  const placed = movable.map(({ building }) => building)
  return wanted.sort().join() === placed.sort().join()
}
