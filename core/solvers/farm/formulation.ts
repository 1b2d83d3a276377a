// Two mixed-integer models of a farm. In both, a tile takes a mix of options, each at some doses
// of water, and may take only the planters, services and water that the buildings supply.
import type { CompiledFarm } from '../../scoring/farm/compiled-farm'
import type { Kernel } from '../../scoring/farm/kernel'
import { optionsOf, type TileOption } from '../../scoring/farm/options'
import { BUILT, GROUND, services, type Shape } from '../../scoring/farm/shapes'
import { prefixSums } from '../../scoring/prefix-sums'
import { MipModel } from '../mip/model'

/** The counting model takes water in coarser steps where it would have more columns than this. */
const MOST_COLUMNS = 2500
const FEWEST_STEPS = 4

class Row {
  readonly columns: number[] = []
  readonly factors: number[] = []

  add(column: number, factor: number): void {
    if (factor === 0) return
    this.columns.push(column)
    this.factors.push(factor)
  }

  addTo(model: MipModel, upper: number, lower = -Infinity): void {
    if (this.columns.length > 0) model.addRow(lower, upper, this.columns, this.factors)
  }
}

/** For one tile, or for all together: what is taken − what is supplied ≤ 0. */
class Balance {
  readonly water = new Row()
  readonly services = services.map(() => new Row())
  readonly covers: readonly Row[]

  constructor({ table }: CompiledFarm) {
    this.covers = Array.from({ length: table.covers }, () => new Row())
  }

  take(column: number, option: TileOption, doses: number): void {
    this.water.add(column, doses)
    this.covers[option.cover].add(column, 1)
    for (const service of option.services) this.services[service].add(column, 1)
  }

  addTo(model: MipModel): void {
    for (const row of [this.water, ...this.services, ...this.covers.slice(BUILT + 1)]) {
      if (row.factors.some((factor) => factor > 0)) row.addTo(model, 0)
    }
  }
}

function mostOf({ budget }: CompiledFarm, { watts }: Shape): number {
  return watts > 0 ? Math.floor(budget / watts) : Infinity
}

/**
 * A relaxation that forgets where buildings stand, and keeps how many there are of each. Every
 * building reaches as many tiles as it could at its best site, and any that it likes.
 */
export class CountingModel {
  private readonly options: readonly TileOption[][]
  private readonly reached = new Map<Kernel, number>()

  constructor(private readonly farm: CompiledFarm) {
    this.options = farm.classes.map((_, index) => optionsOf(farm, index))
    const mask = new Uint8Array(farm.classAt.map((index) => Math.sign(this.options[index].length)))
    const sums = prefixSums(mask)
    for (const { waters, supplies, sites, middle } of farm.shapes) {
      const middles = sites.map((site) => site + middle)
      for (const kernel of [...(waters ? [waters] : []), ...supplies.map((one) => one.kernel)]) {
        const most = kernel.mostReached(middles, mask, sums)
        this.reached.set(kernel, Math.max(most, this.reached.get(kernel) ?? 0))
      }
    }
  }

