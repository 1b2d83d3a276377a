import { rowOf } from '#core/base/lookup'
import { starterGameData } from '#core/game/built-in'
import { withDefsFrom } from '#core/game/game-data'
import { riceField, type Light, type Tile } from '#core/model/tile'
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { ground, paints, type Paint, type Planting } from '../tools/paints'
import { useDocumentStore } from './document'
import { useGoalStore } from './goal'

export const largestBrush = 50

/** What the drawing tools put on the map. */
export const usePaletteStore = defineStore('palette', () => {
  const doc = useDocumentStore()
  const goal = useGoalStore()

  const paintId = ref('crop')
  const brushSize = ref(3)
  const cropId = ref(riceField.crop)
  /** Empty keeps the soil that is there. */
  const soilId = ref('')
  const light = ref<Light>('daylight')
  const buildingId = ref<string>()

  /** With every row that a paint may name, which a file written by hand could lack. */
  const gameData = computed(() => withDefsFrom(doc.gameData, starterGameData()))
  const paint = computed(() => rowOf(paints, paintId.value, 'paint'))
  // Choices outlast the document that they were made in, so each falls back if it is gone.
  const planting = computed<Planting>(() => ({
    gameData: gameData.value,
    conditions: doc.conditions,
    crop: gameData.value.crops.find(({ id }) => id === cropId.value) ?? gameData.value.crops[0],
    soil: gameData.value.terrains.find(({ id }) => id === soilId.value),
    light: light.value,
  }))
  const building = computed(
    () =>
      goal.buildings.find(({ id }) => id === buildingId.value)?.id ?? doc.goal.quota[0].building,
  )

  function resizeBrush(step: number): void {
    brushSize.value = Math.min(Math.max(brushSize.value + step, 1), largestBrush)
  }

  function takeUp(found: Paint, tile: Tile): void {
    paintId.value = found.id
    if (tile.crop || found === ground) soilId.value = tile.terrain
    if (tile.crop) [cropId.value, light.value] = [tile.crop, tile.light]
  }

  return {
    ...{ paintId, brushSize, cropId, soilId, light, buildingId },
    ...{ gameData, paint, planting, building, resizeBrush, takeUp },
  }
})
