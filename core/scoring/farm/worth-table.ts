import { lampLights } from '../../game/growing-year'
import { plotKey, tendings } from '../../game/growth'
import type { Problem } from '../../model/problem'
import { itemsCurveFor, plotOf } from '../evaluation'
import { objectiveOf } from '../objectives/table'
import { services } from './shapes'
import type { TileClass } from './tile-classes'

/**
 * Worths are whole multiples of one over this, so that sums of them are exact. A score then
 * depends on the layout alone, and never on the moves that led to it.
 */
const PRECISION = 2 ** 32
const SERVICE_SETS = 2 ** services.length

/**
 * What a tile is worth, by its class, its services, its doses of water and its cover. An index in
 * `worth` is a level: `rowOf(class, services) + doses × covers + cover`.
 */
export class WorthTable {
  /** Rows are added as they are first asked for, which may replace this array. */
  worth: Float64Array = new Float64Array(0)
  readonly covers: number
  private used = 0
  private readonly rows: Int32Array
  private readonly curves = new Map<string, (boost: number) => number>()

  constructor(
    private readonly problem: Problem,
    private readonly classes: readonly TileClass[],
    private readonly boostOfDose: number,
    readonly mostDoses: number,
  ) {
    this.covers = classes[0].covers.length
    this.rows = new Int32Array(classes.length * SERVICE_SETS).fill(-1)
  }

  rowOf(classIndex: number, serviceSet: number): number {
    const row = this.rows[classIndex * SERVICE_SETS + serviceSet]
    return row >= 0 ? row : this.addRow(classIndex, serviceSet)
  }

  /** One entry of the table, by the doses, without making its row. */
  curveOf(classIndex: number, serviceSet: number, cover: number): (doses: number) => number {
    const { covers, lamp, tending, boost, spray, addedSpray } = this.classes[classIndex]
    const traits = covers[cover]
    const given: readonly string[] = services.filter((_, bit) => serviceSet & (1 << bit))
    const bestOf = (names: readonly string[], standing: number): number =>
      Math.max(standing, ...given.map((name) => names.indexOf(name)))
    const sprays = given.includes('spray') ? [spray, addedSpray] : [spray]
    const plot =
      traits && plotOf(traits, bestOf(lampLights, lamp), bestOf(tendings, tending), sprays)
    if (!plot) return () => 0
    const items = this.curves.get(plotKey(plot)) ?? itemsCurveFor(this.problem, plot)
    this.curves.set(plotKey(plot), items)
    const value = objectiveOf(this.problem.goal.objective).itemValue?.(plot.crop) ?? 0
    return (doses) =>
      Math.round(items(boost + doses * this.boostOfDose) * value * PRECISION) / PRECISION
  }

  private addRow(classIndex: number, serviceSet: number): number {
    const { covers, mostDoses, used: row } = this
    this.used += (mostDoses + 1) * covers
    if (this.used > this.worth.length) {
      const larger = new Float64Array(2 * this.used)
      larger.set(this.worth)
      this.worth = larger
    }
    for (let cover = 0; cover < covers; cover++) {
      const curve = this.curveOf(classIndex, serviceSet, cover)
      for (let doses = 0; doses <= mostDoses; doses++) {
        this.worth[row + doses * covers + cover] = curve(doses)
      }
    }
    this.rows[classIndex * SERVICE_SETS + serviceSet] = row
    return row
  }
}
