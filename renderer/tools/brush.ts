import { Brush } from '@lucide/vue'
import { chosenTileEdit, freehand } from './painting'
import type { Tool } from './tool'

export const brush: Tool = {
  id: 'brush',
  label: 'Brush',
  key: 'B',
  icon: Brush,
  hint: 'Drag to paint. Escape cancels a stroke.',
  options: ['size', 'paint'],
  begin: (tile) => freehand('Brush', tile, chosenTileEdit()),
}
