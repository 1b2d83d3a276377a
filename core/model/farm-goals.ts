// Edits of the design on screen that plan a whole farm.
import type { Area, Point } from '../base/geometry'
import { defaultBuilding } from '../game/buildings'
import { withGoal } from './designs'
import { farmArea } from './farm-area'
import { pointOf, repainted } from './farm-map'
import { defaultGoal, type FarmGoal, type Goal } from './goal'
import { DEFAULT_PLANTER_CROP } from './planters'
import { plannedFamily, type Problem } from './problem'
import { problemOf, type Project } from './project'
import { largestRoom, markedTiles, roomAt } from './rooms'
import type { Tile } from './tile'

/** What a colony can build first, on about the power of three geothermal generators. */
export const defaultFarm: FarmGoal = {
  use: ['hydroponics-basin', 'sun-lamp', defaultBuilding],
  watts: 10_000,
  crop: DEFAULT_PLANTER_CROP,
}

/** A goal, turned to a whole farm. What was set for another family, or for waterings, is left behind. */
export function goalWithFarm(setting: Pick<Problem, 'gameData' | 'goal'>, farm: FarmGoal): Goal {
  const { goal } = setting
  if (goal.farm) return { ...goal, farm }
  const isOfSprinklers = plannedFamily(setting).id === 'sprinkler'
  return {
    ...(isOfSprinklers ? goal : defaultGoal),
    objective: goal.objective === 'food' ? 'food' : 'harvest',
    model: 'game',
    farm,
  }
}

/** Round the fields and what stands by them. None on a map with no crops. */
export function areaRoundFields({ map }: Pick<Problem, 'map'>): Area | undefined {
  const hasCrops = map.tiles.some((entry) => map.legend[entry].crop !== undefined)
  return hasCrops ? farmArea({ map, placements: [] }) : undefined
}

function withMark(project: Project, mark: Pick<FarmGoal, 'area' | 'room'>): Project {
  const problem = problemOf(project)
  const { area, room, ...farm } = problem.goal.farm ?? defaultFarm
  return withGoal(project, goalWithFarm(problem, { ...farm, ...mark }))
}

/** With no area, the farm may go anywhere. */
export function withFarmArea(project: Project, area: Area | undefined): Project {
  return withMark(project, area ? { area } : {})
}

/** The game roofs a room once it is walled in. A save has its roofs, but a painted map does not. */
export function withFarmRoom(project: Project, room: Point): Project {
  const marked = withMark(project, { room })
  return project.map.origin ? marked : withFarmRoofed(marked, true)
}

/** Starts a whole farm round the fields, or in the room of a painted map that has them all. */
export function withFarmBegun(project: Project): Project {
  const { map } = project
  const firstCrop = map.tiles.findIndex((entry) => map.legend[entry].crop !== undefined)
  const room = firstCrop < 0 ? largestRoom(project) : roomAt(project, pointOf(map, firstCrop))
  const inRoom = new Set(room)
  const hasAll = map.tiles.every((entry, index) => !map.legend[entry].crop || inRoom.has(index))
  return room && hasAll && !map.origin
    ? withFarmRoom(project, pointOf(map, room[0]))
    : withFarmArea(project, areaRoundFields(project))
}

/** Puts a roof over all of the farm's room or area, or takes it off. Under it there is no light. */
export function withFarmRoofed(project: Project, isRoofed: boolean): Project {
  const { map, goal } = problemOf(project)
  const marked = markedTiles(project, goal.farm ?? defaultFarm)
  const indexes = [...marked.keys()].filter((index) => marked[index])
  // What a save has under a roof may be lit by lamps that Furrow does not know.
  const keepsLight = ({ light }: Tile): boolean =>
    light === 'constant' || (light === 'roofed' && map.origin !== undefined)
  const change = (tile: Tile): Tile =>
    isRoofed && keepsLight(tile) ? tile : { ...tile, light: isRoofed ? 'dark' : 'daylight' }
  return { ...project, map: repainted(map, indexes, change) }
}

const BUDGET_STEPS = 8

/** Round budgets in equal steps up to about twice this one, which is always among them. */
export function budgetsAround(watts: number): number[] {
  const rough = Math.max((2 * watts) / BUDGET_STEPS, 100)
  const unit = 10 ** Math.floor(Math.log10(rough)) / 2
  const step = Math.round(rough / unit) * unit
  const steps = Array.from({ length: BUDGET_STEPS }, (_, index) => step * (index + 1))
  return [watts, ...steps.filter((one) => Math.abs(one - watts) > step / 2)].sort((a, b) => a - b)
}
