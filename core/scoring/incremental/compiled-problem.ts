import { buildingOf } from '../../game/game-data'
import { indexOf } from '../../model/farm-map'
import type { QuotaLine } from '../../model/goal'
import { isOfPlannedFamily, reachOf } from '../../model/problem'
import type { Evaluation } from '../evaluation'
import { sitesKeptDark } from '../kept-dark'
import { traitsAt } from '../land'
import { objectiveOf } from '../objectives'
import { prefixSums, sumOverIntervals } from '../prefix-sums'
import { cellsIn, Raster } from '../raster'
import type { Curve, Terms } from '../terms'
import { BuildingClass, SHORT_MOVE, type ClassDefinition } from './building-class'
import { sortedByCurve, worthTable } from './curves'
import { boostUnit, classDefinitions } from './quota'
import { RiseTables } from './rises'

/**
 * A problem compiled for speed. All that a cell holds is one level, which is an index in `worth`: the
 * start of its curve, plus its water, plus `built` if a building of the quota stands on it.
 */
export interface CompiledProblem {
  readonly form: Terms['form']
  readonly scale: number
  readonly raster: Raster
  /** With only the standing buildings. */
  readonly levels: Int32Array
  readonly worth: Float64Array
  /** Levels a curve. */
  readonly levelsPerCurve: number
  readonly built: number
  /** For each curve, whether a building on it adds to the divisor. */
  readonly divides: readonly boolean[]
  /** The standing buildings that the score counts: in the divisor, or in the cover. */
  readonly fixedCount: number
  /** The cells that count. */
  readonly tiles: Int32Array
  /** 1 for each cell that can take a building. */
  readonly open: Uint8Array
  /** The open cells where a building makes a difference, and enough others for the whole quota. */
  readonly sites: Int32Array
  readonly classes: readonly BuildingClass[]
  /** Buildings in the quota. */
  readonly count: number
}

/** Every building in the evaluation stands. */
export function compile(evaluation: Evaluation, quota: readonly QuotaLine[]): CompiledProblem {
  const { problem, map } = evaluation
  const terms = objectiveOf(problem.goal.objective).terms(evaluation)
  const { form, scale = 1 } = terms
  const radii = quota.map(
    (line) => reachOf(problem, buildingOf(problem.gameData, line.building)).radius,
  )
  const raster = new Raster(map, Math.floor(Math.max(SHORT_MOVE, ...radii)))
  const unit = terms.byBoost ? boostUnit(problem, quota) : undefined
  const definitions = classDefinitions(evaluation, quota, raster, unit)
  const water = unit
    ? (index: number) => Math.round(evaluation.boosts[index] / unit)
    : (index: number) => evaluation.waterings[index]

  let wettest = 0
  for (let index = 0; index < map.tiles.length; index++) wettest = Math.max(wettest, water(index))
  const levelsPerCurve = definitions.reduce(
    (sum, definition) => sum + mostWater(definition, form),
    wettest + 1,
  )
  const { curves, curveIndexes } = sortedByCurve(evaluation, terms)
  const built = curves.length * levelsPerCurve
  const levels = new Int32Array(raster.cellCount)
  raster.eachTile(
    (cell, index) => (levels[cell] = curveIndexes[index] * levelsPerCurve + water(index)),
  )
  const tiles = cellsIn(raster.maskOf((index) => curveIndexes[index] > 0))
  const counted = problem.placements.filter((one) =>
    form === 'cover' ? isOfPlannedFamily(problem, one) : terms.curveAt(indexOf(map, one))?.divides,
  )
  const worth = worthTable(curves, levelsPerCurve, unit ?? 1, tiles.length)
  const keptDark = sitesKeptDark(evaluation, problem)
  const rises = new RiseTables(worth)
  const compiled = {
    form,
    scale,
    raster,
    levels,
    worth,
    levelsPerCurve,
    built,
    divides: curves.map(({ divides = false }) => divides),
    fixedCount: counted.length,
    tiles,
    open: raster.maskOf(
      (index) =>
        !evaluation.built[index] && traitsAt(evaluation, index).buildable && !keptDark.has(index),
    ),
    classes: definitions.map(
      (definition) => new BuildingClass(definition, raster.rowLength, built, rises),
    ),
    count: definitions.reduce((sum, { buildings }) => sum + buildings.length, 0),
  }
  return { ...compiled, sites: sitesOf(compiled) }
}

/** What a class can give one tile, with room to try one building more and look at yet another. */
function mostWater(definition: ClassDefinition, form: Terms['form']): number {
  const strongest = Math.max(...new Set(definition.doses.values()))
  const count = form === 'cover' ? Infinity : definition.buildings.length + 1
  return Math.min(count * strongest, definition.totalDose) + strongest
}

/** Whether more water would add to the score. */
export function hasDemand({ worth }: Pick<CompiledProblem, 'worth'>, level: number): boolean {
  return worth[level + 1] > worth[level]
}

function sitesOf(compiled: Omit<CompiledProblem, 'sites'>): Int32Array {
  const { levels, tiles, open, levelsPerCurve, classes } = compiled
  const demanding = new Uint8Array(levels.length)
  for (const tile of tiles) demanding[tile] = hasDemand(compiled, levels[tile]) ? 1 : 0
  const sums = prefixSums(demanding)
  const reaches = classes.flatMap(({ kernel }) => kernel.intervals)
  let spare = compiled.count
  const wanted = new Uint8Array(levels.length)
  for (let cell = 0; cell < open.length; cell++) {
    if (!open[cell]) continue
    const matters =
      levels[cell] >= levelsPerCurve ||
      reaches.some((intervals) => sumOverIntervals(sums, intervals, cell) > 0)
    if (matters || spare-- > 0) wanted[cell] = 1
  }
  return cellsIn(wanted)
}

/** The same problem as a plain sum of other curves, one in the place of each of its own. */
export function withCurves(
  compiled: CompiledProblem,
  curves: readonly Pick<Curve, 'worth'>[],
): CompiledProblem {
  const { levelsPerCurve, built, raster, tiles } = compiled
  const worth = worthTable(curves, levelsPerCurve, 1, tiles.length)
  const rises = new RiseTables(worth)
  const classes = compiled.classes.map(
    ({ definition }) => new BuildingClass(definition, raster.rowLength, built, rises),
  )
  return { ...compiled, form: 'sum', worth, classes }
}
