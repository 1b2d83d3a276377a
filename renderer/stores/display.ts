import { heatmaps } from '#core/picture/heatmaps'
import { themes, type Theme } from '#core/picture/theme'
import { usePreferredDark } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'

/** How the map is shown. */
export const useDisplayStore = defineStore('display', () => {
  const isDark = usePreferredDark()
  /** An id from `heatmaps`, or `none`. */
  const heatmapId = ref(heatmaps[0].id)
  const bestSpots = ref(false)
  const grid = ref(true)
  const rings = ref(false)
  const numbers = ref(true)
  const rulers = ref(true)

  const theme = computed<Theme>(() => (isDark.value ? themes.dark : themes.light))
  const heatmap = computed(() => heatmaps.find(({ id }) => id === heatmapId.value))

  function showHeatmap(id: string): void {
    heatmapId.value = id
    bestSpots.value = false
  }

  return { isDark, theme, heatmapId, heatmap, bestSpots, grid, rings, numbers, rulers, showHeatmap }
})
