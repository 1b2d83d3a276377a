import { isOnMap, tileAt } from '#core/model/farm-map'
import { Pipette } from '@lucide/vue'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { usePaletteStore } from '../stores/palette'
import { ground, paints } from './paints'
import type { Tool } from './tool'

export const eyedropper: Tool = {
  id: 'eyedropper',
  label: 'Eyedropper',
  key: 'I',
  icon: Pipette,
  hint: 'Click a tile to paint with what is on it.',
  options: ['paint'],
  begin(point) {
    const { map, project } = useDocumentStore()
    if (!isOnMap(map, point)) return undefined
    const tile = tileAt(map, point)
    const palette = usePaletteStore()
    const paint = paints.findLast((one) => one.isOn(tile, project)) ?? ground
    palette.paintId = paint.id
    if (tile.crop || paint === ground) palette.soilId = tile.terrain
    if (tile.crop) palette.$patch({ cropId: tile.crop, light: tile.light })
    useEditorStore().pickTool('brush')
    return undefined
  },
}
