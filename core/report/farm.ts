// What a result says of a whole farm.
import { formatList, formatNumber, plural } from '../base/format'
import { effectOf, type Building } from '../game/buildings'
import { buildingOf, type GameData } from '../game/game-data'
import { placeName, tileAt } from '../model/farm-map'
import type { Placement } from '../model/placement'
import { billOf, silverWorth, wattsText } from './bill'
import type { Facts } from './facts'
import { harvestSilver } from './figures'
import { paybackDays, paybackText } from './how-many'
import type { Row } from './rows'
import type { Warning } from './warnings'

/** In the order in which each first appears. */
function countsOf(gameData: GameData, placements: readonly Placement[]): [Building, number][] {
  const counts = new Map<string, number>()
  for (const { building } of placements) counts.set(building, (counts.get(building) ?? 0) + 1)
  return Array.from(counts, ([id, count]) => [buildingOf(gameData, id), count])
}

/** Such as "2 × Sun lamp and 48 × Hydroponics basin". */
export function countsText(gameData: GameData, placements: readonly Placement[]): string {
  const counts = countsOf(gameData, placements)
  return formatList(counts.map(([{ label }, count]) => `${formatNumber(count)} × ${label}`))
}

/** A sun lamp switches itself off while plants rest. */
function isSunLamp(building: Building): boolean {
  return building.effects.length === 1 && effectOf(building, 'lights')?.schedule === 'daylight'
}

/** Of the buildings that are still to be built. */
export function farmRows(facts: Facts): Row[] {
  const { gameData, goal } = facts.problem
  const { build } = facts.changes
  if (!goal.farm || build.length === 0) return []
  const atNight = build.filter(({ building }) => !isSunLamp(buildingOf(gameData, building)))
  const wattsRow = (label: string, placements: readonly Placement[]): Row => {
    const { watts } = billOf(gameData, placements)
    return { label, value: watts, text: wattsText(watts) }
  }
  return [
    ...countsOf(gameData, build).map(([{ label }, value]) => ({
      label,
      value,
      text: formatNumber(value),
    })),
    wattsRow('Power by day', build),
    wattsRow('Power by night', atNight),
    ...paybackRows(facts),
  ]
}

function paybackRows(facts: Facts): Row[] {
  const { problem, evaluation, baseline, added, conduits, gain } = facts
  const days = paybackDays({
    price: silverWorth(problem.gameData, billOf(problem.gameData, added, conduits)),
    silver:
      problem.goal.objective === 'harvest'
        ? gain
        : harvestSilver(evaluation) - harvestSilver(baseline.evaluation),
  })
  if (added.length === 0 || days === undefined || days === Infinity) return []
  return [{ label: 'Pays for its materials in', value: Math.ceil(days), text: paybackText(days) }]
}

export function lampsInTheRain({ problem: { gameData, map }, changes }: Facts): Warning[] {
  const bare = changes.build.filter(
    (one) => isSunLamp(buildingOf(gameData, one.building)) && tileAt(map, one).light === 'daylight',
  )
  if (bare.length === 0) return []
  const subject = plural(bare.length, 'sun lamp has', 'sun lamps have')
  const where = `${bare.length > 1 ? 'the first ' : ''}at ${placeName(map, bare[0])}`
  return [{ text: `${subject} no roof, ${where}. Rain shorts a sun lamp: roof its tile.` }]
}
