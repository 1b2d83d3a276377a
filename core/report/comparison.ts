import { capitalized } from '../base/format'
import { billOf } from './bill'
import { isOfPlannedFamily, plannedFamily } from '../model/problem'
import type { Evaluation } from '../scoring/evaluation'
import { harvestFigures, wateringFigures } from './figures'
import { objectiveOf } from '../scoring/objectives'

export interface ComparedFigure {
  readonly label: string
  readonly first: number
  readonly second: number
  readonly decimals: number
}

type Figure = readonly [label: string, value: number, decimals?: number]

/** The figures of two designs on one map and for one goal, row by row. */
export function comparedFigures(first: Evaluation, second: Evaluation): ComparedFigure[] {
  const others = rowsOf(second)
  return rowsOf(first).map(([label, value, decimals = 0], row) => ({
    label,
    first: value,
    second: others[row][1],
    decimals,
  }))
}

function rowsOf(evaluation: Evaluation): Figure[] {
  const { problem } = evaluation
  const family = plannedFamily(problem)
  const objective = objectiveOf(problem.goal.objective)
  const planned = problem.placements.filter((one) => isOfPlannedFamily(problem, one))
  const bill = billOf(problem.gameData, planned)
  const { watered, dry } = wateringFigures(evaluation)
  const score: Figure = [
    `Score, in ${objective.unit(family)}`,
    objective.score(evaluation),
    objective.decimals,
  ]
  return [
    ...(objective.refusal?.(evaluation) ? [] : [score]),
    [`Crops ${family.served}`, watered],
    [`Crops ${family.unserved}`, dry],
    ['Silver a day over no sprinklers', harvestFigures(evaluation).gain, 1],
    ['Buildings', planned.length],
    ['Power, in watts', bill.watts],
    ...problem.gameData.materials.map(({ id, label, pluralLabel = label }): Figure => [
      capitalized(pluralLabel),
      id in bill.cost ? bill.cost[id] : 0,
    ]),
  ]
}
