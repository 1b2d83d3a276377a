import { pointsIn } from '../base/geometry'
import { buildingOf } from '../game/game-data'
import { indexOf } from '../model/farm-map'
import { footprintOf, middleOf } from '../model/placement'
import { isMovable, isOfPlannedFamily, type Problem } from '../model/problem'
import { areaOfEffectOf, type AreaOfEffect } from './area-of-effect'
import { sitesKeptDark } from './kept-dark'
import { eachReached, traitsAt, type Land } from './land'
import { intervalsOf, prefixSums, sumOverIntervals } from './prefix-sums'
import { cellsIn, Raster } from './raster'
import { Shade } from './shade'

/**
 * 1 for each crop tile that a building of the quota could water or stand on, or that a pinned one
 * does. An objective that sets the count places only the quota's first building, and says so with
 * `lines`.
 */
export function reachableCrops(
  land: Land,
  problem: Problem,
  lines = problem.goal.quota.length,
): Uint8Array {
  const { map } = land
  const areaOfEffectBy = (id: string): AreaOfEffect =>
    areaOfEffectOf(problem, buildingOf(problem.gameData, id))
  const areasOfEffect = problem.goal.quota
    .slice(0, lines)
    .map(({ building }) => areaOfEffectBy(building))
  const raster = new Raster(
    map,
    Math.floor(Math.max(...areasOfEffect.map(({ reach }) => reach.radius))),
  )
  const keptDark = sitesKeptDark(land, problem)
  const free = raster.maskOf((index) => traitsAt(land, index).buildable && !keptDark.has(index))
  const crops = raster.maskOf((index) => traitsAt(land, index).crop !== undefined)
  const reached = new Uint8Array(map.tiles.length)

  const pinnedAreas = new Map<string, AreaOfEffect>()
  for (const placement of problem.placements.filter((one) => !isMovable(problem, one))) {
    const footprint = footprintOf(problem.gameData, placement)
    for (const { x, y } of pointsIn(footprint)) free[raster.cellAt(x, y)] = 0
    if (!isOfPlannedFamily(problem, placement)) continue
    const areaOfEffect = pinnedAreas.get(placement.building) ?? areaOfEffectBy(placement.building)
    pinnedAreas.set(placement.building, areaOfEffect)
    for (const tile of pointsIn(footprint)) reached[indexOf(map, tile)] = 1
    eachReached(land, areaOfEffect, middleOf(footprint), (index) => (reached[index] = 1))
  }

  const missed = new Uint8Array(raster.cellCount)
  raster.eachTile((cell, index) => (missed[cell] = free[cell] || reached[index] ? 0 : crops[cell]))
  for (const areaOfEffect of areasOfEffect) {
    const clear = areaOfEffect.reach.blockedByWalls ? clearLit : clearInReach
    clear({ land, raster, free, missed }, areaOfEffect)
  }
  raster.eachTile((cell, index) => (reached[index] = crops[cell] - missed[cell]))
  return reached
}

interface Search {
  readonly land: Land
  readonly raster: Raster
  readonly free: Uint8Array
  /** The crops that no site is yet known to reach. */
  readonly missed: Uint8Array
}

function clearInReach({ raster, free, missed }: Search, areaOfEffect: AreaOfEffect): void {
  const sums = prefixSums(free)
  const backwards = offsetsOf(raster, areaOfEffect).map((offset) => -offset)
  const intervals = intervalsOf(backwards.reverse())
  for (const crop of cellsIn(missed))
    if (sumOverIntervals(sums, intervals, crop) > 0) missed[crop] = 0
}

function clearLit({ land, raster, free, missed }: Search, areaOfEffect: AreaOfEffect): void {
  const sums = prefixSums(missed)
  const offsets = offsetsOf(raster, areaOfEffect)
  const intervals = intervalsOf(offsets)
  const shade = new Shade(raster, land, areaOfEffect)
  for (const site of cellsIn(free)) {
    if (sumOverIntervals(sums, intervals, site) === 0) continue
    if (!offsets.some((offset) => missed[site + offset])) continue
    for (const offset of shade.lit(site, offsets)) missed[site + offset] = 0
  }
}

function offsetsOf({ rowLength }: Raster, { visits }: AreaOfEffect): Int32Array {
  return Int32Array.from(visits, ({ dx, dy }) => dy * rowLength + dx).sort()
}
