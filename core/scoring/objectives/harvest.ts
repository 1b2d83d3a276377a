import { traitsAt } from '../land'
import type { Objective } from '../objective'
import { litShareAt, silverPerDayAt, sumOverCrops } from '../evaluation'

export const harvest: Objective = {
  id: 'harvest',
  label: () => 'Earn the most silver',
  explanation: () =>
    'Overlaps add up, so sprinklers may rightly crowd onto your richest field and leave poorer ones dry.',
  unit: () => 'silver a day',
  best: 'highest',
  decimals: 1,
  family: 'sprinkler',
  score: (evaluation) => sumOverCrops(evaluation, (index) => silverPerDayAt(evaluation, index)),
  terms: (evaluation) => ({
    form: 'sum',
    byBoost: true,
    curveAt(index) {
      const { crop, terrain } = traitsAt(evaluation, index)
      if (!crop || silverPerDayAt(evaluation, index) === 0) return undefined
      return {
        key: [crop.id, terrain.fertility, litShareAt(evaluation, index)].join(),
        worth: (boost) => silverPerDayAt(evaluation, index, boost),
      }
    },
  }),
  refusal: ({ problem }) =>
    problem.goal.model === 'classic'
      ? 'Working out the harvest needs the game model: the classic model knows nothing of growth.'
      : undefined,
}
