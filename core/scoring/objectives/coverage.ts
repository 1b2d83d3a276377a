import type { Traits } from '../../model/traits'
import { sumOverCrops } from '../evaluation'
import { traitsAt } from '../land'
import type { Curve } from '../terms'
import type { Objective } from './objective'

const once: Curve = { key: 'once', worth: (waterings) => Math.min(waterings, 1) }

/** Of the crops on tiles that count. */
export function coverageOf(counts: (tile: Traits) => boolean): Pick<Objective, 'score' | 'terms'> {
  return {
    score: (evaluation) =>
      sumOverCrops(evaluation, (index) =>
        counts(traitsAt(evaluation, index)) ? Math.min(evaluation.waterings[index], 1) : 0,
      ),
    terms: (evaluation) => ({
      form: 'sum',
      curveAt(index) {
        const tile = traitsAt(evaluation, index)
        return tile.crop && counts(tile) ? once : undefined
      },
    }),
  }
}

export const coverage: Objective = {
  id: 'coverage',
  label: ({ verb }) => `${verb} the most crops`,
  explanation: () => 'Each crop counts once, so the buildings spread out and avoid overlap.',
  unit: ({ served }) => `crops ${served}`,
  unitOfOne: ({ served }) => `crop ${served}`,
  best: 'highest',
  decimals: 0,
  ...coverageOf(() => true),
}
