import type { Size } from '../base/geometry'
import { noBuildEdgeWidth, noZoneEdgeWidth } from '../game/map-rules'
import { gamePointOf, pointOf, withTilesChanged, type FarmMap } from './farm-map'

/** Marks the tiles that are too near the edge of the game's map, or beyond it. */
export function withEdgeMarked(map: FarmMap, gameSize: Size, buildsToEdge = false): FarmMap {
  const { origin } = map
  if (!origin) return map
  const [noBuild, noZone] = [new Array<number>(), new Array<number>()]
  for (let index = 0; index < map.tiles.length; index++) {
    const { x, z } = gamePointOf(origin, pointOf(map, index))
    const distance = Math.min(x, z, gameSize.width - 1 - x, gameSize.height - 1 - z)
    if (distance < (buildsToEdge ? 0 : noBuildEdgeWidth)) noBuild.push(index)
    if (distance < noZoneEdgeWidth) noZone.push(index)
  }
  const marked = (base: FarmMap, indexes: number[], fact: 'noBuildEdge' | 'noZoneEdge'): FarmMap =>
    withTilesChanged(base, indexes, (tile) => ({ ...tile, saved: { ...tile.saved, [fact]: true } }))
  return marked(marked(map, noBuild, 'noBuildEdge'), noZone, 'noZoneEdge')
}
