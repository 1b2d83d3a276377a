import { Option } from 'commander'
import { stableJson } from '../base/hashing'
import { InputError } from '../base/input-error'
import { shapes, type Shape } from '../game/buildings'
import { starterGameData } from '../game/built-in'
import { buildingOf } from '../game/game-data'
import { defaultConditions } from '../model/conditions'
import { withGoal } from '../model/designs'
import {
  countWithinPower,
  defaultGoal,
  quotaCount,
  wateringModels,
  type Goal,
  type QuotaLine,
} from '../model/goal'
import { plannedFamily, type Problem } from '../model/problem'
import { problemOf, type Project } from '../model/project'
import { objectives, objectivesFor } from '../scoring/objectives/table'
import { checkGoal } from '../scoring/validity/checks'
import { goalWithFarmFlags, type FarmFlags } from './farm-flags'
import { checkRange, numberOption, parseQuota } from './options'

const LONGEST_TURNAROUND = 1000

export interface GoalFlags extends FarmFlags {
  readonly objective?: string
  readonly building?: string
  readonly radius?: number
  readonly shape?: Shape
  readonly model?: Goal['model']
  readonly rounds?: number
  readonly turnaround?: number
  readonly count?: number
  readonly stock?: readonly QuotaLine[]
  readonly tended?: boolean
}

const inGroup = (option: Option): Option => option.helpGroup("Goal (a project's own by default):")

export function goalOptions(): Option[] {
  const buildings = starterGameData()
    .buildings.filter(({ importOnly }) => !importOnly)
    .map(({ id }) => id)
    .join(', ')
  const { objective, quota, model, rounds } = defaultGoal
  return [
    new Option('--objective <name>', `what to score (default: ${objective})`).choices(
      objectives.map(({ id }) => id),
    ),
    new Option(
      '--building <id>',
      `${buildings}, a project's own, or a mod's defName (default: ${quota[0].building})`,
    ),
    numberOption('--radius <tiles>', "in place of the building's own"),
    new Option('--shape <shape>', "in place of the building's own").choices(shapes),
    new Option('--model <model>', `how sprinklers water (default: ${model})`).choices(
      wateringModels,
    ),
    numberOption(
      '--rounds <count>',
      `visits a sprinkler in the classic model (default: ${rounds})`,
    ),
    new Option('--tended', 'count only the crops that a cultivator tends'),
    numberOption(
      '--turnaround <days>',
      `from ripe to sown again (default: ${defaultConditions.turnaroundDays})`,
    ),
  ].map(inGroup)
}

export function countOptions(): Option[] {
  return [
    numberOption('--count <count>', `buildings to add (default: ${quotaCount(defaultGoal)})`),
    new Option('--stock <id=count,...>', 'a mix to add, such as sprinkler-1=3,sprinkler-2=2')
      .argParser(parseQuota)
      .conflicts(['count', 'building']),
    numberOption(
      '--power <watts>',
      "add as many as this can run, or a whole farm's budget",
    ).conflicts(['count', 'stock']),
  ].map(inGroup)
}

export function withGoalFlags(project: Project, flags: GoalFlags): Project {
  const { turnaround: turnaroundDays = project.conditions.turnaroundDays } = flags
  checkRange('turnaround', flags.turnaround, { least: 0, most: LONGEST_TURNAROUND }, ' days')
  const conditions = { ...project.conditions, turnaroundDays }
  const problem = problemOf(project)
  const chosen = { ...problem, goal: goalWithFarmFlags(problem, flags) }
  const own = chosen.goal.farm ? chosen.goal : withQuota(chosen, quotaOf(chosen, flags))
  const { objective, radius, shape, model, rounds } = { ...own, ...flags }
  const goal = {
    ...own,
    objective,
    radius,
    shape,
    model,
    rounds,
    ...(flags.tended && { tended: true as const }),
  }
  // A design may hold a goal that cannot run, and must still be exported.
  if (stableJson(goal) !== stableJson(problem.goal)) checkGoal({ ...problem, goal })
  return { ...withGoal(project, goal), conditions }
}

function quotaOf({ gameData, goal }: Problem, flags: GoalFlags): readonly QuotaLine[] {
  const { stock, power, count = quotaCount(goal), building = goal.quota[0].building } = flags
  if (stock) return stock
  if (power !== undefined) {
    const one = buildingOf(gameData, building)
    if (power < 0) throw new InputError(`The power must be 0 W or more, not ${power}.`)
    if (one.watts === 0) throw new InputError(`${one.label} draws no power: use --count.`)
    return [{ building, count: countWithinPower(one, power) }]
  }
  return 'count' in flags || 'building' in flags ? [{ building, count }] : goal.quota
}

/** Another family leaves behind the reach that was set for the last, and a goal unfit for it. */
function withQuota(problem: Problem, quota: readonly QuotaLine[]): Goal {
  const goal = { ...problem.goal, quota }
  const family = plannedFamily({ ...problem, goal })
  if (family === plannedFamily(problem)) return goal
  const offered = objectivesFor(family).map(({ id }) => id)
  const objective = offered.includes(goal.objective) ? goal.objective : offered[0]
  return { ...goal, objective, radius: undefined, shape: undefined }
}
