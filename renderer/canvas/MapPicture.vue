<script setup lang="ts">
import type { Area, Point, Size } from '#core/base/geometry'
import { buildingBoxes } from '#core/picture/draw-buildings'
import { drawMap } from '#core/picture/draw-map'
import { drawAnchor } from '#core/picture/draw-tags'
import type { Heatmap } from '#core/picture/heatmap'
import { sceneOf } from '#core/picture/scene'
import { tileUnder, viewFitting } from '#core/picture/view'
import type { Evaluation } from '#core/scoring/evaluation'
import { useElementSize } from '@vueuse/core'
import { computed, reactive, useTemplateRef } from 'vue'
import { useDisplayStore } from '../stores/display'
import { createCanvas } from './create-canvas'
import MapLegend from './MapLegend.vue'
import { useDrawing } from './use-drawing'

const props = defineProps<{
  label: string
  evaluation: Evaluation
  area: Area
  heatmap?: Heatmap
  anchor?: Point
  anchorLabel?: string
  legend?: boolean
  /** The area is cut to the picture's shape, in place of leaving bands beside it. */
  fills?: boolean
}>()
const emit = defineEmits<{ pick: [tile: Point] }>()

const display = useDisplayStore()
const canvas = useTemplateRef<HTMLCanvasElement>('canvas')
const size = reactive(useElementSize(canvas))
const scene = computed(() => sceneOf(props.evaluation, props.heatmap, display.theme, createCanvas))
const view = computed(() =>
  viewFitting(props.fills ? cutTo(size, props.area) : props.area, size, 0, 24),
)

function pick({ offsetX: left, offsetY: top }: MouseEvent): void {
  emit('pick', tileUnder(view.value, { left, top }))
}

useDrawing(
  canvas,
  () => size,
  (context) => {
    drawMap(context, scene.value, view.value, { grid: false, rings: false, numbers: false })
    if (!props.anchor) return
    const buildings = buildingBoxes(scene.value, view.value)
    drawAnchor(context, display.theme, view.value, props.anchor, buildings, props.anchorLabel)
  },
)

function cutTo({ width, height }: Size, area: Area): Area {
  const scale = Math.max(width / area.width, height / area.height, Number.MIN_VALUE)
  const [across, down] = [width / scale || 1, height / scale || 1]
  return {
    x: area.x + (area.width - across) / 2,
    y: area.y + (area.height - down) / 2,
    width: across,
    height: down,
  }
}
</script>

<template>
  <div class="map-picture">
    <div class="well"><canvas ref="canvas" role="img" :aria-label="label" @click="pick" /></div>
    <MapLegend v-if="legend" :scene="scene" heatmap-only />
  </div>
</template>

<style scoped>
.map-picture {
  display: flex;
  flex-direction: column;
  gap: 8px;
}
.well {
  position: relative;
  flex: 1;
  overflow: hidden;
  border-radius: var(--radius);
  background: var(--well);
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>
