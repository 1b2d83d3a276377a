import { InputError } from '#core/base/input-error'
import { withDesignChanged, withHandPlacements } from '#core/model/designs'
import type { Placement } from '#core/model/placement'
import { turned } from '#core/scoring/validity/moving'
import { defineStore } from 'pinia'
import { useDocumentStore } from './document'
import { useEditorStore } from './editor'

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

  function replace(label: string, old: Placement, placement: Placement): void {
    const placements = doc.placements.map((one) => (one === old ? placement : one))
    doc.commit(label, withHandPlacements(doc.project, placements))
    useEditorStore().selectBuilding(placement)
  }

  function turn(building: Placement): void {
    const placement = turned(doc.problem, building)
    if (!placement)
      throw new InputError('There is no room to turn it. Move it, or what is beside it.')
    replace('Turn a building', building, placement)
  }

  function sow(planter: Placement, crop: string): void {
    replace('Change a crop', planter, { ...planter, crop })
  }

  return { remove, togglePin, turn, sow }
})
