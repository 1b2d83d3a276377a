import {
  areaBetween,
  areaCentredOn,
  clipped,
  contains,
  keptOn,
  samePoint,
  type Area,
  type Point,
} from '#core/base/geometry'
import { fragmentOf } from '#core/model/map-fragment'
import { SquareDashed } from '@lucide/vue'
import type { Editor, Gesture, Tool } from './tool'

export const selectTool: Tool = {
  id: 'select',
  label: 'Select',
  key: 'M',
  icon: SquareDashed,
  hint: 'Drag to select tiles, then drag the selection to move them.',
  options: ['selection'],
  begin(editor, tile) {
    const { pendingPaste, selection } = editor
    if (pendingPaste) {
      editor.put('Paste', pendingPaste, areaCentredOn(tile, pendingPaste.map))
      return undefined
    }
    const isInside = selection && contains(selection, tile)
    return isInside ? moving(editor, selection, tile) : selecting(editor, tile)
  },
}

function selecting(editor: Editor, start: Point): Gesture {
  let selection: Area | undefined
  return {
    moveTo(tile) {
      const area = clipped(areaBetween(start, tile), editor.project.map)
      // A click that goes nowhere selects nothing.
      const isClick = !selection && samePoint(start, tile)
      selection = isClick || area.width * area.height === 0 ? undefined : area
      return { selection }
    },
    finish: () => editor.selectArea(selection),
  }
}

function moving(editor: Editor, from: Area, start: Point): Gesture {
  const { project } = editor
  const fragment = fragmentOf(project, from)
  let to = from
  return {
    moveTo({ x, y }) {
      to = keptOn(project.map, { ...from, x: from.x + x - start.x, y: from.y + y - start.y })
      return { selection: to, carried: { fragment, corner: to } }
    },
    finish() {
      if (!samePoint(from, to)) editor.put('Move tiles', fragment, to, from)
    },
  }
}
