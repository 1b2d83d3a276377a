import { capitalized, formatNumber, plural } from '../base/format'
import { billOf, billText, wattsText } from './bill'
import type { Facts } from './facts'
import { farmRows } from './farm'
import { harvestSilver } from './figures'
import { conduitRows } from './power-lines'
import { colonistsFed, foodSupplyOf } from './year'

/** One total of a design. Two designs are compared by the rows that have the same label. */
export interface Row {
  readonly label: string
  readonly value: number
  /** None if absent. */
  readonly decimals?: number
  /** The value as it is shown beside the result. A row without it is only for comparing. */
  readonly text?: string
}

/** In the order shown. Each gives no row where it has nothing to say. */
const rowSources: readonly ((facts: Facts) => Row[])[] = [
  farmRows,
  cropRows,
  totalRows,
  changeRows,
  conduitRows,
]

export function rowsOf(facts: Facts): Row[] {
  return rowSources.flatMap((source) => source(facts))
}

/** Only for comparing, since it is too slow to work out at each step of a drag. */
export function harvestRows({ evaluation, problem }: Facts): Row[] {
  if (problem.goal.model !== 'game') return []
  return [
    { label: 'Silver a day', value: harvestSilver(evaluation), decimals: 1 },
    { label: 'Colonists fed', value: colonistsFed(foodSupplyOf(evaluation)), decimals: 1 },
  ]
}

/** Only for comparing, since it is too long for the side of a result. */
export function materialRows({ problem: { gameData, placements }, conduits }: Facts): Row[] {
  const { cost } = billOf(gameData, placements, conduits)
  return gameData.materials.map(({ id, label, pluralLabel = label }) => ({
    label: `${capitalized(pluralLabel)} in all`,
    value: id in cost ? cost[id] : 0,
  }))
}

function cropRows({ family, waterings: { watered, dry } }: Facts): Row[] {
  const text = `${formatNumber(watered)} of ${formatNumber(watered + dry)}`
  return [{ label: `Crops ${family.served}`, value: watered, ...(watered > 0 && { text }) }]
}

/** Of every building in the design, of whatever family, standing or not. */
function totalRows({ problem: { gameData, placements }, added }: Facts): Row[] {
  const { watts } = billOf(gameData, placements)
  const isInLead = added.length === placements.length
  return [
    {
      label: 'Buildings in all',
      value: placements.length,
      ...(!isInLead && { text: `${formatNumber(placements.length)}, drawing ${wattsText(watts)}` }),
    },
    { label: 'Watts in all', value: watts },
  ]
}

function changeRows({ problem: { gameData }, changes, added, conduits }: Facts): Row[] {
  const { build, move, takeDown } = changes
  const counted = (label: string, value: number): Row => ({
    ...{ label, value },
    ...(value > 0 && { text: plural(value, 'building') }),
  })
  const bill = `${plural(build.length, 'building')}, ${billText(gameData, billOf(gameData, build, conduits))}`
  return [
    {
      label: 'Still to build',
      value: build.length,
      ...(build.length > added.length && { text: bill }),
    },
    counted('To move', move.length),
    counted('To take down', takeDown.length),
  ]
}
