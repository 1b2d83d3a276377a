import type { AreaOfEffect } from '../area-of-effect'
import { lightRange } from '../lamplight'
import { traitsAt, type Land } from '../land'
import { DIAGONAL } from '../reach'
import type { Grid } from './grid'
import { runningTotals } from './runs'

/** Distances are whole hundredths of a tile, so that they add up exactly. */
const STRAIGHT = 100
const ASLANT = Math.round(DIAGONAL * STRAIGHT)

/** Where walls cut a lamp's light short. It is the quick twin of `litOffsets`. */
export class Shade {
  private readonly clear: Uint8Array
  private readonly wallTotals: Float64Array
  /** How much further the light could still go from each cell; 0 where it has not come. */
  private readonly light: Int32Array
  private readonly range: number
  private readonly span: number

  constructor(
    private readonly grid: Grid,
    land: Land,
    { reach, visits }: AreaOfEffect,
  ) {
    this.clear = grid.maskOf((index) => !traitsAt(land, index).blocksLight)
    this.wallTotals = runningTotals(grid.maskOf((index) => traitsAt(land, index).blocksLight))
    this.light = new Int32Array(grid.cells)
    this.range = lightRange(reach, visits) * STRAIGHT
    this.span = Math.floor(reach.radius)
  }

  isNearWall(site: number): boolean {
    const { span, wallTotals } = this
    for (let dy = -span; dy <= span; dy++) {
      const middle = site + dy * this.grid.stride
      if (wallTotals[middle + span + 1] > wallTotals[middle - span]) return true
    }
    return false
  }

  lit(site: number, offsets: Int32Array): Int32Array {
    const { clear, light } = this
    const { stride } = this.grid
    const frontier = [site]
    light[site] = this.range
    for (let at = 0; at < frontier.length; at++) {
      const from = frontier[at]
      if (light[from] <= STRAIGHT) continue
      for (let down = -stride; down <= stride; down += stride) {
        for (let across = -1; across <= 1; across++) {
          const to = from + down + across
          const isAslant = down !== 0 && across !== 0
          const left = light[from] - (isAslant ? ASLANT : STRAIGHT)
          if (left <= light[to] || !clear[to]) continue
          if (isAslant && !clear[from + down] && !clear[from + across]) continue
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
