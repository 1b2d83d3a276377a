import { isOfPlannedFamily, plannedFamily } from '../../model/plan'
import { counted } from '../../model/wording'
import type { Objective } from '../objective'
import { reachableCrops } from '../reachable'
import { sumOverCrops } from '../survey'
import type { Curve } from '../terms'

/** A dry crop costs one, since one more building would serve it. */
const served: Curve = { key: 'served', worth: (waterings) => Math.min(waterings, 1) - 1 }

export const fewest: Objective = {
  id: 'fewest',
  label: ({ verb }) => `${verb} everything with the fewest`,
  explanation: () => 'Finds how few buildings reach every crop that can be reached.',
  unit: () => 'buildings',
  best: 'lowest',
  decimals: 0,
  sprinklersOnly: false,
  setsCount: true,
  score: ({ plan }) => plan.placements.filter((one) => isOfPlannedFamily(plan, one)).length,
  terms: (survey) => ({
    form: 'cover',
    only: reachableCrops(survey, survey.plan, 1),
    curveAt: () => served,
  }),
  shortfall(survey) {
    const reachable = reachableCrops(survey, survey.plan, 1)
    const dry = sumOverCrops(survey, (index) => (survey.waterings[index] ? 0 : reachable[index]))
    if (dry === 0) return undefined
    return `${counted(dry, 'crop')} still ${plannedFamily(survey.plan).unserved}`
  },
}
