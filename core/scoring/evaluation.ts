import { pointsIn } from '../base/geometry'
import { effectOf } from '../game/buildings'
import { buildingOf } from '../game/game-data'
import { indexOf } from '../model/farm-map'
import { footprintOf } from '../model/placement'
import { plannedFamily, type Problem } from '../model/problem'
import { areaOfEffectOf, litAreaOf } from './area-of-effect'
import { harvestsPerDay, litShares } from './growth'
import { eachReached, landOf, traitsAt, type Land } from './land'

/** What a problem's buildings do to every tile, worked out plainly and from scratch. */
export interface Evaluation extends Land {
  readonly problem: Problem
  /** From the planned family: for lamps or cultivators, how many reach the tile. */
  readonly waterings: Int32Array
  /** Extra growth from sprinklers, as a share of the plant's own. */
  readonly boosts: Float64Array
  /** The share of the day in which buildings light the tile, in percent. */
  readonly lampShares: Uint8Array
  /** 1 where a building stands. */
  readonly built: Uint8Array
}

export function evaluate(problem: Problem): Evaluation {
  const { map, gameData } = problem
  const land = landOf(problem)
  const waterings = new Int32Array(map.tiles.length)
  const boosts = new Float64Array(map.tiles.length)
  const lampShares = new Uint8Array(map.tiles.length)
  const built = new Uint8Array(map.tiles.length)
  const family = plannedFamily(problem).id

  for (const id of new Set(problem.placements.map(({ building }) => building))) {
    const building = buildingOf(gameData, id)
    const areaOfEffect = areaOfEffectOf(problem, building)
    const litArea = litAreaOf(problem, building)
    const share = Math.round(100 * litShares[effectOf(building, 'lights')?.schedule ?? 'dark'])
    const isPlanned = building.family === family
    for (const placement of problem.placements.filter((one) => one.building === id)) {
      for (const tile of pointsIn(footprintOf(gameData, placement))) built[indexOf(map, tile)] = 1
      eachReached(land, areaOfEffect, placement, (index, count) => {
        if (isPlanned) waterings[index] += count
        boosts[index] += areaOfEffect.boost
      })
      if (!litArea) continue
      eachReached(land, litArea, placement, (index) => {
        lampShares[index] = Math.max(lampShares[index], share)
      })
    }
  }
  return { ...land, problem, waterings, boosts, lampShares, built }
}

/** A tile with a building on it grows nothing. */
export function isGrowing(evaluation: Evaluation, index: number): boolean {
  return evaluation.built[index] === 0 && traitsAt(evaluation, index).crop !== undefined
}

export function sumOverCrops(evaluation: Evaluation, valueAt: (index: number) => number): number {
  let sum = 0
  for (let index = 0; index < evaluation.built.length; index++) {
    if (isGrowing(evaluation, index)) sum += valueAt(index)
  }
  return sum
}

export function litShareAt(evaluation: Evaluation, index: number): number {
  return Math.max(
    litShares[traitsAt(evaluation, index).lighting],
    evaluation.lampShares[index] / 100,
  )
}

export function itemsPerDayAt(
  evaluation: Evaluation,
  index: number,
  boost = evaluation.boosts[index],
): number {
  const { crop, terrain } = traitsAt(evaluation, index)
  if (!crop) return 0
  const { turnaroundDays } = evaluation.problem.conditions
  const lit = litShareAt(evaluation, index)
  return crop.harvestYield * harvestsPerDay(crop, terrain.fertility, lit, boost, turnaroundDays)
}

export function silverPerDayAt(
  evaluation: Evaluation,
  index: number,
  boost = evaluation.boosts[index],
): number {
  return (
    itemsPerDayAt(evaluation, index, boost) * (traitsAt(evaluation, index).crop?.marketValue ?? 0)
  )
}
