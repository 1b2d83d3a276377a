import { rowOf } from '../base/lookup'
import type { Family } from '../game/buildings'
import type { Problem } from '../model/problem'
import { evaluate } from './evaluation'
import type { Objective } from './objective'
import { coverage } from './objectives/coverage'
import { even } from './objectives/even'
import { fewest } from './objectives/fewest'
import { food, harvest } from './objectives/harvest'
import { indoors, indoorsFewest } from './objectives/indoors'
import { mean } from './objectives/mean'
import { region } from './objectives/region'

export const objectives: readonly Objective[] = [
  harvest,
  food,
  coverage,
  fewest,
  even,
  region,
  mean,
  indoors,
  indoorsFewest,
]

export function objectiveOf(id: string): Objective {
  return rowOf(objectives, id, 'objective')
}

export function objectivesFor(family: Family): Objective[] {
  return objectives.filter((objective) => (objective.family ?? family.id) === family.id)
}

/** The plain scorer, which every fast path is tested against. */
export function scoreFromScratch(problem: Problem): number {
  return objectiveOf(problem.goal.objective).score(evaluate(problem))
}
