import { traitsAt } from '../land'
import type { Objective } from '../objective'
import { litShareAt, silverPerDayAt, sumOverCrops } from '../survey'

export const harvest: Objective = {
  id: 'harvest',
  label: () => 'Earn the most silver',
  explanation: () =>
    'Overlaps add up, so sprinklers may rightly crowd onto your richest field and leave poorer ones dry.',
  unit: () => 'silver a day',
  best: 'highest',
  decimals: 1,
  family: 'sprinkler',
  score: (survey) => sumOverCrops(survey, (index) => silverPerDayAt(survey, index)),
  terms: (survey) => ({
    form: 'sum',
    byBoost: true,
    curveAt(index) {
      const { crop, terrain } = traitsAt(survey, index)
      if (!crop || silverPerDayAt(survey, index) === 0) return undefined
      return {
        key: [crop.id, terrain.fertility, litShareAt(survey, index)].join(),
        worth: (boost) => silverPerDayAt(survey, index, boost),
      }
    },
  }),
  refusal: ({ problem }) =>
    problem.goal.model === 'classic'
      ? 'Working out the harvest needs the game model: the classic model knows nothing of growth.'
      : undefined,
}
