import { capitalized } from '../base/format'
import { plannedFamily } from '../model/problem'

import { evaluate, type Evaluation } from '../scoring/evaluation'
import { objectiveOf } from '../scoring/objectives/table'
import { factsOf, type Context } from './facts'
import { harvestRows, materialRows, rowsOf, type Row } from './rows'

export interface ComparedFigure {
  readonly label: string
  /** Absent where a design has no such figure. */
  readonly first?: number
  readonly second?: number
  readonly decimals: number
}

/**
 * The figures of two designs on one map, row by row. Each is measured by its own goal, and by the
 * other's for the rows that only the other has, so designs with different goals still line up.
 */
export function comparedFigures(
  first: Evaluation,
  second: Evaluation,
  contexts: readonly Context[] = [{}, {}],
): ComparedFigure[] {
  const figuresOf = (own: Evaluation, other: Evaluation, context: Context): Map<string, Row> => {
    const { goal } = other.problem
    const isAlike = goalLabel(own) === goalLabel(other)
    const views = isAlike ? [own] : [own, evaluate({ ...own.problem, goal })]
    const parts = views.map((evaluation) => figureRows(evaluation, context))
    const rows = [...parts.flatMap(({ scores }) => scores), ...parts.flatMap(({ rest }) => rest)]
    const byLabel = new Map<string, Row>()
    for (const row of rows) if (!byLabel.has(row.label)) byLabel.set(row.label, row)
    return byLabel
  }
  const [firsts, seconds] = [
    figuresOf(first, second, contexts[0]),
    figuresOf(second, first, contexts[1]),
  ]
  return Array.from(new Map([...firsts, ...seconds]), ([label, { decimals = 0 }]) => ({
    ...{ label, decimals },
    first: firsts.get(label)?.value,
    second: seconds.get(label)?.value,
  })).filter((row, index) => index === 0 || Boolean(row.first) || Boolean(row.second))
}

export function goalLabel({ problem }: Evaluation): string {
  return objectiveOf(problem.goal.objective).label(plannedFamily(problem))
}

function figureRows(evaluation: Evaluation, context: Context): { scores: Row[]; rest: Row[] } {
  const facts = factsOf(evaluation, context)
  const { objective, family, refusal, score } = facts
  const { decimals } = objective
  const label = capitalized(objective.unit(family))
  return {
    scores: refusal || objective.setsCount ? [] : [{ label, value: score, decimals }],
    rest: [...harvestRows(facts), ...rowsOf(facts), ...materialRows(facts)],
  }
}
