import { areaBetween } from '#core/base/geometry'
import { ellipse as tilesOf } from '#core/model/shapes'
import { Circle } from '@lucide/vue'
import { dragged } from './painting'
import type { Tool } from './tool'

export const ellipse: Tool = {
  id: 'ellipse',
  label: 'Ellipse',
  key: 'O',
  icon: Circle,
  hint: 'Drag from one corner to the opposite one.',
  options: ['paint'],
  begin: (start) => dragged('Ellipse', (end) => tilesOf(areaBetween(start, end))),
}
