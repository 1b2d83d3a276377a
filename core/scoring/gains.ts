import { isOnMap } from '../model/farm-map'
import type { Point } from '../base/geometry'
import { farmOf } from './incremental/farm'
import { fieldOf } from './incremental/fields'
import { GainMap } from './incremental/gain-map'
import type { Evaluation } from './evaluation'

/** Each gain is NaN where nothing can be built. */
export interface Gains {
  /** Looks only at the tiles in reach. */
  at(site: Point): number
  /** For each tile of the map, by index. */
  everywhere(): Float32Array
}

/**
 * The exact change in score from one more building of the planned family. For `fewest` it is the
 * number of dry crops that the building would serve.
 */
export function gainsOf(evaluation: Evaluation, buildingId: string): Gains {
  const farm = farmOf(evaluation, [{ building: buildingId, count: 1 }])
  const { grid, open, scale } = farm
  const field = fieldOf(farm)
  return {
    at(site) {
      const cell = grid.cellAt(site.x, site.y)
      return isOnMap(grid, site) && open[cell] ? scale * field.gainOfAdding(0, cell) : NaN
    },
    everywhere() {
      const map = new GainMap(field, 0)
      map.refresh()
      const gains = new Float32Array(grid.width * grid.height)
      grid.eachTile((cell, index) => {
        const gain = map.gains[cell] > -Infinity ? scale * map.gains[cell] : 0
        gains[index] = open[cell] ? gain : NaN
      })
      return gains
    },
  }
}
