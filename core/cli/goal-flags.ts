import { Option } from 'commander'
import { countWithinPower } from '../model/bill'
import { gameBuildings, shapes, type Shape } from '../model/buildings'
import { buildingOf, defaultCatalog } from '../model/catalog'
import { defaultGoal, stockCount, wateringModels, type Goal, type StockLine } from '../model/goal'
import { InputError } from '../base/input-error'
import { plannedFamily } from '../model/problem'
import type { Project } from '../model/project'
import { checkGoal } from '../scoring/checks'
import { objectives, objectivesFor } from '../scoring/objectives'
import { numberOption, parseStock } from './flag-values'

const LONGEST_TURNAROUND = 1000

export interface GoalFlags {
  readonly objective?: string
  readonly building?: string
  readonly radius?: number
  readonly shape?: Shape
  readonly model?: Goal['model']
  readonly rounds?: number
  readonly turnaround?: number
  readonly count?: number
  readonly stock?: readonly StockLine[]
  readonly power?: number
}

const inGroup = (option: Option): Option => option.helpGroup("Goal (a project's own by default):")

export function goalOptions(): Option[] {
  const buildings = gameBuildings.map(({ id }) => id).join(', ')
  const { objective, stock, model, rounds } = defaultGoal
  return [
    new Option('--objective <name>', `what to score (default: ${objective})`).choices(
      objectives.map(({ id }) => id),
    ),
    new Option(
      '--building <id>',
      `${buildings}, or a project's own (default: ${stock[0].building})`,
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
    numberOption(
      '--turnaround <days>',
      `from ripe to sown again (default: ${defaultCatalog.turnaroundDays})`,
    ),
  ].map(inGroup)
}

export function countOptions(): Option[] {
  return [
    numberOption('--count <count>', `buildings to add (default: ${stockCount(defaultGoal)})`),
    new Option('--stock <id=count,...>', 'a mix to add, such as sprinkler-1=3,sprinkler-2=2')
      .argParser(parseStock)
      .conflicts(['count', 'building']),
    numberOption('--power <watts>', 'add as many as this can run').conflicts(['count', 'stock']),
  ].map(inGroup)
}

export function withGoal(project: Project, flags: GoalFlags): Project {
  const { turnaround: turnaroundDays = project.catalog.turnaroundDays } = flags
  if (
    flags.turnaround !== undefined &&
    (turnaroundDays < 0 || turnaroundDays > LONGEST_TURNAROUND)
  ) {
    throw new InputError(
      `The turnaround must be from 0 to ${LONGEST_TURNAROUND} days, not ${turnaroundDays}.`,
    )
  }
  const catalog = { ...project.catalog, turnaroundDays }
  const own = withStock(project, stockOf(project, flags))
  const { objective, radius, shape, model, rounds } = { ...own, ...flags }
  const goal = { objective, stock: own.stock, radius, shape, model, rounds }
  // A project may hold a goal that cannot run, and must still be exported.
  if (JSON.stringify(goal) !== JSON.stringify(project.goal)) checkGoal({ catalog, goal })
  return { ...project, catalog, goal }
}

function stockOf({ catalog, goal }: Project, flags: GoalFlags): readonly StockLine[] {
  const { stock, power, count = stockCount(goal), building = goal.stock[0].building } = flags
  if (stock) return stock
  if (power !== undefined) {
    const one = buildingOf(catalog, building)
    if (power < 0) throw new InputError(`The power must be 0 W or more, not ${power}.`)
    if (one.watts === 0) throw new InputError(`${one.label} draws no power: use --count.`)
    return [{ building, count: countWithinPower(one, power) }]
  }
  return 'count' in flags || 'building' in flags ? [{ building, count }] : goal.stock
}

/** Another family leaves behind the reach that was set for the last, and a goal unfit for it. */
function withStock(project: Project, stock: readonly StockLine[]): Goal {
  const goal = { ...project.goal, stock }
  const family = plannedFamily({ ...project, goal })
  if (family === plannedFamily(project)) return goal
  const offered = objectivesFor(family).map(({ id }) => id)
  const objective = offered.includes(goal.objective) ? goal.objective : offered[0]
  return { ...goal, objective, radius: undefined, shape: undefined }
}
