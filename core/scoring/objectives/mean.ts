import { sumOverCrops } from '../evaluation'
import { traitsAt } from '../land'
import { eachWatering } from '../terms'
import type { Objective } from './objective'

export const mean: Objective = {
  id: 'mean',
  label: () => 'Waste the least water',
  explanation: () => 'Every watering that lands on a crop counts, averaged over the whole map.',
  unit: () => 'waterings a tile',
  best: 'highest',
  decimals: 3,
  family: 'sprinkler',
  score: (evaluation) =>
    sumOverCrops(evaluation, (index) => evaluation.waterings[index]) / evaluation.map.tiles.length,
  terms: (evaluation) => ({
    form: 'sum',
    scale: 1 / evaluation.map.tiles.length,
    curveAt: (index) => traitsAt(evaluation, index).crop && eachWatering,
  }),
}
