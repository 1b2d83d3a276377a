import type { Objective } from '../objective'
import { reachableCrops } from '../reachable'
import { eachWatering } from '../terms'

export const even: Objective = {
  id: 'even',
  label: () => 'Water evenly',
  explanation: () =>
    'Lifts the driest crop first. The score is its waterings, plus the share of crops that get more.',
  unit: () => 'for evenness',
  best: 'highest',
  decimals: 3,
  family: 'sprinkler',
  score(survey) {
    const reachable = reachableCrops(survey, survey.problem)
    const counts = survey.waterings.filter((_, index) => reachable[index] && !survey.built[index])
    if (counts.length === 0) return 0
    const lowest = counts.reduce((least, count) => Math.min(least, count))
    return lowest + counts.filter((count) => count > lowest).length / counts.length
  },
  terms: (survey) => ({
    form: 'floor',
    only: reachableCrops(survey, survey.problem),
    curveAt: () => eachWatering,
  }),
}
