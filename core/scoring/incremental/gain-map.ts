import { clipped, grown, wholeOf, type Area } from '../../base/geometry'
import { sumOverIntervals } from '../prefix-sums'
import type { IncrementalEvaluator } from './evaluator'

/**
 * What one more building of a class would add on every site. Prefix sums along the rows make a
 * site cost two look-ups for each row of its reach, instead of one for each tile.
 */
export class GainMap {
  /** By cell; minus infinity where there is no free site. */
  readonly gains: Float64Array
  private readonly isSite: Uint8Array
  private readonly sums: Float64Array
  private readonly bestInRow: Int32Array

  /** It is blank until refreshed. */
  constructor(
    private readonly evaluator: IncrementalEvaluator,
    readonly classIndex: number,
  ) {
    const { raster, sites } = evaluator.compiled
    this.gains = new Float64Array(raster.cellCount).fill(-Infinity)
    this.sums = new Float64Array(raster.cellCount)
    this.bestInRow = new Int32Array(raster.height)
    this.isSite = new Uint8Array(raster.cellCount)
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
    const { isLocal, compiled } = this.evaluator
    const distance = compiled.raster.margin + compiled.classes[this.classIndex].span
    this.refresh(isLocal ? compiled.raster.around(site, distance) : undefined)
  }

  refresh(within: Area = wholeOf(this.evaluator.compiled.raster)): void {
    const { evaluator, gains, sums, isSite } = this
    const { raster } = evaluator.compiled
    const buildingClass = evaluator.compiled.classes[this.classIndex]
    const { groups } = buildingClass.kernel
    const area = clipped(within, raster)
    groups.forEach(({ dose }, group) => {
      const intervals = buildingClass.kernel.intervals[group]
      this.fillSums(grown(area, buildingClass.span), dose)
      for (let y = area.y; y < area.y + area.height; y++) {
        const first = raster.cellAt(area.x, y)
        for (let site = first; site < first + area.width; site++) {
          if (!isSite[site]) continue
          let rise = sumOverIntervals(sums, intervals, site)
          // Finding a lamp's shade is slow, and no shade can lower a rise of nothing.
          if (buildingClass.isShaded && rise > 0)
            rise = sumOverIntervals(sums, buildingClass.kernelAt(site).intervals[group], site)
          if (group > 0) rise += gains[site]
          if (group < groups.length - 1) gains[site] = rise
          else
            gains[site] = evaluator.isFree(site)
              ? evaluator.gainFrom(rise, this.classIndex, site)
              : -Infinity
        }
      }
    })
    for (let y = area.y; y < area.y + area.height; y++) this.findBestInRow(y)
  }

  private fillSums(area: Area, dose: number): void {
    const { evaluator, sums } = this
    const { levels } = evaluator
    for (let y = area.y; y < area.y + area.height; y++) {
      const first = evaluator.compiled.raster.cellAt(area.x, y)
      let total = (sums[first] = 0)
      for (let cell = first; cell < first + area.width; cell++) {
        sums[cell + 1] = total += evaluator.riseAt(levels[cell], dose)
      }
    }
  }

  private findBestInRow(y: number): void {
    const { gains } = this
    const { raster } = this.evaluator.compiled
    const first = raster.cellAt(0, y)
    let best = first
    for (let cell = first + 1; cell < first + raster.width; cell++) {
      if (gains[cell] > gains[best]) best = cell
    }
    this.bestInRow[y] = best
  }
}
