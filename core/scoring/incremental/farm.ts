import { buildingOf } from '../../game/game-data'
import { indexOf } from '../../model/farm-map'
import type { QuotaLine } from '../../model/goal'
import { isOfPlannedFamily, reachOf } from '../../model/problem'
import type { Evaluation } from '../evaluation'
import { traitsAt } from '../land'
import { objectiveOf } from '../objectives'
import type { Curve, Terms } from '../terms'
import { Batch, SHORT_HOP, type BatchShape } from './batch'
import { sortedByCurve, worthTable } from './curves'
import { cellsIn, Grid } from './grid'
import { Rises } from './rises'
import { runningTotals, sumOverRuns } from './runs'
import { batchShapes, boostUnit } from './stock'

/**
 * A problem compiled for speed. All that a cell holds is one level, which is a place in `worth`: the
 * start of its curve, plus its water, plus `built` if a building of the quota stands on it.
 */
export interface Farm {
  readonly form: Terms['form']
  readonly scale: number
  readonly grid: Grid
  /** With only the standing buildings. */
  readonly levels: Int32Array
  readonly worth: Float64Array
  /** Levels a curve. */
  readonly depth: number
  readonly built: number
  /** For each curve, whether a building on it adds to the divisor. */
  readonly divides: readonly boolean[]
  /** The standing buildings that the score counts: in the divisor, or in the cover. */
  readonly standing: number
  /** The cells that count. */
  readonly tiles: Int32Array
  /** 1 for each cell that can take a building. */
  readonly open: Uint8Array
  /** The open cells where a building makes a difference, and enough others for the whole quota. */
  readonly sites: Int32Array
  readonly batches: readonly Batch[]
  /** Buildings in the quota. */
  readonly count: number
}

/** Every building in the evaluation stands. */
export function farmOf(evaluation: Evaluation, quota: readonly QuotaLine[]): Farm {
  const { problem, map } = evaluation
  const terms = objectiveOf(problem.goal.objective).terms(evaluation)
  const { form, scale = 1 } = terms
  const radii = quota.map(
    (line) => reachOf(problem, buildingOf(problem.gameData, line.building)).radius,
  )
  const grid = new Grid(map, Math.floor(Math.max(SHORT_HOP, ...radii)))
  const unit = terms.byBoost ? boostUnit(problem, quota) : undefined
  const shapes = batchShapes(evaluation, quota, grid, unit)
  const water = unit
    ? (index: number) => Math.round(evaluation.boosts[index] / unit)
    : (index: number) => evaluation.waterings[index]

  let wettest = 0
  for (let index = 0; index < map.tiles.length; index++) wettest = Math.max(wettest, water(index))
  const depth = shapes.reduce((sum, shape) => sum + mostWater(shape, form), wettest + 1)
  const { curves, places } = sortedByCurve(evaluation, terms)
  const built = curves.length * depth
  const levels = new Int32Array(grid.cells)
  grid.eachTile((cell, index) => (levels[cell] = places[index] * depth + water(index)))
  const tiles = cellsIn(grid.maskOf((index) => places[index] > 0))
  const counted = problem.placements.filter((one) =>
    form === 'cover' ? isOfPlannedFamily(problem, one) : terms.curveAt(indexOf(map, one))?.divides,
  )
  const worth = worthTable(curves, depth, unit ?? 1, tiles.length)
  const rises = new Rises(worth)
  const farm = {
    form,
    scale,
    grid,
    levels,
    worth,
    depth,
    built,
    divides: curves.map(({ divides = false }) => divides),
    standing: counted.length,
    tiles,
    open: grid.maskOf((index) => !evaluation.built[index] && traitsAt(evaluation, index).buildable),
    batches: shapes.map((shape) => new Batch(shape, grid.stride, built, rises)),
    count: shapes.reduce((sum, { buildings }) => sum + buildings.length, 0),
  }
  return { ...farm, sites: sitesOf(farm) }
}

/** What a batch can give one tile, with room to try one building more and look at yet another. */
function mostWater(shape: BatchShape, form: Terms['form']): number {
  const strongest = Math.max(...new Set(shape.doses.values()))
  const count = form === 'cover' ? Infinity : shape.buildings.length + 1
  return Math.min(count * strongest, shape.totalDose) + strongest
}

/** Whether more water would add to the score. */
export function isThirsty({ worth }: Pick<Farm, 'worth'>, level: number): boolean {
  return worth[level + 1] > worth[level]
}

function sitesOf(farm: Omit<Farm, 'sites'>): Int32Array {
  const { levels, tiles, open, depth, batches } = farm
  const thirsty = new Uint8Array(levels.length)
  for (const tile of tiles) thirsty[tile] = isThirsty(farm, levels[tile]) ? 1 : 0
  const totals = runningTotals(thirsty)
  const reaches = batches.flatMap(({ print }) => print.runs)
  let spare = farm.count
  const wanted = new Uint8Array(levels.length)
  for (let cell = 0; cell < open.length; cell++) {
    if (!open[cell]) continue
    const matters =
      levels[cell] >= depth || reaches.some((runs) => sumOverRuns(totals, runs, cell) > 0)
    if (matters || spare-- > 0) wanted[cell] = 1
  }
  return cellsIn(wanted)
}

/** The same farm as a plain sum of other curves, one in the place of each of its own. */
export function revalued(farm: Farm, curves: readonly Pick<Curve, 'worth'>[]): Farm {
  const { depth, built, grid, tiles } = farm
  const worth = worthTable(curves, depth, 1, tiles.length)
  const rises = new Rises(worth)
  const batches = farm.batches.map(({ shape }) => new Batch(shape, grid.stride, built, rises))
  return { ...farm, form: 'sum', worth, batches }
}
