import { Eraser } from '@lucide/vue'
import { useDisplayStore } from '../stores/display'
import { usePaletteStore } from '../stores/palette'
import { freehand } from './painting'
import { ground } from './paints'
import type { Tool } from './tool'

export const eraser: Tool = {
  id: 'eraser',
  label: 'Eraser',
  key: 'E',
  icon: Eraser,
  hint: 'Leaves open ground. With Protected or Target chosen, it takes off only that mark.',
  options: ['size', 'paint'],
  begin(start) {
    const { paint, planting } = usePaletteStore()
    return freehand('Erase', start, {
      colour: useDisplayStore().theme.terrains.soil,
      change: (tile) =>
        paint.erase?.(tile) ?? {
          ...ground.apply(tile, { ...planting, soil: undefined }),
          protected: false,
          target: false,
        },
    })
  },
}
