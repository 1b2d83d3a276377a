import { formatNumber, plural } from '../base/format'
import type { Point } from '../base/geometry'
import type { Cost } from '../game/buildings'
import conduit from '../game/data/conduit.json'
import { buildingOf, type GameData } from '../game/game-data'
import type { Placement } from '../model/placement'

/** What a set of buildings draws and costs. */
export interface Bill {
  readonly watts: number
  readonly cost: Cost
  /** Buildings whose cost is not known, and so is missing from it. */
  readonly unpriced: number
}

export function billOf(
  gameData: GameData,
  placements: readonly Placement[],
  conduits: readonly Point[] = [],
): Bill {
  const buildings = placements.map(({ building }) => buildingOf(gameData, building))
  const cost = new Map<string, number>()
  const costs: Cost[] = [
    ...buildings.map((one) => one.cost ?? {}),
    ...conduits.map(() => conduit.cost),
  ]
  for (const [material, count] of costs.flatMap((one) => Object.entries(one))) {
    cost.set(material, (cost.get(material) ?? 0) + count)
  }
  return {
    watts: buildings.reduce((sum, { watts }) => sum + watts, 0),
    cost: Object.fromEntries(cost),
    unpriced: buildings.filter((one) => !one.cost).length,
  }
}

export function wattsText(watts: number): string {
  return `${formatNumber(watts)} W`
}

/** Such as "1,400 W, 200 steel, 32 components". */
export function billText(gameData: GameData, bill: Bill): string {
  return [wattsText(bill.watts), ...materialsOf(gameData, bill)].join(', ')
}

/** Such as "200 steel", one for each material that is needed. */
export function materialsOf({ materials }: GameData, { cost, unpriced }: Bill): string[] {
  const known = materials
    .filter(({ id }) => cost[id] > 0)
    .map(({ id, label, pluralLabel = label }) => plural(cost[id], label, pluralLabel))
  return unpriced > 0 ? [...known, `${plural(unpriced, 'building')} of unknown cost`] : known
}

/** The market value of a bill's materials, if all of them are known. */
export function silverWorth({ materials }: GameData, { cost, unpriced }: Bill): number | undefined {
  const prices = new Map(materials.map(({ id, marketValue }) => [id, marketValue]))
  const worth = Object.entries(cost).reduce(
    (sum, [id, count]) => sum + count * (prices.get(id) ?? NaN),
    0,
  )
  return unpriced > 0 || Number.isNaN(worth) ? undefined : worth
}
