import { formatNumber, formatList } from '../../base/format'
import { pointsIn } from '../../base/geometry'
import { InputError } from '../../base/input-error'
import { rowOf } from '../../base/lookup'
import { HUGE } from '../../base/schemas'
import { affectsHarvest, effectOf, type Building } from '../../game/buildings'
import { buildingOf, type GameData } from '../../game/game-data'
import { indexOf, placeName } from '../../model/farm-map'
import type { FarmGoal } from '../../model/goal'
import { footprintOf, middleOf, type Placement } from '../../model/placement'
import { canHold, cropOf, isPlanter } from '../../model/planters'
import { standingPlacements, type Problem } from '../../model/problem'
import { markedTiles, roomAt } from '../../model/rooms'
import { sitesKeptDark } from '../kept-dark'
import { plantedLandOf } from '../land'
import { objectiveOf, objectives } from '../objectives/table'
import { checkSpraysAlike } from '../sprays'
import { compiledFarmOf, type CompiledFarm } from './compiled-farm'
import { optionsOf, type TileOption } from './options'
import { GROUND, type Shape } from './shapes'

/** Refuses a farm that makes no sense on any map. */
export function checkFarmGoal(gameData: GameData, objective: string, farm: FarmGoal): void {
  if (!objectiveOf(objective).itemValue) {
    const names = objectives.filter(({ itemValue }) => itemValue).map(({ id }) => id)
    throw new InputError(`A whole farm is planned for ${names.join(' or ')}, not ${objective}.`)
  }
  if (farm.use.length === 0) throw new InputError('Choose at least one building for the farm.')
  if (farm.watts < 0) throw new InputError(`The power must be 0 W or more, not ${farm.watts}.`)
  if (farm.watts > HUGE) throw new InputError(`The power must be at most ${formatNumber(HUGE)} W.`)
  const crop = rowOf(gameData.crops, farm.crop, 'crop')
  const buildings = farm.use.map((id) => buildingOf(gameData, id))
  checkSpraysAlike(buildings)
  for (const building of buildings) {
    if (building.importOnly) {
      throw new InputError(`${building.label} counts where a save has it, but cannot be planned.`)
    }
    if (!affectsHarvest(building)) {
      throw new InputError(`${building.label} changes no harvest, so a farm has no use for it.`)
    }
    if (isPlanter(building) && !canHold(building, crop)) {
      const names = gameData.crops.filter((one) => canHold(building, one)).map(({ label }) => label)
      throw new InputError(
        `${crop.label} cannot grow in a ${building.label.toLowerCase()}. Choose from: ${names.join(', ').toLowerCase()}.`,
      )
    }
  }
}

/** Refuses a farm in which nothing that the budget allows would add to the harvest. */
export function checkFarmSolvable(problem: Problem, goal: FarmGoal): void {
  if (goal.room && !roomAt(problem, goal.room)) {
    const where = placeName(problem.map, goal.room)
    throw new InputError(`There is no walled room at ${where}. Close its walls, or mark an area.`)
  }
  const farm = compiledFarmOf(problem)
  if (farm.shapes.length === 0) throw new InputError(noRoomFor('any of these buildings', goal))
  const cheapest = cheapestOf(gainfulSets(farm))
  if (!cheapest) throw new InputError(whyNothingGains(farm))
  if (wattsOf(cheapest) <= goal.watts) return
  const needsLight = cheapest.some(({ building }) => effectOf(building, 'lights'))
  const names = formatList(cheapest.map(({ building }) => `one ${building.label}`))
  throw new InputError(
    `${formatNumber(goal.watts)} W is too little${needsLight ? ' for any light on a crop' : ''}: the least that adds to the harvest is ${names}, at ${formatNumber(wattsOf(cheapest))} W.`,
  )
}

