import { isOnMap } from '#core/model/farm-map'
import { flood } from '#core/model/shapes'
import { TileSet } from '#core/model/tile-set'
import { PaintBucket } from '@lucide/vue'
import { useDocumentStore } from '../stores/document'
import { applyTileEdit, chosenTileEdit } from './painting'
import type { Tool } from './tool'

export const fill: Tool = {
  id: 'fill',
  label: 'Fill',
  key: 'F',
  icon: PaintBucket,
  hint: 'Click to paint a tile and all like it that join it.',
  options: ['paint'],
  begin(tile) {
    const { map } = useDocumentStore()
    if (isOnMap(map, tile))
      applyTileEdit('Fill', new TileSet(map).addAll(flood(map, tile)), chosenTileEdit())
    return undefined
  },
}
