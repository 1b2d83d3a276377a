import { areaBetween, clipped, samePoint } from '#core/base/geometry'
import { withFarmArea, withFarmRoom } from '#core/model/farm-goals'
import { roomAt } from '#core/model/rooms'
import { Warehouse } from '@lucide/vue'
import type { Tool } from './tool'

export const farmAreaTool: Tool = {
  id: 'farmArea',
  label: 'Mark the Farm',
  key: 'J',
  icon: Warehouse,
  hint: 'Click inside a walled room, or drag over an area, to design a whole farm there.',
  options: [],
  begin(editor, start) {
    const { project } = editor
    let end = start
    return {
      moveTo(tile) {
        end = tile
        return samePoint(start, end)
          ? {}
          : { selection: clipped(areaBetween(start, end), project.map) }
      },
      finish() {
        const area = clipped(areaBetween(start, end), editor.project.map)
        if (area.width * area.height === 0) return
        if (!samePoint(start, end))
          editor.commit('Mark the farm', withFarmArea(editor.project, area))
        else if (roomAt(editor.project, start)) {
          editor.commit('Mark the farm', withFarmRoom(editor.project, start))
        } else editor.tell('That tile is not inside a walled room. Drag to mark an area.')
      },
    }
  },
}
