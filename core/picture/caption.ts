import { billOf } from '../model/bill'
import { isOfPlannedFamily, plannedFamily } from '../model/plan'
import type { Design } from '../model/project'
import { plural, formatNumber } from '../base/format'
import { objectiveOf } from '../scoring/objectives'
import type { Survey } from '../scoring/survey'
import { standingProof, verdictOf } from '../scoring/verdict'

/** One line on a design: its score, how good that is, and what it takes. */
export function captionOf(survey: Survey, design: Design): string {
  const { plan } = survey
  const objective = objectiveOf(plan.goal.objective)
  const planned = plan.placements.filter((one) => isOfPlannedFamily(plan, one))
  const unit = objective.unit(plannedFamily(plan))
  const proof = standingProof(survey, design.run)
  const parts = [
    design.name,
    !objective.refusal?.(survey) &&
      `${formatNumber(objective.score(survey), objective.decimals)} ${unit}`,
    objective.shortfall?.(survey) ?? (proof && verdictOf(proof)),
    !objective.setsCount && plural(planned.length, 'building'),
    `${formatNumber(billOf(plan.catalog, planned).watts)} W`,
  ]
  return parts.filter(Boolean).join('  ·  ')
}
