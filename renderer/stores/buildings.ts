import { withDesignChanged, withHandPlacements } from '#core/model/designs'
import type { Placement } from '#core/model/placement'
import { defineStore } from 'pinia'
import { useDocumentStore } from './document'

/** Edits to buildings that are already placed. */
export const useBuildingStore = defineStore('buildings', () => {
  const doc = useDocumentStore()

  function remove(label: string, isGone: (placement: Placement) => boolean): void {
    const staying = doc.placements.filter((one) => !isGone(one))
    doc.commit(label, withHandPlacements(doc.project, staying))
  }

  function togglePin(building: Placement): void {
    const { project, design } = doc
    const pinned = !building.pinned
    const placements = design.placements.map((one) => (one === building ? { ...one, pinned } : one))
    // A run leaves a pinned building alone, so pinning gives it nothing more to destroy.
    const byHand = design.byHand || !pinned
    const next = withDesignChanged(project, project.activeDesign, { placements, byHand })
    doc.commit(pinned ? 'Pin' : 'Unpin', next)
  }

  return { remove, togglePin }
})
