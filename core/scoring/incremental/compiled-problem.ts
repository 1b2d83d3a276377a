import { buildingOf } from '../../game/game-data'
import { indexOf } from '../../model/farm-map'
import type { QuotaLine } from '../../model/goal'
import { isOfPlannedFamily, reachOf } from '../../model/problem'
import type { Evaluation } from '../evaluation'
import { sitesKeptDark } from '../kept-dark'
import { objectiveOf } from '../objectives/table'
import { prefixSums, sumOverIntervals } from '../prefix-sums'
import { cellsIn, Raster } from '../raster'
import { spraysOf } from '../sprays'
import type { Curve, Terms } from '../terms'
import { BuildingClass, SHORT_MOVE } from './building-class'
import { sortedByCurve, worthTable } from './curves'
import { classesOf } from './quota'
import { RiseTables } from './rises'

/**
 * A problem compiled for speed. All that a cell holds is one level, which is an index in `worth`:
 * the start of its curve, plus its water, plus `built` if a building of the quota stands on it.
 */
export interface CompiledProblem {
  readonly form: Terms['form']
  readonly scale: number
  readonly raster: Raster
  /** With only the standing buildings. */
  readonly levels: Int32Array
  readonly worth: Float64Array
  readonly levelsPerCurve: number
  /** By level of a curve: the water that it stands for. */
  readonly water: Float64Array
  /** The share by which a score may be too high, where water had to be rounded up. Usually 0. */
  readonly overestimate: number
  /** What a building adds to the level of its own cell. */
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
  const planned = quota.filter(({ count }) => count > 0)
  const sprays = spraysOf(planned.map(({ building }) => buildingOf(problem.gameData, building)))
  const spray = terms.byBoost ? sprays.at(0) : undefined
  const { curves, curveIndexes } = sortedByCurve(evaluation, terms, spray)
  const { definitions, scale: levelScale } = classesOf(
    evaluation,
    quota,
    raster,
    terms,
    curves.length,
  )
  const standingWater = terms.byBoost ? new Int32Array(map.tiles.length) : evaluation.waterings
  let wettest = 0
  for (let at = 0; at < standingWater.length; at++) wettest = Math.max(wettest, standingWater[at])
  const levelsPerCurve = levelScale.levels + wettest
  const water = Float64Array.from({ length: levelsPerCurve }, (_, level) =>
    terms.byBoost ? levelScale.waterAt(level) : level,
  )
  const built = curves.length * levelsPerCurve
  const levels = new Int32Array(raster.cellCount)
  const counts = new Uint8Array(raster.cellCount)
  const open = new Uint8Array(raster.cellCount)
  const keptDark = sitesKeptDark(evaluation, problem)
  const isBuildable = Uint8Array.from(evaluation.traits, ({ buildable }) => Number(buildable))
  for (let y = 0, index = 0; y < map.height; y++) {
    for (let x = 0, cell = raster.cellAt(0, y); x < map.width; x++, cell++, index++) {
      levels[cell] = curveIndexes[index] * levelsPerCurve + standingWater[index]
      counts[cell] = curveIndexes[index] > 0 ? 1 : 0
      open[cell] = evaluation.built[index] ? 0 : isBuildable[evaluation.map.tiles[index]]
    }
  }
  for (const index of keptDark)
    open[raster.cellAt(index % map.width, Math.floor(index / map.width))] = 0
  const tiles = cellsIn(counts)
  const counted = problem.placements.filter((one) =>
    form === 'cover' ? isOfPlannedFamily(problem, one) : terms.curveAt(indexOf(map, one))?.divides,
  )
  const worth = worthTable(
    curves,
    water.map((amount) => amount * levelScale.unit),
    tiles.length,
  )
  const rises = new RiseTables(worth)
  const compiled = {
    form,
    scale,
    raster,
    levels,
    worth,
    levelsPerCurve,
    water,
    overestimate: levelScale.overestimate,
    built,
    divides: curves.map(({ divides = false }) => divides),
    fixedCount: counted.length,
    tiles,
    open,
    classes: definitions.map(
      (definition) => new BuildingClass(definition, raster.rowLength, built, rises),
    ),
    count: definitions.reduce((sum, { buildings }) => sum + buildings.length, 0),
  }
  return { ...compiled, sites: sitesOf(compiled) }
}

/** Whether more water would add to the score. */
export function hasDemand({ worth }: Pick<CompiledProblem, 'worth'>, level: number): boolean {
  return worth[level + 1] > worth[level]
}

function sitesOf(compiled: Omit<CompiledProblem, 'sites'>): Int32Array {
  const { levels, tiles, open, levelsPerCurve, classes, raster } = compiled
  const demanding = new Uint8Array(levels.length)
  for (const tile of tiles) demanding[tile] = hasDemand(compiled, levels[tile]) ? 1 : 0
  const sums = prefixSums(demanding)
  const reach = Int32Array.from(
    classes.flatMap(({ kernel }) => kernel.intervals.flatMap((one) => [...one])),
  )
  const furthest = raster.margin * (raster.rowLength + 1)
  let spare = compiled.count
  const wanted = new Uint8Array(levels.length)
  for (let cell = 0; cell < open.length; cell++) {
    if (!open[cell]) continue
    // Most rows of a colony's map are far from any crop, which two look-ups show.
    const isNear = sums[cell + furthest + 1] > sums[cell - furthest]
    const matters =
      levels[cell] >= levelsPerCurve || (isNear && sumOverIntervals(sums, reach, cell) > 0)
    if (matters || spare-- > 0) wanted[cell] = 1
  }
  return cellsIn(wanted)
}

/** The same problem as a plain sum of other curves, one in the place of each of its own. */
export function withCurves(
  compiled: CompiledProblem,
  curves: readonly Pick<Curve, 'worth'>[],
): CompiledProblem {
  const { water, built, raster, tiles } = compiled
  const worth = worthTable(curves, water, tiles.length)
  const rises = new RiseTables(worth)
  const classes = compiled.classes.map(
    ({ definition }) => new BuildingClass(definition, raster.rowLength, built, rises),
  )
  return { ...compiled, form: 'sum', worth, classes }
}
