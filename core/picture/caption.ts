import { formatNumber, plural } from '../base/format'
import { billOf } from '../report/bill'
import { isOfPlannedFamily, plannedFamily } from '../model/problem'
import type { Design } from '../model/project'
import type { Evaluation } from '../scoring/evaluation'
import { objectiveOf } from '../scoring/objectives'
import { standingProof, verdictOf } from '../report/verdict'

/** One line on a design: its score, how good that is, and what it takes. */
export function captionOf(evaluation: Evaluation, design: Design): string {
  const { problem } = evaluation
  const objective = objectiveOf(problem.goal.objective)
  const planned = problem.placements.filter((one) => isOfPlannedFamily(problem, one))
  const unit = objective.unit(plannedFamily(problem))
  const proof = standingProof(evaluation, design.run)
  const parts = [
    design.name,
    !objective.refusal?.(evaluation) &&
      `${formatNumber(objective.score(evaluation), objective.decimals)} ${unit}`,
    objective.shortfall?.(evaluation) ?? (proof && verdictOf(proof)),
    !objective.setsCount && plural(planned.length, 'building'),
    `${formatNumber(billOf(problem.gameData, planned).watts)} W`,
  ]
  return parts.filter(Boolean).join('  ·  ')
}
