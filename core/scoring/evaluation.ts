import { pointsIn } from '../base/geometry'
import { effectOf, type Spray } from '../game/buildings'
import { buildingOf } from '../game/game-data'
import { lampLights, type LampLight } from '../game/growing-year'
import { itemsCurveOf, tendings, type Plot } from '../game/growth'
import { indexOf } from '../model/farm-map'
import { footprintOf, middleOf } from '../model/placement'
import { isPlanter } from '../model/planters'
import { plannedFamily, type Problem } from '../model/problem'
import type { Traits } from '../model/traits'
import { areaOfEffectOf, reachedAreaOf } from './area-of-effect'
import { eachReached, plantedLandOf, traitsAt, type Land } from './land'
import { sprayGrowthOn, spraysOf } from './sprays'

/** What a problem's buildings do to every tile, worked out plainly and from scratch. */
export interface Evaluation extends Land {
  readonly problem: Problem
  /** From the planned family: for lamps or cultivators, how many reach the tile. */
  readonly waterings: Int32Array
  /** Extra growth from sprinklers, as a share of the plant's own. */
  readonly boosts: Float64Array
  /** The best light that buildings give the tile, as an index in `lampLights`. */
  readonly lamps: Uint8Array
  /** The best cultivator that reaches the tile, as an index in `tendings`: 0 where none does. */
  readonly tendings: Uint8Array
  /** The strongest spray that reaches the tile, as an index in `sprayKinds`. */
  readonly sprays: Uint8Array
  /** The first is none. */
  readonly sprayKinds: readonly (Spray | undefined)[]
  /** 1 where a building stands, but for a planter, whose tiles are part of the land. */
  readonly built: Uint8Array
}

export function evaluate(problem: Problem): Evaluation {
  const { map, gameData } = problem
  const land = plantedLandOf(problem)
  const waterings = new Int32Array(map.tiles.length)
  const boosts = new Float64Array(map.tiles.length)
  const lamps = new Uint8Array(map.tiles.length)
  const tended = new Uint8Array(map.tiles.length)
  const built = new Uint8Array(map.tiles.length)
  const family = plannedFamily(problem).id
  const ids = new Set(problem.placements.map(({ building }) => building))
  const buildings = [...ids].map((id) => buildingOf(gameData, id))
  const sprays = new Uint8Array(map.tiles.length)
  const sprayKinds = [undefined, ...spraysOf(buildings)]

  for (const building of buildings) {
    const { id } = building
    const spray = sprayKinds.indexOf(effectOf(building, 'sprays'))
    const areaOfEffect = areaOfEffectOf(problem, building)
    const litArea = reachedAreaOf(problem, building, 'lights')
    const tendedArea = reachedAreaOf(problem, building, 'tends')
    const lamp = lampLights.indexOf(effectOf(building, 'lights')?.schedule ?? 'none')
    const tending = tendings.indexOf(effectOf(building, 'tends')?.by ?? 'none')
    const isPlanned = building.family === family
    // What a lit cultivator lights needs no lamp.
    const servesAsLamp = family === 'lamp' && !isPlanned
    for (const placement of problem.placements.filter((one) => one.building === id)) {
      const footprint = footprintOf(gameData, placement)
      const middle = middleOf(footprint)
      if (!isPlanter(building))
        for (const tile of pointsIn(footprint)) built[indexOf(map, tile)] = 1
      eachReached(land, areaOfEffect, middle, (index, count) => {
        if (isPlanned) waterings[index] += count
        boosts[index] += areaOfEffect.boost
        if (spray > sprays[index]) sprays[index] = spray
      })
      if (litArea) {
        eachReached(land, litArea, middle, (index) => {
          lamps[index] = Math.max(lamps[index], lamp)
          if (servesAsLamp) waterings[index]++
        })
      }
      if (tendedArea) {
        eachReached(land, tendedArea, middle, (index) => {
          tended[index] = Math.max(tended[index], tending)
        })
      }
    }
  }
  return { ...land, problem, waterings, boosts, lamps, tendings: tended, sprays, sprayKinds, built }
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

/** A small whole number that is equal for tiles that differ in nothing but their water. */
export function tileKindAt(evaluation: Evaluation, index: number): number {
  const lit = evaluation.map.tiles[index] * lampLights.length + evaluation.lamps[index]
  const tended = lit * tendings.length + evaluation.tendings[index]
  return tended * evaluation.sprayKinds.length + evaluation.sprays[index]
}

/** What the growth model needs to know of a tile, if it has a crop; with one spray more, if given. */
export function plotAt(evaluation: Evaluation, index: number, added?: Spray): Plot | undefined {
  const { lamps, sprays, sprayKinds } = evaluation
  const traits = traitsAt(evaluation, index)
  return plotOf(traits, lamps[index], evaluation.tendings[index], [
    sprayKinds[sprays[index]],
    added,
  ])
}

/** `lamp`, `tending` and `sprays` are what buildings give the tile, as in an `Evaluation`. */
export function plotOf(
  traits: Traits,
  lamp: number,
  tending: number,
  sprays: readonly (Spray | undefined)[],
): Plot | undefined {
  const { crop, terrain, indoors } = traits
  if (!crop) return undefined
  const best = lampLights[Math.max(lamp, lampLights.indexOf(ownLampOf(traits)))]
  const sprayGrowth = sprayGrowthOn(traits, sprays)
  return {
    crop,
    fertility: terrain.fertility,
    indoors,
    lamp: best,
    tending: tendings[tending],
    ...(sprayGrowth > 0 && { sprayGrowth }),
  }
}

/** Where machines do all the work, a crop that no cultivator reaches is never harvested. */
export function isHarvested({ goal }: Pick<Problem, 'goal'>, plot: Plot): boolean {
  return !goal.tended || plot.tending !== 'none'
}

/** A tile's items a day, by its boost. */
export function itemsCurveFor(problem: Problem, plot: Plot | undefined): (boost: number) => number {
  return plot && isHarvested(problem, plot) ? itemsCurveOf(plot, problem.conditions) : () => 0
}

/** The light that a tile is said to have, beside the sun's and that of the buildings on the map. */
function ownLampOf({ indoors, lighting }: Traits): LampLight {
  return lighting === 'dark' || (lighting === 'daylight' && !indoors) ? 'none' : lighting
}

/** By `tileKindAt`. Kept apart, so that a changed copy of an evaluation does not share them. */
const itemsCurves = new WeakMap<Evaluation, Map<number, (boost: number) => number>>()

export function itemsPerDayAt(
  evaluation: Evaluation,
  index: number,
  boost = evaluation.boosts[index],
): number {
  const kind = tileKindAt(evaluation, index)
  let curve = itemsCurves.get(evaluation)?.get(kind)
  if (!curve) {
    curve = itemsCurveFor(evaluation.problem, plotAt(evaluation, index))
    const curves = itemsCurves.get(evaluation) ?? new Map<number, typeof curve>()
    itemsCurves.set(evaluation, curves.set(kind, curve))
  }
  return curve(boost)
}

export function silverPerDayAt(evaluation: Evaluation, index: number): number {
  return itemsPerDayAt(evaluation, index) * (traitsAt(evaluation, index).crop?.marketValue ?? 0)
}
