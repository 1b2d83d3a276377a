<script setup lang="ts">
import { formatPercent } from '#core/base/format'
import { heatmapKinds } from '#core/picture/heatmap-kinds'
import { useResizeObserver } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { bestSpots, fitFarm, detailToggles, zoomIn, zoomOut } from '../actions/view'
import ActionButton from '../controls/ActionButton.vue'
import SegmentedField from '../controls/SegmentedField.vue'
import { useDisplayStore } from '../stores/display'
import { useGoalStore } from '../stores/goal'
import { useSceneStore } from '../stores/scene'
import { useViewportStore } from '../stores/viewport'
import MapLegend from './MapLegend.vue'

const display = useDisplayStore()
const goal = useGoalStore()
const shown = useSceneStore()
const viewport = useViewportStore()

useResizeObserver(useTemplateRef<HTMLElement>('bottom'), ([{ contentRect }]) =>
  viewport.setLegendHeight(contentRect.height),
)

const zoom = computed(() => formatPercent(viewport.zoomLevel))
const choices = computed(() => [
  { id: 'none', label: 'Crops' },
  ...heatmapKinds.map((heatmap) => ({ id: heatmap.id, label: heatmap.label(goal.family) })),
])
</script>

<template>
  <div class="edge top">
    <SegmentedField
      class="floating"
      label="Heatmap"
      :choices="choices"
      :model-value="display.bestSpots ? '' : display.heatmapId"
      @update:model-value="display.showHeatmap"
    />
    <div class="floating">
      <ActionButton
        v-for="action in [bestSpots, ...detailToggles]"
        :key="action.id"
        :action="action"
      />
    </div>
  </div>
  <div ref="bottom" class="edge bottom">
    <MapLegend class="floating key" :scene="shown.content" />
    <div class="floating">
      <ActionButton :action="zoomOut" />
      <span class="zoom note" role="img" :aria-label="`Zoom ${zoom}`">{{ zoom }}</span>
      <ActionButton :action="zoomIn" />
      <ActionButton :action="fitFarm" />
    </div>
  </div>
</template>

<style scoped>
.edge {
  position: absolute;
  inset-inline: 8px;
  display: flex;
  justify-content: space-between;
  gap: 6px;
  pointer-events: none;
}
.top {
  top: 8px;
  container-type: inline-size;
}
.bottom {
  bottom: 8px;
  align-items: end;
}
.floating {
  display: flex;
  padding: 2px;
  border-radius: 8px;
  background: var(--panel);
  box-shadow: var(--lift);
  pointer-events: auto;
}
.zoom {
  width: 40px;
  font-variant-numeric: tabular-nums;
  line-height: 28px;
  text-align: center;
}
/* The grid, the rulers and the numbers are in the View menu too. */
@container (width < 600px) {
  .top :deep(.button:nth-of-type(n + 3)) {
    display: none;
  }
}
.key {
  padding: 7px 10px;
  pointer-events: none;
}
</style>
