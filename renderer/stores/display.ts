import { heatmapKinds } from '#core/picture/heatmap-kinds'
import { themes, type Theme } from '#core/picture/theme'
import { usePreferredDark } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'

/** How the map is shown. */
export const useDisplayStore = defineStore('display', () => {
  const isDark = usePreferredDark()
  /** An id from `heatmapKinds`, or `none`. */
  const heatmapId = ref(heatmapKinds[0].id)
  const bestSpots = ref(false)
  const grid = ref(true)
  const rings = ref(false)
  const numbers = ref(true)
  const rulers = ref(true)

  const theme = computed<Theme>(() => (isDark.value ? themes.dark : themes.light))
  const heatmapKind = computed(() => heatmapKinds.find(({ id }) => id === heatmapId.value))

  function showHeatmap(id: string): void {
    heatmapId.value = id
    bestSpots.value = false
  }

  return {
    isDark,
    theme,
    heatmapId,
    heatmapKind,
    bestSpots,
    grid,
    rings,
    numbers,
    rulers,
    showHeatmap,
  }
})
