import { buildingOf } from '../model/catalog'
import { indexOf } from '../model/farm-map'
import { plannedFamily, type Problem } from '../model/problem'
import { harvestsPerDay, litShares } from './growth'
import { eachReached, landOf, traitsAt, type Land } from './land'
import { sprayOf, type Spray } from './spray'

/** What a problem's buildings do to every tile, worked out plainly and from scratch. */
export interface Survey extends Land {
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

export function surveyOf(problem: Problem): Survey {
  const { map, catalog } = problem
  const land = landOf(map, catalog)
  const waterings = new Int32Array(map.tiles.length)
  const boosts = new Float64Array(map.tiles.length)
  const lampShares = new Uint8Array(map.tiles.length)
  const built = new Uint8Array(map.tiles.length)
  const family = plannedFamily(problem).id
  const sprays = new Map<string, Spray>()

  for (const placement of problem.placements) {
    const building = buildingOf(catalog, placement.building)
    const spray = sprays.get(building.id) ?? sprayOf(problem, building)
    sprays.set(building.id, spray)
    const isPlanned = building.family === family
    const share = building.light ? Math.round(100 * litShares[building.light]) : 0
    built[indexOf(map, placement)] = 1
    eachReached(land, spray, placement, (index, count) => {
      if (isPlanned) waterings[index] += count
      boosts[index] += spray.boost
      if (share > lampShares[index]) lampShares[index] = share
    })
  }
  return { ...land, problem, waterings, boosts, lampShares, built }
}

/** A tile with a building on it grows nothing. */
export function isGrowing(survey: Survey, index: number): boolean {
  return survey.built[index] === 0 && traitsAt(survey, index).crop !== undefined
}

export function sumOverCrops(survey: Survey, valueAt: (index: number) => number): number {
  let sum = 0
  for (let index = 0; index < survey.built.length; index++) {
    if (isGrowing(survey, index)) sum += valueAt(index)
  }
  return sum
}

export function litShareAt(survey: Survey, index: number): number {
  return Math.max(litShares[traitsAt(survey, index).lighting], survey.lampShares[index] / 100)
}

export function itemsPerDayAt(survey: Survey, index: number, boost = survey.boosts[index]): number {
  const { crop, terrain } = traitsAt(survey, index)
  if (!crop) return 0
  const { turnaroundDays } = survey.problem.catalog
  const lit = litShareAt(survey, index)
  return crop.yield * harvestsPerDay(crop, terrain.fertility, lit, boost, turnaroundDays)
}

export function silverPerDayAt(
  survey: Survey,
  index: number,
  boost = survey.boosts[index],
): number {
  return itemsPerDayAt(survey, index, boost) * (traitsAt(survey, index).crop?.marketValue ?? 0)
}
