import type { Building, Materials } from './buildings'
import { buildingOf, type Catalog } from './catalog'
import { InputError } from '../base/input-error'
import type { Placement } from './problem'
import { plural, formatNumber } from '../base/format'

/** What a set of buildings draws and costs. */
export interface Bill extends Materials {
  readonly watts: number
  /** Buildings whose cost is not known, and so is missing from the materials. */
  readonly unpriced: number
}

export function billOf(catalog: Catalog, placements: readonly Placement[]): Bill {
  const buildings = placements.map(({ building }) => buildingOf(catalog, building))
  const total = (amount: (building: Building) => number | undefined): number =>
    buildings.reduce((sum, building) => sum + (amount(building) ?? 0), 0)
  return {
    watts: total(({ watts }) => watts),
    steel: total(({ cost }) => cost?.steel),
    plasteel: total(({ cost }) => cost?.plasteel),
    components: total(({ cost }) => cost?.components),
    unpriced: total(({ cost }) => (cost ? 0 : 1)),
  }
}

export function yetToBuild(placements: readonly Placement[]): Placement[] {
  return placements.filter(({ inGame }) => !inGame)
}

export function countWithinPower({ label, watts }: Building, budget: number): number {
  if (budget >= watts) return Math.floor(budget / watts)
  throw new InputError(
    `${formatNumber(budget)} W is too little for one ${label}, which needs ${formatNumber(watts)} W.`,
  )
}

/** Such as "200 steel", one for each material that is needed. */
export function materialsOf(bill: Bill): string[] {
  const known = (['steel', 'plasteel', 'components'] as const)
    .filter((material) => bill[material] > 0)
    .map((material) => `${formatNumber(bill[material])} ${material}`)
  return bill.unpriced > 0 ? [...known, `${plural(bill.unpriced, 'building')} unpriced`] : known
}
