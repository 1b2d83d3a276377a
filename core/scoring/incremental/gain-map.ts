import { clipped, grown, wholeOf, type Area } from '../../base/geometry'
import type { Field } from './field'
import { sumOverRuns } from './runs'

/**
 * What one more building of a batch would add on every site. Running totals along the rows make a
 * site cost two look-ups for each row of its reach, instead of one for each tile.
 */
export class GainMap {
  /** By cell; minus infinity where there is no free site. */
  readonly gains: Float64Array
  private readonly isSite: Uint8Array
  private readonly totals: Float64Array
  private readonly bestInRow: Int32Array

  /** It is blank until refreshed. */
  constructor(
    private readonly field: Field,
    readonly batch: number,
  ) {
    const { grid, sites } = field.farm
    this.gains = new Float64Array(grid.cells).fill(-Infinity)
    this.totals = new Float64Array(grid.cells)
    this.bestInRow = new Int32Array(grid.height)
    this.isSite = new Uint8Array(grid.cells)
    for (const site of sites) this.isSite[site] = 1
  }

  /** The first of the sites that gain most, if any is free. */
  best(): number | undefined {
    const { gains } = this
    const best = this.bestInRow.reduce((a, b) => (gains[b] > gains[a] ? b : a))
    return gains[best] > -Infinity ? best : undefined
  }

  /** After a building has come to a site, or left it. */
  refreshAround(site: number): void {
    const { isLocal, farm } = this.field
    const distance = farm.grid.margin + farm.batches[this.batch].span
    this.refresh(isLocal ? farm.grid.around(site, distance) : undefined)
  }

  refresh(within: Area = wholeOf(this.field.farm.grid)): void {
    const { field, gains, totals, isSite } = this
    const { grid } = field.farm
    const batch = field.farm.batches[this.batch]
    const { layers } = batch.print
    const area = clipped(within, grid)
    layers.forEach(({ dose }, layer) => {
      const runs = batch.print.runs[layer]
      this.fillTotals(grown(area, batch.span), dose)
      for (let y = area.y; y < area.y + area.height; y++) {
        const first = grid.cellAt(area.x, y)
        for (let site = first; site < first + area.width; site++) {
          if (!isSite[site]) continue
          let rise = sumOverRuns(totals, runs, site)
          // Finding a lamp's shade is slow, and no shade can lower a rise of nothing.
          if (batch.isShaded && rise > 0)
            rise = sumOverRuns(totals, batch.printAt(site).runs[layer], site)
          if (layer > 0) rise += gains[site]
          if (layer < layers.length - 1) gains[site] = rise
          else gains[site] = field.isFree(site) ? field.gainFrom(rise, this.batch, site) : -Infinity
        }
      }
    })
    for (let y = area.y; y < area.y + area.height; y++) this.findBestInRow(y)
  }

  private fillTotals(area: Area, dose: number): void {
    const { field, totals } = this
    const { levels } = field
    for (let y = area.y; y < area.y + area.height; y++) {
      const first = field.farm.grid.cellAt(area.x, y)
      let total = (totals[first] = 0)
      for (let cell = first; cell < first + area.width; cell++) {
        totals[cell + 1] = total += field.riseAt(levels[cell], dose)
      }
    }
  }

  private findBestInRow(y: number): void {
    const { gains } = this
    const { grid } = this.field.farm
    const first = grid.cellAt(0, y)
    let best = first
    for (let cell = first + 1; cell < first + grid.width; cell++) {
      if (gains[cell] > gains[best]) best = cell
    }
    this.bestInRow[y] = best
  }
}
