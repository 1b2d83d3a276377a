<script setup lang="ts">
import type { Size } from '#core/base/geometry'
import { axisRoom, drawAxes } from '#core/picture/draw-axes'
import { drawMap } from '#core/picture/draw-map'
import { sceneOf } from '#core/picture/scene'
import { useResizeObserver } from '@vueuse/core'
import { computed, useTemplateRef, watch } from 'vue'
import { useDialogStore } from '../stores/dialogs'
import { useDisplayStore } from '../stores/display'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { useGestureStore } from '../stores/gesture'
import { useSceneStore } from '../stores/scene'
import { useViewportStore } from '../stores/viewport'
import { createCanvas } from './create-canvas'
import { useOverlay } from './overlay'
import { useDrawing } from './use-drawing'
import { useMapKeys } from './use-map-keys'
import { useMapPointer } from './use-map-pointer'

const doc = useDocumentStore()
const dialogs = useDialogStore()
const display = useDisplayStore()
const editor = useEditorStore()
const gesture = useGestureStore()
const shown = useSceneStore()
const viewport = useViewportStore()

const surface = useTemplateRef<HTMLElement>('surface')
const { isSpaceHeld } = useMapKeys(surface)
const { isPanning } = useMapPointer(surface, isSpaceHeld)
useResizeObserver(surface, ([entry]) => viewport.resize(entry.contentRect))

// Work on a document starts at its map, once any dialog has handed the focus back to its opener.
let focusedFor: symbol | undefined
watch(
  [() => doc.identity, () => dialogs.isAnyOpen],
  ([identity, isCovered]) => {
    if (isCovered || identity === focusedFor) return
    focusedFor = identity
    setTimeout(() => {
      if (!document.activeElement?.matches('input, select')) surface.value?.focus()
    })
  },
  { immediate: true },
)

const scene = computed(() => {
  const { evaluation, heatmap, theme, powerLines } = shown.content
  return { ...sceneOf(evaluation, heatmap, theme, createCanvas), powerLines }
})
const inset = computed(() => (display.rulers ? axisRoom : { left: 0, top: 0 }))
const size = (): Size => viewport.view
const outerSize = (): Size => ({
  width: viewport.view.width + inset.value.left,
  height: viewport.view.height + inset.value.top,
})

useDrawing(useTemplateRef<HTMLCanvasElement>('still'), size, (context) => {
  drawMap(context, scene.value, viewport.view, display)
})
useDrawing(useTemplateRef<HTMLCanvasElement>('overlay'), size, useOverlay())
useDrawing(useTemplateRef<HTMLCanvasElement>('rulers'), outerSize, (context) => {
  context.translate(inset.value.left, inset.value.top)
  drawAxes(context, doc.map, viewport.view, display.theme)
})

const cursor = computed(() => {
  if (isPanning.value) return 'grabbing'
  if (isSpaceHeld.value) return 'grab'
  if (!gesture.tool.pans) return 'crosshair'
  return gesture.isActive || editor.buildingAt(editor.hovered) ? 'move' : 'default'
})
</script>

<template>
  <div class="map-canvas">
    <canvas v-if="display.rulers" ref="rulers" aria-hidden="true" />
    <div class="frame" :style="{ left: `${inset.left}px`, top: `${inset.top}px` }">
      <div
        ref="surface"
        class="surface"
        role="application"
        aria-label="Map"
        aria-description="Arrows pan. Shift with an arrow moves the cursor. Enter starts and ends using the tool."
        tabindex="0"
        data-pane
        :style="{ cursor }"
        @contextmenu.prevent
      >
        <canvas ref="still" />
        <canvas ref="overlay" />
      </div>
      <slot />
    </div>
  </div>
</template>

<style scoped>
.map-canvas {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
  background: var(--panel);
}
.frame,
.surface,
canvas {
  position: absolute;
  inset: 0;
}
canvas {
  width: 100%;
  height: 100%;
}
.frame {
  outline: 1px solid var(--line);
}
.surface {
  background: var(--well);
  touch-action: none;
  outline: none;
}
.surface:focus-visible::after {
  content: '';
  position: absolute;
  inset: 0;
  border: 2px solid var(--accent);
  opacity: 0.6;
  pointer-events: none;
}
</style>
