import { rowOf } from '../../base/lookup'
import type { Family } from '../../game/buildings'
import type { Problem } from '../../model/problem'
import { evaluate } from '../evaluation'
import { coverage } from './coverage'
import { even } from './even'
import { fewest } from './fewest'
import { food, harvest } from './harvest'
import { indoors, indoorsFewest } from './indoors'
import { mean } from './mean'
import type { Objective } from './objective'
import { region } from './region'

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
