import { heatmapKinds } from '#core/picture/heatmap-kinds'
import { themes, type Theme } from '#core/picture/theme'
import { usePreferredDark } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, reactive, ref, toRefs, watch } from 'vue'
import type { ViewSettings } from '../../electron/ipc/bridge'
import { ask } from './desktop'
import { useDocumentStore } from './document'

/** How the map is shown. */
export const useDisplayStore = defineStore('display', () => {
  const doc = useDocumentStore()

  const kept = reactive<ViewSettings>({
    themeSource: 'system',
    heatmapId: heatmapKinds[0].id,
    grid: true,
    rings: false,
    numbers: true,
    rulers: true,
  })
  /** A question about one layout, so it outlasts neither the document nor the window. */
  const bestSpots = ref(false)
  watch(
    () => doc.identity,
    () => (bestSpots.value = false),
    { flush: 'sync' },
  )

  // The main process applies `themeSource`, so that menus and file dialogs follow it too.
  const isDark = usePreferredDark()
  const theme = computed<Theme>(() => (isDark.value ? themes.dark : themes.light))
  const heatmapKind = computed(() => heatmapKinds.find(({ id }) => id === kept.heatmapId))

  /** Takes up the last start's settings, and keeps each change from then on. */
  async function restore(): Promise<void> {
    Object.assign(kept, await ask('viewSettings'))
    if (!heatmapKind.value) kept.heatmapId = 'none'
    watch(kept, () => ask('setViewSettings', { ...kept }))
  }

  function showHeatmap(id: string): void {
    kept.heatmapId = id
    bestSpots.value = false
  }

  return { ...toRefs(kept), isDark, theme, heatmapKind, bestSpots, restore, showHeatmap }
})
