import { buildingOf } from '../game/game-data'
import { indexOf } from '../model/farm-map'
import { isMovable, isOfPlannedFamily, type Problem } from '../model/problem'
import { areaOfEffectOf, type AreaOfEffect } from './area-of-effect'
import { cellsIn, Grid } from './incremental/grid'
import { runningTotals, runsOf, sumOverRuns } from './incremental/runs'
import { Shade } from './incremental/shade'
import { eachReached, traitsAt, type Land } from './land'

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
  const grid = new Grid(
    map,
    Math.floor(Math.max(...areasOfEffect.map(({ reach }) => reach.radius))),
  )
  const free = grid.maskOf((index) => traitsAt(land, index).buildable)
  const crops = grid.maskOf((index) => traitsAt(land, index).crop !== undefined)
  const reached = new Uint8Array(map.tiles.length)

  const pinnedAreas = new Map<string, AreaOfEffect>()
  for (const placement of problem.placements.filter((one) => !isMovable(problem, one))) {
    free[grid.cellAt(placement.x, placement.y)] = 0
    if (!isOfPlannedFamily(problem, placement)) continue
    const areaOfEffect = pinnedAreas.get(placement.building) ?? areaOfEffectBy(placement.building)
    pinnedAreas.set(placement.building, areaOfEffect)
    reached[indexOf(map, placement)] = 1
    eachReached(land, areaOfEffect, placement, (index) => (reached[index] = 1))
  }

  const missed = new Uint8Array(grid.cells)
  grid.eachTile((cell, index) => (missed[cell] = free[cell] || reached[index] ? 0 : crops[cell]))
  for (const areaOfEffect of areasOfEffect) {
    const strike = areaOfEffect.reach.blockedByWalls ? strikeLit : strikeInReach
    strike({ land, grid, free, missed }, areaOfEffect)
  }
  grid.eachTile((cell, index) => (reached[index] = crops[cell] - missed[cell]))
  return reached
}

interface Search {
  readonly land: Land
  readonly grid: Grid
  readonly free: Uint8Array
  /** The crops that no site is yet known to reach. */
  readonly missed: Uint8Array
}

function strikeInReach({ grid, free, missed }: Search, areaOfEffect: AreaOfEffect): void {
  const totals = runningTotals(free)
  const backwards = offsetsOf(grid, areaOfEffect).map((offset) => -offset)
  const runs = runsOf(backwards.reverse())
  for (const crop of cellsIn(missed)) if (sumOverRuns(totals, runs, crop) > 0) missed[crop] = 0
}

function strikeLit({ land, grid, free, missed }: Search, areaOfEffect: AreaOfEffect): void {
  const totals = runningTotals(missed)
  const offsets = offsetsOf(grid, areaOfEffect)
  const runs = runsOf(offsets)
  const shade = new Shade(grid, land, areaOfEffect)
  for (const site of cellsIn(free)) {
    if (sumOverRuns(totals, runs, site) === 0) continue
    if (!offsets.some((offset) => missed[site + offset])) continue
    for (const offset of shade.lit(site, offsets)) missed[site + offset] = 0
  }
}

function offsetsOf({ stride }: Grid, { visits }: AreaOfEffect): Int32Array {
  return Int32Array.from(visits, ({ dx, dy }) => dy * stride + dx).sort()
}
