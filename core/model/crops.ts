import type { Kind } from './kind'

export interface Crop extends Kind {
  readonly growingDays: number
  /** Items a harvest. */
  readonly yield: number
  /** Silver an item. */
  readonly marketValue: number
  /** How much fertility matters, from 0 to 1. */
  readonly sensitivity: number
  readonly leastFertility: number
}

type Row = [string, string, number, number, number, number, number]

const rows: Row[] = [
  // id, label, growing days, yield, market value, sensitivity, least fertility
  ['Plant_Rice', 'Rice', 3, 6, 1.1, 1, 0.7],
  ['Plant_Potato', 'Potatoes', 5.8, 11, 1.1, 0.4, 0.7],
  ['Plant_Corn', 'Corn', 11.3, 22, 1.1, 1, 0.7],
  ['Plant_Strawberry', 'Strawberries', 4.6, 8, 1.2, 1, 0.7],
  ['Plant_Haygrass', 'Haygrass', 7, 18, 0.6, 0.6, 0.7],
  ['Plant_Cotton', 'Cotton', 8, 10, 1.5, 1, 0.7],
  ['Plant_Devilstrand', 'Devilstrand', 22.5, 6, 5.5, 1, 0.5],
  ['Plant_Healroot', 'Healroot', 7, 1, 10, 1, 0.7],
  ['Plant_Psychoid', 'Psychoid', 9, 8, 1.9, 0.4, 0.5],
  ['Plant_Smokeleaf', 'Smokeleaf', 7.5, 9, 1.6, 1, 0.7],
  ['Plant_Hops', 'Hops', 5, 8, 1.3, 0.7, 0.7],
]

export const gameCrops: readonly Crop[] = rows.map(
  ([id, label, growingDays, items, marketValue, sensitivity, leastFertility]) => ({
    id,
    label,
    growingDays,
    yield: items,
    marketValue,
    sensitivity,
    leastFertility,
  }),
)
