import type { Objective } from '../objective'
import { sumOverCrops } from '../survey'

export const coverage: Objective = {
  id: 'coverage',
  label: ({ verb }) => `${verb} the most crops`,
  explanation: () => 'Each crop counts once, so the buildings spread out and avoid overlap.',
  unit: ({ served }) => `crops ${served}`,
  best: 'highest',
  decimals: 0,
  sprinklersOnly: false,
  score: (survey) => sumOverCrops(survey, (index) => Math.min(survey.waterings[index], 1)),
}
