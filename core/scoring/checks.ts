import { buildingOf } from '../model/catalog'
import { indexOf, isOnMap } from '../model/farm-map'
import type { Point } from '../base/geometry'
import { stockCount } from '../model/goal'
import { InputError } from '../base/input-error'
import { checkBuildingCount, limits } from '../base/limits'
import { plannedFamily, standingPlacements, type Placement, type Problem } from '../model/problem'
import { plural } from '../base/format'
import { traitsAt, type Land } from './land'
import { objectiveOf, objectivesFor } from './objectives'
import { evaluate, type Evaluation } from './evaluation'

/** Refuses a goal that makes no sense on any map. */
export function checkGoal(setting: Pick<Problem, 'catalog' | 'goal'>): void {
  const { objective, stock, radius, rounds } = setting.goal
  const family = plannedFamily(setting)
  for (const line of stock) {
    const building = buildingOf(setting.catalog, line.building)
    if (building.family !== family.id) {
      throw new InputError(`${building.label} is of another family: plan one family at a time.`)
    }
    if (!Number.isInteger(line.count) || line.count < 0) {
      throw new InputError(`The count must be a whole number, 0 or more, not ${line.count}.`)
    }
  }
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

/** Refuses a problem that has no score. */
export function checkScorable(evaluation: Evaluation): void {
  const { problem, map, traits } = evaluation
  checkGoal(problem)
  if (!map.tiles.some((entry) => traits[entry].crop)) {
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
  if (objectiveOf(problem.goal.objective).setsCount) return
  const wanted = stockCount(problem.goal)
  const free = evaluation.built.reduce(
    (total, built, index) => total + (!built && traitsAt(evaluation, index).buildable ? 1 : 0),
    0,
  )
  if (wanted > free) {
    const room = `${plural(free, 'tile is', 'tiles are')} free`
    throw new InputError(`There is no room for ${plural(wanted, 'building')}: only ${room}.`)
  }
  checkBuildingCount(wanted + evaluation.problem.placements.length)
}

/** Why nothing can be built on a tile, if so. */
export function siteRefusal(evaluation: Evaluation, site: Point): string | undefined {
  const { map } = evaluation
  if (!isOnMap(map, site)) return `it is outside the ${map.width} × ${map.height} map`
  if (evaluation.built[indexOf(map, site)]) return 'a building already stands there'
  const traits = traitsAt(evaluation, indexOf(map, site))
  if (traits.buildable) return undefined
  if (traits.protected) return 'the tile is protected'
  const blocker = traits.obstacle?.blocksBuilding ? traits.obstacle : traits.terrain
  return `it is blocked (${blocker.label.toLowerCase()})`
}

/** Buildings on tiles that an edit has since blocked. What the game itself holds is taken as is. */
export function misplaced(land: Land, placements: readonly Placement[]): Placement[] {
  return placements.filter(
    (one) => !one.inGame && !traitsAt(land, indexOf(land.map, one)).buildable,
  )
}
