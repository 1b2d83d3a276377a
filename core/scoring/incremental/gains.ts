import type { Point } from '../../base/geometry'
import { isOnMap } from '../../model/farm-map'
import type { Evaluation } from '../evaluation'
import { compile } from './compiled-problem'
import { evaluatorOf } from './evaluators'
import { GainMap } from './gain-map'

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
  const compiled = compile(evaluation, [{ building: buildingId, count: 1 }])
  const { raster, open, scale } = compiled
  const evaluator = evaluatorOf(compiled)
  return {
    at(site) {
      const cell = raster.cellAt(site.x, site.y)
      return isOnMap(raster, site) && open[cell] ? scale * evaluator.gainOfAdding(0, cell) : NaN
    },
    everywhere() {
      const map = new GainMap(evaluator, 0)
      map.refresh()
      const gains = new Float32Array(raster.width * raster.height)
      raster.eachTile((cell, index) => {
        const gain = map.gains[cell] > -Infinity ? scale * map.gains[cell] : 0
        gains[index] = open[cell] ? gain : NaN
      })
      return gains
    },
  }
}