/** Whether a farm's run could have placed these: its own buildings and crop, in bounds and in budget. */
export function keepsToFarm(
  problem: Problem,
  farm: FarmGoal,
  placements: readonly Placement[],
): boolean {
  const { gameData, map } = problem
  const marked = markedTiles(problem, farm)
  const watts = placements.reduce((sum, one) => sum + buildingOf(gameData, one.building).watts, 0)
  const land = plantedLandOf({ ...problem, placements: standingPlacements(problem) })
  const keptDark = new Map(farm.use.map((id) => [id, sitesKeptDark(land, problem, [id])]))
  const isAllowed = (one: Placement): boolean =>
    farm.use.includes(one.building) &&
    !keptDark.get(one.building)?.has(indexOf(map, middleOf(footprintOf(gameData, one)))) &&
    (cropOf(gameData, one)?.id ?? farm.crop) === farm.crop &&
    pointsIn(footprintOf(gameData, one)).every((tile) => marked[indexOf(map, tile)])
  return watts <= farm.watts + 1e-6 && placements.every(isAllowed)
}

function noRoomFor(what: string, { area, room }: FarmGoal): string {
  const where = room ? 'the marked room' : area ? 'the marked area' : 'the map'
  return `There is no room for ${what}: ${where} has too little free ground to build on.`
}

function wattsOf(shapes: readonly Shape[]): number {
  return shapes.reduce((sum, { watts }) => sum + watts, 0)
}

function cheapestOf(sets: readonly Shape[][]): Shape[] | undefined {
  return [...sets].sort((a, b) => wattsOf(a) - wattsOf(b)).at(0)
}

/** Small sets of buildings that would make some tile worth more than it is. */
function gainfulSets(farm: CompiledFarm): Shape[][] {
  const sprinkler = cheapestOf(farm.shapes.filter(({ dose }) => dose > 0).map((one) => [one]))
  return farm.classes.flatMap((_, classIndex) => {
    const present = farm.table.curveOf(classIndex, 0, GROUND)(0)
    return optionsOf(farm, classIndex).flatMap((option) => {
      const set = cheapestOf(setsGiving(farm, option))
      if (set && option.worth(0) > present) return [set]
      const gainsByWater = option.worth(farm.table.mostDoses) > present
      return set && sprinkler && gainsByWater ? [[...set, ...sprinkler]] : []
    })
  })
}

function setsGiving({ shapes }: CompiledFarm, { cover, services }: TileOption): Shape[][] {
  const choices = services.map((wanted) =>
    shapes.filter(({ supplies }) => supplies.some(({ service }) => service === wanted)),
  )
  if (cover !== GROUND) choices.push(shapes.filter((shape) => shape.cover === cover))
  return choices.reduce<Shape[][]>(
    (sets, choice) => sets.flatMap((set) => choice.map((shape) => [...new Set([...set, shape])])),
    [[]],
  )
}

function whyNothingGains({ problem, goal, shapes, classes, plots }: CompiledFarm): string {
  const buildings = goal.use.map((id) => buildingOf(problem.gameData, id))
  const has = (kind: 'lights' | 'tends'): boolean => buildings.some((one) => effectOf(one, kind))
  const fits = (building: Building): boolean => shapes.some((one) => one.building === building)
  const tooLarge = buildings.find((building) => !fits(building))
  if (tooLarge) return noRoomFor(`a ${tooLarge.label.toLowerCase()}`, goal)
  if (plots.length === 0) return 'The map has no crops. Plant some, or let the farm use basins.'
  const growing = classes.slice(1)
  if (problem.goal.tended && !has('tends') && growing.every(({ tending }) => tending === 0)) {
    return 'Only tended crops count, but none of the buildings is a cultivator. Add one.'
  }
  const isDark = growing.every(
    ({ covers, lamp }) => lamp === 0 && covers.every((one) => !one || one.lighting === 'dark'),
  )
  if (isDark && !has('lights')) {
    return 'Nothing grows in the dark, and none of the buildings gives light. Add a lamp.'
  }
  const wanted = problem.goal.objective === 'food' ? 'food that colonists eat' : 'harvest'
  return `None of these buildings would add to the ${wanted} here.`
}
