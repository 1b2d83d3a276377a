import { samePoint, type Point } from '#core/base/geometry'
import { withHandPlacements } from '#core/model/designs'
import { isOnMap } from '#core/model/farm-map'
import type { Placement } from '#core/model/placement'
import type { Evaluation } from '#core/scoring/evaluation'
import { placementRefusal } from '#core/scoring/validity/checks'
import { evaluationWithout } from '#core/scoring/validity/moving'
import { Droplets, MousePointer2 } from '@lucide/vue'
import type { Editor, Gesture, Tool } from './tool'

export const pointerTool: Tool = {
  id: 'pointer',
  label: 'Move',
  key: 'V',
  icon: MousePointer2,
  hint: 'Drag a building to move it, or the ground to pan.',
  options: [],
  pans: true,
  begin(editor, tile) {
    const building = editor.buildingAt(tile)
    editor.selectBuilding(building)
    return building && dragging(editor, building, tile)
  },
}

export const placeTool: Tool = {
  id: 'place',
  label: 'Place',
  key: 'N',
  icon: Droplets,
  hint: 'Click to place a building. Right-click one to remove it.',
  options: ['building'],
  begin(editor, tile) {
    if (editor.buildingAt(tile)) return pointerTool.begin(editor, tile)
    if (!isOnMap(editor.project.map, tile)) return undefined
    const placed = editor.palette.placementAt(tile)
    const refusal = placementRefusal(editor.evaluation, placed)
    if (refusal) {
      editor.tell(`Nothing can be built there: ${refusal}.`)
      return undefined
    }
    const placements = [...editor.placements, placed]
    editor.commit('Place a building', withHandPlacements(editor.project, placements))
    editor.selectBuilding(tile)
    return undefined
  },
}

/** The building follows the pointer, and waits on the last free tile while that crosses a wall. */
function dragging(editor: Editor, building: Placement, held: Point): Gesture {
  const { placements: before } = editor
  // Moved, it is no longer the one that stands in the game.
  const { inGame, ...copy } = building
  let others: Evaluation | undefined
  let moved = building
  let placements = before
  return {
    moveTo(tile) {
      const isHome = samePoint(tile, held)
      const wanted = { ...copy, x: building.x + tile.x - held.x, y: building.y + tile.y - held.y }
      if (
        isHome ||
        !placementRefusal(
          (others ??= evaluationWithout(editor.evaluation.problem, building)),
          wanted,
        )
      ) {
        moved = isHome ? building : wanted
        placements = isHome ? before : before.map((one) => (one === building ? moved : one))
      }
      return placements === before ? {} : { placements }
    },
    finish() {
      if (moved === building) return
      editor.commit('Move a building', withHandPlacements(editor.project, placements))
      editor.selectBuilding(moved)
    },
  }
}
