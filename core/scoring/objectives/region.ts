import { indexOf } from '../../model/farm-map'
import { sumOverCrops } from '../evaluation'
import { traitsAt } from '../land'
import { eachWatering, type Curve } from '../terms'
import type { Objective } from './objective'

const targetCrop: Curve = { ...eachWatering, divides: true }
const bareTarget: Curve = { key: 'bare', worth: () => 0, divides: true }

export const region: Objective = {
  id: 'region',
  label: () => 'Soak the target',
  explanation: () =>
    'Only waterings on the painted target count, and each building inside it divides the score.',
  unit: () => 'waterings on target',
  best: 'highest',
  decimals: 1,
  family: 'sprinkler',
  score(evaluation) {
    const isTarget = (index: number): boolean => traitsAt(evaluation, index).target
    const waterings = sumOverCrops(evaluation, (index) =>
      isTarget(index) ? evaluation.waterings[index] : 0,
    )
    const inside = evaluation.problem.placements.filter((one) =>
      isTarget(indexOf(evaluation.map, one)),
    )
    return waterings / (1 + inside.length)
  },
  terms: (evaluation) => ({
    form: 'ratio',
    curveAt(index) {
      const { target, crop } = traitsAt(evaluation, index)
      if (!target) return undefined
      return crop ? targetCrop : bareTarget
    },
  }),
  refusal: ({ map, traits }) =>
    map.tiles.some((entry) => traits[entry].target && traits[entry].crop)
      ? undefined
      : 'This goal needs a target region, but no crop is marked as one. Paint some with Target, or use T in a text map.',
}
