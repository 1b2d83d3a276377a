import type { Crop } from '../../game/defs'
import { plotKey } from '../../game/growth'
import { sumOverSpans } from '../crop-groups'
import { itemsCurveFor, itemsPerDayAt, plotAt } from '../evaluation'
import { traitsAt } from '../land'
import type { Objective } from './objective'

/** The year's mean of a day's crops, with a value on each item. */
function harvestBy(
  itemValue: (crop: Crop) => number,
): Pick<Objective, 'best' | 'family' | 'itemValue' | 'score' | 'terms' | 'refusal'> {
  return {
    best: 'highest',
    family: 'sprinkler',
    itemValue,
    score: (evaluation) =>
      sumOverSpans(evaluation, (index) => {
        const { crop } = traitsAt(evaluation, index)
        return crop ? itemsPerDayAt(evaluation, index) * itemValue(crop) : 0
      }),
    terms: (evaluation) => ({
      form: 'sum',
      byBoost: true,
      curveAt(index, added) {
        const plot = plotAt(evaluation, index, added)
        if (!plot) return undefined
        const items = added
          ? itemsCurveFor(evaluation.problem, plot)
          : (boost: number): number => itemsPerDayAt(evaluation, index, boost)
        const worth = (boost: number): number => items(boost) * itemValue(plot.crop)
        // A crop whose only light comes while it rests still grows when it is watered.
        return worth(1) > 0 ? { key: plotKey(plot), worth } : undefined
      },
    }),
    refusal: ({ problem }) =>
      problem.goal.model === 'classic'
        ? 'Working out the harvest needs the game model: the classic model knows nothing of growth.'
        : undefined,
  }
}

export const harvest: Objective = {
  id: 'harvest',
  label: () => 'Earn the most silver',
  explanation: () =>
    'RimFactory’s sprinklers add up, so they may rightly crowd onto your richest field and leave poorer ones dry.',
  unit: () => 'silver a day',
  decimals: 1,
  ...harvestBy(({ marketValue }) => marketValue),
}

export const food: Objective = {
  id: 'food',
  label: () => 'Grow the most food',
  explanation: () =>
    'Counts only what colonists eat, so hay, drugs, cloth and wood get no water of their own.',
  unit: () => 'nutrition a day',
  decimals: 2,
  ...harvestBy(({ nutrition }) => nutrition),
}
