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
  score(evaluation) {
    const reachable = reachableCrops(evaluation, evaluation.problem)
    const counts = evaluation.waterings.filter(
      (_, index) => reachable[index] && !evaluation.built[index],
    )
    if (counts.length === 0) return 0
    const lowest = counts.reduce((least, count) => Math.min(least, count))
    return lowest + counts.filter((count) => count > lowest).length / counts.length
  },
  terms: (evaluation) => ({
    form: 'floor',
    only: reachableCrops(evaluation, evaluation.problem),
    curveAt: () => eachWatering,
  }),
}
