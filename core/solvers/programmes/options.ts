import { isThirsty, type Farm } from '../../scoring/incremental/farm'
import { eachDose } from '../../scoring/incremental/stamp'
import { mostSupply } from '../bounds/prices'
import { someSuperset, transposed } from './incidence'

/** A building that might be placed. */
export interface Option {
  readonly batch: number
  readonly site: number
  /** The worth of the tile under it, as well watered as it could be. */
  readonly cost: number
  /** The thirsty cells that it waters, in rising order, and what each gets. */
  readonly cells: Int32Array
  readonly doses: Int32Array
}

/** How much more water a tile at some level has a use for. */
export function thirstAt(farm: Farm, level: number, most: number): number {
  let thirst = 0
  while (thirst < most && isThirsty(farm, level + thirst)) thirst++
  return thirst
}

/**
 * A building drowns the tile that it stands on and then pays for all of it. That comes to the same
 * as losing the tile, and leaves the model with nothing but supply and demand.
 */
export function optionsOf(farm: Farm, sites: readonly Int32Array[]): Option[] {
  const { levels, worth, grid } = farm
  const most = mostSupply(farm)
  const thirsts = new Int32Array(grid.cells)
  for (const tile of farm.tiles) thirsts[tile] = thirstAt(farm, levels[tile], most)
  const given = new Int32Array(grid.cells)
  return farm.batches.flatMap((kind, batch) =>
    Array.from(sites[batch], (site) => {
      const reached: number[] = []
      eachDose(kind.printAt(site), (offset, dose) => {
        const cell = site + offset
        given[cell] = offset === 0 ? thirsts[cell] : Math.min(dose, thirsts[cell])
        if (given[cell] > 0) reached.push(cell)
      })
      const cells = new Int32Array(reached).sort()
      const cost = worth[levels[site] + thirsts[site]]
      return { batch, site, cost, cells, doses: cells.map((cell) => given[cell]) }
    }),
  )
}

/** Drops each option that another matches tile for tile at no more cost. One watering must do. */
export function undominated(options: readonly Option[], cells: number): Option[] {
  const sets = options.map((option) => option.cells)
  const holders = transposed(sets, cells)
  const isBetter = (other: number, place: number): boolean => {
    const saving = options[place].cost - options[other].cost
    return saving >= 0 && (saving > 0 || sets[other].length > sets[place].length || other < place)
  }
  return options.filter(
    (_, place) =>
      sets[place].length > 0 &&
      !someSuperset(sets, holders, place, (other) => isBetter(other, place)),
  )
}

/** Drops from a cover each tile that is served whenever some other tile is. */
export function withoutImpliedTiles(options: readonly Option[], cells: number): Option[] {
  const sets = options.map((option) => option.cells)
  const servers = transposed(sets, cells)
  const isImplied = new Uint8Array(cells)
  for (let cell = 0; cell < cells; cell++) {
    if (isImplied[cell]) continue
    someSuperset(servers, sets, cell, (other) => {
      isImplied[other] = 1
      return false
    })
  }
  return options.map((option) => {
    const needed = option.cells.filter((cell) => !isImplied[cell])
    return { ...option, cells: needed, doses: needed.map(() => 1) }
  })
}
