import { samePoint } from '#core/base/geometry'
import { withHandPlacements } from '#core/model/designs'
import type { Placement } from '#core/model/placement'
import { siteRefusal } from '#core/scoring/checks'
import { MousePointer2 } from '@lucide/vue'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { useSceneStore } from '../stores/scene'
import type { Gesture, Tool } from './tool'

export const pointer: Tool = {
  id: 'pointer',
  label: 'Move',
  key: 'V',
  icon: MousePointer2,
  hint: 'Drag a building to move it, or the ground to move the map. Scroll to zoom.',
  options: [],
  pans: true,
  begin(tile) {
    const editor = useEditorStore()
    const building = editor.buildingAt(tile)
    editor.deselect()
    return building && carrying(building)
  },
}

/** The building follows the pointer, and waits on the last free tile while that crosses a wall. */
export function carrying(building: Placement): Gesture {
  const doc = useDocumentStore()
  const editor = useEditorStore()
  const { evaluation } = useSceneStore()
  const before = doc.placements
  let carried = building
  let placements = before
  editor.selectedSite = building
  return {
    moveTo(tile) {
      const isHome = samePoint(tile, building)
      if (isHome || !siteRefusal(evaluation, tile)) {
        // Moved, it is no longer the one that stands in the game.
        carried = isHome
          ? building
          : { building: building.building, pinned: building.pinned, ...tile }
        placements = isHome ? before : before.map((one) => (one === building ? carried : one))
      }
      return placements === before ? {} : { placements }
    },
    finish() {
      if (carried === building) return
      doc.commit('Move a building', withHandPlacements(doc.project, placements))
      editor.selectedSite = carried
    },
  }
}
