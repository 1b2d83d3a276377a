// Why a result is 0, or why its buildings add nothing.
import { effectOf } from '../game/buildings'
import { buildingOf } from '../game/game-data'
import { indexOf } from '../model/farm-map'
import type { FarmGoal } from '../model/goal'
import { itemsPerDayAt, plotAt, type Evaluation } from '../scoring/evaluation'
import { sitesKeptDark } from '../scoring/kept-dark'
import { traitsAt } from '../scoring/land'
import { wattsText } from './bill'
import { reachableIn, type Facts } from './facts'
import { isNothing } from './units'
import type { Warning } from './warnings'

const NO_FREE_TILE = 'there is no free tile to build on'
/** Less than one item in 80 years. */
const LEAST_ITEMS_A_DAY = 2e-4
const list = new Intl.ListFormat('en-US', { type: 'disjunction' })

export function causeOfNothing(facts: Facts): Warning | undefined {
  const { objective, score, gain, movable, proof, shortfall, changes } = facts
  if (shortfall > 0) return undefined
  if (objective.setsCount) {
    return movable.length > 0 ? undefined : { text: `None is needed: ${whyNoneIsNeeded(facts)}.` }
  }
  const { farm } = facts.problem.goal
  if (farm && movable.length === 0)
    return proof && { text: `Nothing is added: ${whyNoFarm(facts, farm)}.` }
  const barren =
    isNothing(facts.problem, score) && whyNothingEarns(facts, cropTiles(facts.evaluation))
  if (barren) return { text: `The harvest is 0: the crops ${barren}.` }
  if (movable.length === 0) {
    if (proof) return { text: `Nothing is added: ${whyNoneIsPlaced(facts)}.` }
    if (score > 0) return undefined
    return { text: `No crop that counts is ${facts.family.served} yet.`, isNote: true }
  }
  const isAsBuilt = changes.build.length + changes.move.length + changes.takeDown.length === 0
  if (gain > 0 || (isAsBuilt && score > 0)) return undefined
  return { text: `The new buildings add nothing: ${whyNoGain(facts)}.` }
}

function whyNoFarm(facts: Facts, { use, watts }: FarmGoal): string {
  const { gameData } = facts.problem
  const buildings = use.map((id) => buildingOf(gameData, id))
  const budget = wattsText(watts)
  if (buildings.every((one) => one.watts > watts))
    return `${budget} is too little for any of these buildings`
  if (!hasFreeTile(facts)) return NO_FREE_TILE
  const crops = cropTiles(facts.evaluation)
  if (crops.length === 0 && !buildings.some((one) => effectOf(one, 'holds-crops'))) {
    return 'there are no crops, and no basin may be built'
  }
  const barren = whyNothingEarns(facts, crops)
  if (barren) return `the crops ${barren}, and no layout within ${budget} was found to mend that`
  return `no layout within ${budget} was found to gain. A basin in the dark also needs a lamp`
}

function hasFreeTile({ baseline: { evaluation } }: Facts): boolean {
  return evaluation.built.some((built, index) => !built && traitsAt(evaluation, index).buildable)
}

function whyNoneIsNeeded(facts: Facts): string {
  if (facts.score > 0)
    return `the buildings that stay leave no crop in reach ${facts.family.unserved}`
  return whyNoneCanHelp(facts, reachableTiles(facts)) ?? 'no crop that counts can be reached'
}

function whyNoneIsPlaced(facts: Facts): string {
  const wanted = facts.problem.goal.quota.every(({ count }) => count === 0)
  if (wanted) return 'no building was asked for, since the count is 0'
  return whyNoneCanHelp(facts, reachableTiles(facts)) ?? 'no building is worth its tile'
}

function whyNoGain(facts: Facts): string {
  const { evaluation, baseline, objective, family, changes, waterings } = facts
  const reachable = reachableTiles(facts)
  const hopeless = whyNoneCanHelp(facts, reachable)
  if (hopeless) return hopeless
  if (changes.move.length + changes.takeDown.length > 0) return 'the colony’s own do as well'
  if (waterings.watered + waterings.dry === 0) return 'they stand on every crop there is'
  const before = baseline.evaluation.waterings
  const reached = reachable.filter(
    (index) => !evaluation.built[index] && evaluation.waterings[index] > before[index],
  )
  if (objective.id === 'region' && !reached.some((index) => traitsAt(evaluation, index).target)) {
    return 'they reach no crop of the target'
  }
  if (reached.length === 0) return 'they reach no crop'
  const barren = whyNothingEarns(facts, reached)
  if (barren) return `the crops that they reach ${barren}`
  if (objective.family !== 'sprinkler' && reached.every((index) => before[index] > 0)) {
    return `every crop that they reach is already ${family.served}`
  }
  const takesCrops = facts.movable.some(
    (one) => traitsAt(baseline.evaluation, indexOf(evaluation.map, one)).crop,
  )
  return takesCrops
    ? 'they take as many crops as they make up for'
    : 'they reach no crop that counts'
}

/** What rules out a gain wherever the buildings stand. */
function whyNoneCanHelp(facts: Facts, reachable: readonly number[]): string | undefined {
  if (!hasFreeTile(facts)) return NO_FREE_TILE
  const { evaluation, problem, objective } = facts
  const counts = (index: number): boolean =>
    objective.family !== 'lamp' || traitsAt(evaluation, index).indoors
  if (!reachable.some(counts) && sitesKeptDark(evaluation, problem).size > 0) {
    const killed = cropTiles(evaluation)
      .flatMap((index) => traitsAt(evaluation, index).crop ?? [])
      .filter(({ diesToLight }) => diesToLight)
    return `light would kill the ${list.format(new Set(killed.map(({ label }) => label.toLowerCase())))}`
  }
  if (reachable.length === 0) return 'no crop can be reached from any free tile'
  const barren = whyNothingEarns(facts, reachable)
  return barren && `the crops in reach ${barren}`
}

function cropTiles(evaluation: Evaluation): number[] {
  return [...evaluation.built.keys()].filter((index) => traitsAt(evaluation, index).crop)
}

function reachableTiles(facts: Facts): number[] {
  const reachable = reachableIn(facts)
  return cropTiles(facts.evaluation).filter((index) => reachable[index])
}

/** Such as "are in the dark", if none of these crop tiles can earn. */
function whyNothingEarns(facts: Facts, tiles: readonly number[]): string | undefined {
  if (!facts.objective.itemValue || tiles.length === 0) return undefined
  const reasons = new Set<string>()
  for (const index of tiles) {
    const reason = whyTileEarnsNothing(facts, index)
    if (!reason) return undefined
    reasons.add(reason)
  }
  return list.format(reasons)
}

function whyTileEarnsNothing({ evaluation, objective }: Facts, index: number): string | undefined {
  const plot = plotAt(evaluation, index)
  if (!plot) return undefined
  const { crop, fertility, indoors, lamp } = plot
  if (crop.harvestYield * crop.marketValue === 0) return 'yield nothing that sells'
  if (objective.itemValue?.(crop) === 0) return 'feed no colonist'
  if (evaluation.problem.goal.tended && plot.tending === 'none')
    return 'have no cultivator to tend them'
  if (itemsPerDayAt(evaluation, index, 1) > LEAST_ITEMS_A_DAY) return undefined
  if (fertility < crop.fertilityMin) return 'are on soil too barren for them'
  const isDark = indoors && lamp === 'none'
  if (crop.diesToLight ? !isDark : isDark) return isDark ? 'are in the dark' : 'die in the light'
  return 'hardly grow in this climate'
}
