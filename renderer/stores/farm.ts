import { affectsHarvest } from '#core/game/buildings'
import {
  areaRoundFields,
  withFarmArea,
  withFarmBegun,
  withFarmRoofed,
} from '#core/model/farm-goals'
import type { FarmGoal } from '#core/model/goal'
import { canHold, isPlanter } from '#core/model/planters'
import { markedTiles } from '#core/model/rooms'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useDocumentStore } from './document'
import { useGoalStore } from './goal'

/** Editing the goal of a whole farm. */
export const useFarmStore = defineStore('farm', () => {
  const doc = useDocumentStore()
  const wholeGoal = useGoalStore()

  const goal = computed(() => doc.goal.farm)
  const buildings = computed(() =>
    doc.gameData.buildings.filter((one) => affectsHarvest(one) && !one.importOnly),
  )
  const planters = computed(() =>
    buildings.value.filter((one) => isPlanter(one) && goal.value?.use.includes(one.id)),
  )
  /** The goal's own is always among them, so that a list can show it. */
  const crops = computed(() =>
    doc.gameData.crops.filter(
      (crop) => crop.id === goal.value?.crop || planters.value.every((one) => canHold(one, crop)),
    ),
  )

  /** 1 for each tile that new buildings may take. None where they may go anywhere. */
  const marked = computed(() => {
    const farm = goal.value
    return farm && (farm.area ?? farm.room) ? markedTiles(doc.project, farm) : undefined
  })
  const markedCount = computed(() => marked.value?.reduce((sum, one) => sum + one, 0) ?? 0)
  const isRoofed = computed(() => {
    const { tiles, legend } = doc.map
    const isOpen = (isMarked: number, index: number): boolean =>
      isMarked === 1 && legend[tiles[index]].light === 'daylight'
    return markedCount.value > 0 && !marked.value?.some(isOpen)
  })
  const fields = computed(() => areaRoundFields(doc.project))

  function begin(): void {
    if (!goal.value) doc.commit('Design a farm', withFarmBegun(doc.project))
  }

  function leave(): void {
    const { farm, tended, ...others } = doc.goal
    wholeGoal.replace(others)
  }

  function change(changed: Partial<FarmGoal>): void {
    if (goal.value) wholeGoal.change({ farm: { ...goal.value, ...changed } })
  }

  function toggle(id: string): void {
    const use = goal.value?.use ?? []
    change({ use: use.includes(id) ? use.filter((one) => one !== id) : [...use, id] })
  }

  function setTended(isTended: boolean): void {
    const { tended, ...others } = doc.goal
    wholeGoal.replace(isTended ? { ...others, tended: true } : others)
  }

  function markArea(area: FarmGoal['area']): void {
    doc.commit('Mark the farm', withFarmArea(doc.project, area))
  }

  function setRoofed(roofed: boolean): void {
    doc.commit(roofed ? 'Add a roof' : 'Remove a roof', withFarmRoofed(doc.project, roofed))
  }

  return {
    ...{ goal, buildings, planters, crops, marked, markedCount, isRoofed, fields },
    ...{ begin, leave, change, toggle, setTended, markArea, setRoofed },
  }
})
