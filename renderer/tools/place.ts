import { withHandPlacements } from '#core/model/designs'
import { isOnMap } from '#core/model/farm-map'
import { siteRefusal } from '#core/scoring/checks'
import { evaluate } from '#core/scoring/evaluation'
import { Droplets } from '@lucide/vue'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { useNoticeStore } from '../stores/notices'
import { usePaletteStore } from '../stores/palette'
import { carrying } from './pointer'
import type { Tool } from './tool'

export const place: Tool = {
  id: 'place',
  label: 'Place',
  key: 'N',
  icon: Droplets,
  hint: 'Click to place a building. Right-click one to remove it.',
  options: ['building'],
  begin(tile) {
    const doc = useDocumentStore()
    const editor = useEditorStore()
    const standing = editor.buildingAt(tile)
    if (standing) return carrying(standing)
    if (!isOnMap(doc.map, tile)) return undefined
    const refusal = siteRefusal(evaluate({ ...doc.problem, placements: [] }), tile)
    if (refusal) {
      useNoticeStore().tell(`Nothing can be built there: ${refusal}.`)
      return undefined
    }
    const placed = { building: usePaletteStore().building, ...tile, pinned: false }
    doc.commit('Place a building', withHandPlacements(doc.project, [...doc.placements, placed]))
    editor.deselect()
    editor.selectedSite = tile
    return undefined
  },
}
