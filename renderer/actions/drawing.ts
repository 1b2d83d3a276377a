import { useEditorStore } from '../stores/editor'
import { useGestureStore } from '../stores/gesture'
import { usePaletteStore } from '../stores/palette'
import { paints } from '../tools/paints'
import { tools } from '../tools/tools'
import type { Action } from './action'

export const toolActions: readonly Action[] = tools.map(({ id, label, icon, key }) => ({
  id: `tool.${id}`,
  label,
  icon,
  keys: [key],
  checked: () => useEditorStore().toolId === id,
  run: () => useEditorStore().pickTool(id),
}))

export const paintActions: readonly Action[] = paints.map(({ id, label }, index) => ({
  id: `paint.${id}`,
  label,
  keys: [`${index + 1}`],
  checked: () =>
    usePaletteStore().paintId === id && useGestureStore().tool.options.includes('paint'),
  run() {
    usePaletteStore().paintId = id
    if (!useGestureStore().tool.options.includes('paint')) useEditorStore().pickTool('brush')
  },
}))

export const brushActions: readonly Action[] = [
  {
    id: 'brush.smaller',
    label: 'Smaller Brush',
    keys: ['['],
    run: () => usePaletteStore().resizeBrush(-1),
  },
  {
    id: 'brush.larger',
    label: 'Larger Brush',
    keys: [']'],
    run: () => usePaletteStore().resizeBrush(1),
  },
]

export const cancel: Action = {
  id: 'drawing.cancel',
  label: 'Cancel or Deselect',
  keys: ['Escape'],
  run() {
    const gesture = useGestureStore()
    if (gesture.isActive) gesture.cancel()
    else useEditorStore().deselect()
  },
}
