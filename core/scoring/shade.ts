import type { AreaOfEffect } from './area-of-effect'
import { lightRange } from './lamplight'
import { traitsAt, type Land } from './land'
import { prefixSums } from './prefix-sums'
import type { Raster } from './raster'
import { DIAGONAL } from './reach'

/** Distances are whole hundredths of a tile, so that they add up exactly. */
const STRAIGHT_STEP = 100
const DIAGONAL_STEP = Math.round(DIAGONAL * STRAIGHT_STEP)

/** Where walls cut a lamp's light short. It is the quick twin of `litOffsets`. */
export class Shade {
  private readonly clear: Uint8Array
  private readonly wallSums: Float64Array
  /** How much further the light could still go from each cell; 0 where it has not come. */
  private readonly light: Int32Array
  private readonly range: number
  private readonly span: number

  constructor(
    private readonly raster: Raster,
    land: Land,
    { reach, visits }: AreaOfEffect,
  ) {
    this.clear = raster.maskOf((index) => !traitsAt(land, index).blocksLight)
    this.wallSums = prefixSums(raster.maskOf((index) => traitsAt(land, index).blocksLight))
    this.light = new Int32Array(raster.cellCount)
    this.range = lightRange(reach, visits) * STRAIGHT_STEP
    this.span = Math.floor(reach.radius)
  }

  isNearWall(site: number): boolean {
    const { span, wallSums } = this
    for (let dy = -span; dy <= span; dy++) {
      const middle = site + dy * this.raster.rowLength
      if (wallSums[middle + span + 1] > wallSums[middle - span]) return true
    }
    return false
  }

  lit(site: number, offsets: Int32Array): Int32Array {
    const { clear, light } = this
    const { rowLength } = this.raster
    const frontier = [site]
    light[site] = this.range
    for (let at = 0; at < frontier.length; at++) {
      const from = frontier[at]
      if (light[from] <= STRAIGHT_STEP) continue
      for (let down = -rowLength; down <= rowLength; down += rowLength) {
        for (let across = -1; across <= 1; across++) {
          const to = from + down + across
          const isDiagonal = down !== 0 && across !== 0
          const left = light[from] - (isDiagonal ? DIAGONAL_STEP : STRAIGHT_STEP)
          if (left <= light[to] || !clear[to]) continue
          if (isDiagonal && !clear[from + down] && !clear[from + across]) continue
          light[to] = left
          frontier.push(to)
        }
      }
    }
    const lit = offsets.filter((offset) => light[site + offset] > 0)
    for (const cell of frontier) light[cell] = 0
    return lit
  }
}
