import { fragmentOf } from '#core/model/map-fragment'
import {
  areaBetween,
  clipped,
  contains,
  keptOn,
  samePoint,
  type Area,
  type Point,
} from '#core/base/geometry'
import { SquareDashed } from '@lucide/vue'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { areaCentredOn, useSelectionStore } from '../stores/selection'
import type { Gesture, Tool } from './tool'

export const select: Tool = {
  id: 'select',
  label: 'Select',
  key: 'M',
  icon: SquareDashed,
  hint: 'Drag to select tiles, then drag the selection to move them.',
  options: ['selection'],
  begin(tile) {
    const { pendingPaste, selection } = useEditorStore()
    if (!pendingPaste)
      return selection && contains(selection, tile) ? moving(selection, tile) : marking(tile)
    useSelectionStore().put('Paste', pendingPaste, areaCentredOn(tile, pendingPaste.map))
    return undefined
  },
}

function marking(start: Point): Gesture {
  const editor = useEditorStore()
  let selection: Area | undefined
  return {
    moveTo(tile) {
      const area = clipped(areaBetween(start, tile), useDocumentStore().map)
      // A click that goes nowhere selects nothing.
      const isClick = !selection && samePoint(start, tile)
      selection = isClick || area.width * area.height === 0 ? undefined : area
      return { selection }
    },
    finish() {
      editor.deselect()
      editor.selection = selection
    },
  }
}

function moving(from: Area, grip: Point): Gesture {
  const { project } = useDocumentStore()
  const fragment = fragmentOf(project, from)
  let to = from
  return {
    moveTo({ x, y }) {
      to = keptOn(project.map, { ...from, x: from.x + x - grip.x, y: from.y + y - grip.y })
      return { selection: to, carried: { fragment, corner: to } }
    },
    finish() {
      if (!samePoint(from, to)) useSelectionStore().put('Move tiles', fragment, to, from)
    },
  }
}
