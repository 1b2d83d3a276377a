import { reachableCrops } from '../reachable'
import { eachWatering } from '../terms'
import type { Objective } from './objective'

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
    const { waterings, built } = evaluation
    let [crops, lowest, atLowest] = [0, Infinity, 0]
    for (let index = 0; index < reachable.length; index++) {
      if (!reachable[index] || built[index]) continue
      crops++
      if (waterings[index] < lowest) [lowest, atLowest] = [waterings[index], 0]
      if (waterings[index] === lowest) atLowest++
    }
    return crops === 0 ? 0 : lowest + (crops - atLowest) / crops
  },
  terms: (evaluation) => ({
    form: 'floor',
    only: reachableCrops(evaluation, evaluation.problem),
    curveAt: () => eachWatering,
  }),
}
