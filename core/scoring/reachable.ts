import { buildingOf } from '../model/catalog'
import { indexOf } from '../model/farm-map'
import { isMovable, isOfPlannedFamily, type Problem } from '../model/problem'
import { eachReached, traitsAt, type Land } from './land'
import { cellsIn, Grid } from './running/grid'
import { Shade } from './running/shade'
import { runningTotals, runsOf, sumOverRuns } from './running/runs'
import { sprayOf, type Spray } from './spray'

/**
 * 1 for each crop tile that a building of the stock could water or stand on, or that a pinned one
 * does. An objective that sets the count places only the stock's first building, and says so with
 * `lines`.
 */
export function reachableCrops(
  land: Land,
  problem: Problem,
  lines = problem.goal.stock.length,
): Uint8Array {
  const { map } = land
  const sprayBy = (id: string): Spray => sprayOf(problem, buildingOf(problem.catalog, id))
  const sprays = problem.goal.stock.slice(0, lines).map(({ building }) => sprayBy(building))
  const grid = new Grid(map, Math.floor(Math.max(...sprays.map(({ reach }) => reach.radius))))
  const free = grid.maskOf((index) => traitsAt(land, index).buildable)
  const crops = grid.maskOf((index) => traitsAt(land, index).crop !== undefined)
  const reached = new Uint8Array(map.tiles.length)

  const pinnedSprays = new Map<string, Spray>()
  for (const placement of problem.placements.filter((one) => !isMovable(problem, one))) {
    free[grid.cellAt(placement.x, placement.y)] = 0
    if (!isOfPlannedFamily(problem, placement)) continue
    const spray = pinnedSprays.get(placement.building) ?? sprayBy(placement.building)
    pinnedSprays.set(placement.building, spray)
    reached[indexOf(map, placement)] = 1
    eachReached(land, spray, placement, (index) => (reached[index] = 1))
  }

  const missed = new Uint8Array(grid.cells)
  grid.eachTile((cell, index) => (missed[cell] = free[cell] || reached[index] ? 0 : crops[cell]))
  for (const spray of sprays) {
    const strike = spray.reach.blockedByWalls ? strikeLit : strikeInReach
    strike({ land, grid, free, missed }, spray)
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

function strikeInReach({ grid, free, missed }: Search, spray: Spray): void {
  const totals = runningTotals(free)
  const backwards = offsetsOf(grid, spray).map((offset) => -offset)
  const runs = runsOf(backwards.reverse())
  for (const crop of cellsIn(missed)) if (sumOverRuns(totals, runs, crop) > 0) missed[crop] = 0
}

function strikeLit({ land, grid, free, missed }: Search, spray: Spray): void {
  const totals = runningTotals(missed)
  const offsets = offsetsOf(grid, spray)
  const runs = runsOf(offsets)
  const shade = new Shade(grid, land, spray)
  for (const site of cellsIn(free)) {
    if (sumOverRuns(totals, runs, site) === 0) continue
    if (!offsets.some((offset) => missed[site + offset])) continue
    for (const offset of shade.lit(site, offsets)) missed[site + offset] = 0
  }
}

function offsetsOf({ stride }: Grid, { visits }: Spray): Int32Array {
  return Int32Array.from(visits, ({ dx, dy }) => dy * stride + dx).sort()
}
