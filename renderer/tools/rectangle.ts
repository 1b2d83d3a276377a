import { areaBetween } from '#core/base/geometry'
import { rectangle as tilesOf } from '#core/model/shapes'
import { Square } from '@lucide/vue'
import { dragged } from './painting'
import type { Tool } from './tool'

export const rectangle: Tool = {
  id: 'rectangle',
  label: 'Rectangle',
  key: 'R',
  icon: Square,
  hint: 'Drag from one corner to the opposite one.',
  options: ['paint'],
  begin: (start) => dragged('Rectangle', (end) => tilesOf(areaBetween(start, end))),
}
