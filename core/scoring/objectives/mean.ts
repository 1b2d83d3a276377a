import { traitsAt } from '../land'
import type { Objective } from '../objective'
import { sumOverCrops } from '../survey'
import { eachWatering } from '../terms'

export const mean: Objective = {
  id: 'mean',
  label: () => 'Waste the least water',
  explanation: () => 'Every watering that lands on a crop counts, averaged over the whole map.',
  unit: () => 'waterings a tile',
  best: 'highest',
  decimals: 3,
  family: 'sprinkler',
  score: (survey) =>
    sumOverCrops(survey, (index) => survey.waterings[index]) / survey.map.tiles.length,
  terms: (survey) => ({
    form: 'sum',
    scale: 1 / survey.map.tiles.length,
    curveAt: (index) => traitsAt(survey, index).crop && eachWatering,
  }),
}
