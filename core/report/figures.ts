import type { Crop } from '../game/defs'
import { eachCropSpan, plotGroupsOf } from '../scoring/crop-groups'
import { itemsCurveFor, type Evaluation } from '../scoring/evaluation'

export interface CropHarvest {
  readonly crop: Crop
  readonly tiles: number
  readonly items: number
  readonly silver: number
}

export interface WateringFigures {
  readonly watered: number
  readonly dry: number
  /** How many crops get each number of waterings, fewest waterings first. */
  readonly histogram: readonly { readonly waterings: number; readonly crops: number }[]
}

export function wateringFigures(evaluation: Evaluation): WateringFigures {
  const counts = new Map<number, number>()
  let crops = 0
  eachCropSpan(evaluation, (start, length) => {
    const waterings = evaluation.waterings[start]
    counts.set(waterings, (counts.get(waterings) ?? 0) + length)
    crops += length
  })
  const dry = counts.get(0) ?? 0
  const histogram = Array.from(counts, ([waterings, count]) => ({ waterings, crops: count }))
  return {
    watered: crops - dry,
    dry,
    histogram: histogram.sort((a, b) => a.waterings - b.waterings),
  }
}

/** A day's worth of all the crops, whatever the goal scores. */
export function harvestSilver(evaluation: Evaluation): number {
  return harvestByCrop(evaluation).reduce((sum, { silver }) => sum + silver, 0)
}

/** A day's worth of each crop, richest first. */
export function harvestByCrop(evaluation: Evaluation): CropHarvest[] {
  const totals = new Map<Crop, { tiles: number; items: number }>()
  for (const { plot, boost, tiles } of plotGroupsOf(evaluation)) {
    const total = totals.get(plot.crop) ?? { tiles: 0, items: 0 }
    total.tiles += tiles
    total.items += tiles * itemsCurveFor(evaluation.problem, plot)(boost)
    totals.set(plot.crop, total)
  }
  return Array.from(totals, ([crop, total]) => ({
    crop,
    ...total,
    silver: total.items * crop.marketValue,
  })).sort((a, b) => b.silver - a.silver)
}
