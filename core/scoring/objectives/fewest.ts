import { isOfPlannedFamily, plannedFamily } from '../../model/plan'
import { counted } from '../../model/wording'
import type { Objective } from '../objective'
import { reachableCrops } from '../reachable'
import { sumOverCrops } from '../survey'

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
  shortfall(survey) {
    const reachable = reachableCrops(survey, survey.plan)
    const dry = sumOverCrops(survey, (index) => (survey.waterings[index] ? 0 : reachable[index]))
    if (dry === 0) return undefined
    return `${counted(dry, 'crop')} still ${plannedFamily(survey.plan).unserved}`
  },
}