  /** For the layouts whose sprinklers give so many doses in all. No tile gets more than that. */
  within(leastDoses: number, mostDoses: number): MipModel {
    const { farm, reached } = this
    const model = new MipModel()
    const balance = new Balance(farm)
    const [watts, doses] = [new Row(), new Row()]
    // Here a building is the same whichever way it is turned.
    for (const shape of new Map(farm.shapes.map((one) => [one.building, one])).values()) {
      const column = model.addColumn(0, Math.min(mostOf(farm, shape), farm.mostBuildings), true)
      watts.add(column, shape.watts)
      doses.add(column, shape.dose)
      balance.covers[shape.cover].add(column, -shape.footprint.length)
      if (shape.waters) balance.water.add(column, -shape.dose * (reached.get(shape.waters) ?? 0))
      for (const { service, kernel } of shape.supplies) {
        balance.services[service].add(column, -(reached.get(kernel) ?? 0))
      }
    }
    const levels = Math.min(mostDoses, farm.table.mostDoses) + 1
    const steps = Math.max(MOST_COLUMNS / this.options.flat().length, FEWEST_STEPS)
    const step = Math.ceil(levels / steps)
    this.options.forEach((options, classIndex) => {
      const { count } = farm.classes[classIndex]
      const tiles = new Row()
      for (const option of options) {
        // A step costs its least water, and is worth as much as its most.
        for (let least = 0; least < levels; least += step) {
          const worth = option.worth(Math.min(least + step, levels) - 1)
          const column = model.addColumn(worth, count, false)
          tiles.add(column, 1)
          balance.take(column, option, least)
        }
      }
      tiles.addTo(model, count)
    })
    balance.addTo(model)
    watts.addTo(model, farm.budget)
    doses.addTo(model, mostDoses, leastDoses)
    return model
  }
}

export interface SiteModel {
  readonly model: MipModel
  /** Those of the model's first columns. */
  readonly candidates: readonly number[]
}

/** About how many coefficients `siteModelOf` would have. */
export function siteModelSize(farm: CompiledFarm): number {
  const reachOf = ({ footprint, waters, supplies }: Shape): number =>
    supplies.reduce((sum, { kernel }) => sum + kernel.offsets.length, footprint.length) +
    (waters?.offsets.length ?? 0)
  const buildings = farm.shapes.map(
    (shape) => shape.sites.length * Math.min(reachOf(shape), farm.plots.length),
  )
  const tiles = farm.classes.map(
    ({ count }, index) => 4 * count * optionsOf(farm, index).length * (farm.table.mostDoses + 1),
  )
  return [...buildings, ...tiles].reduce((sum, size) => sum + size, 0)
}

/** The farm itself, with a column for each building at each site. */
export function siteModelOf(farm: CompiledFarm): SiteModel {
  const model = new MipModel()
  const balances = new Map<number, Balance>()
  const balanceAt = (cell: number): Balance => {
    const balance = balances.get(cell) ?? new Balance(farm)
    balances.set(cell, balance)
    return balance
  }
  const candidates: number[] = []
  const watts = new Row()
  for (const shape of farm.shapes) {
    const count = new Row()
    for (const site of shape.sites) {
      const column = model.addColumn(0, 1, true)
      candidates.push(farm.candidateAt(shape, site))
      watts.add(column, shape.watts)
      count.add(column, 1)
      for (const offset of shape.footprint) {
        // A tile has one building on it, or grows its own crop.
        balanceAt(site + offset).covers[GROUND].add(column, 1)
        balanceAt(site + offset).covers[shape.cover].add(column, -1)
      }
      const middle = site + shape.middle
      for (const offset of shape.waters?.at(middle) ?? []) {
        balanceAt(middle + offset).water.add(column, -shape.dose)
      }
      for (const { service, kernel } of shape.supplies) {
        for (const offset of kernel.at(middle)) {
          balanceAt(middle + offset).services[service].add(column, -1)
        }
      }
    }
    // The budget implies it, but not of a relaxation, which would build most of a second lamp.
    count.addTo(model, mostOf(farm, shape))
  }
  watts.addTo(model, farm.budget)

  const options = farm.classes.map((_, index) => optionsOf(farm, index))
  for (const cell of farm.plots) {
    const tile = new Row()
    for (const option of options[farm.classAt[cell]]) {
      for (let doses = 0; doses <= farm.table.mostDoses; doses++) {
        const column = model.addColumn(option.worth(doses), 1, true)
        tile.add(column, 1)
        balanceAt(cell).take(column, option, doses)
      }
    }
    tile.addTo(model, 1)
  }
  for (const balance of balances.values()) {
    balance.addTo(model)
    balance.covers[GROUND].addTo(model, 1)
  }
  return { model, candidates }
}
