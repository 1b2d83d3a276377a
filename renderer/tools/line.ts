import { stroke } from '#core/model/shapes'
import { Slash } from '@lucide/vue'
import { usePaletteStore } from '../stores/palette'
import { dragged } from './painting'
import type { Tool } from './tool'

export const line: Tool = {
  id: 'line',
  label: 'Line',
  key: 'L',
  icon: Slash,
  hint: 'Drag from one end to the other.',
  options: ['size', 'paint'],
  begin: (start) => dragged('Line', (end) => stroke(start, end, usePaletteStore().brushSize)),
}
