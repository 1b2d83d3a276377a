import { traitsAt } from '../land'
import type { Objective } from '../objective'
import { sumOverCrops } from '../survey'
import type { Curve } from '../terms'

const once: Curve = { key: 'once', worth: (waterings) => Math.min(waterings, 1) }

export const coverage: Objective = {
  id: 'coverage',
  label: ({ verb }) => `${verb} the most crops`,
  explanation: () => 'Each crop counts once, so the buildings spread out and avoid overlap.',
  unit: ({ served }) => `crops ${served}`,
  best: 'highest',
  decimals: 0,
  sprinklersOnly: false,
  score: (survey) => sumOverCrops(survey, (index) => Math.min(survey.waterings[index], 1)),
  terms: (survey) => ({ form: 'sum', curveAt: (index) => traitsAt(survey, index).crop && once }),
}
