<script setup lang="ts">
import { toolActions } from '../actions/drawing'
import { copy, cropMap, cut, paste, remove, resizeMap, transforms } from '../actions/edit'
import ActionButton from '../controls/ActionButton.vue'
import SelectField from '../controls/SelectField.vue'
import { useEditorStore } from '../stores/editor'
import { useGestureStore } from '../stores/gesture'
import { useGoalStore } from '../stores/goal'
import { largestBrush, usePaletteStore } from '../stores/palette'
import PaintPanel from './PaintPanel.vue'
import SelectedBuilding from './SelectedBuilding.vue'

const editor = useEditorStore()
const gesture = useGestureStore()
const goal = useGoalStore()
const palette = usePaletteStore()
</script>

<template>
  <section class="section stack">
    <div class="buttons" role="group" aria-label="Tool">
      <ActionButton v-for="action in toolActions" :key="action.id" :action="action" />
    </div>
    <p class="note hint">
      <strong>{{ gesture.tool.label }}.</strong>
      {{
        editor.pendingPaste
          ? 'Click to put down what you pasted. Escape drops it.'
          : gesture.tool.hint
      }}
    </p>
    <label v-if="gesture.tool.options.includes('size')" class="row">
      Size
      <input
        v-model.number="palette.brushSize"
        class="grow"
        type="range"
        aria-label="Brush size"
        min="1"
        :max="largestBrush"
      />
      <span class="size">{{ palette.brushSize }}</span>
    </label>
    <SelectField
      v-if="gesture.tool.options.includes('building')"
      label="Building to place"
      :choices="goal.buildings"
      :model-value="palette.building"
      @update:model-value="palette.buildingId = $event"
    />
    <div
      v-if="gesture.tool.options.includes('selection')"
      class="buttons"
      role="group"
      aria-label="Selection"
    >
      <ActionButton
        v-for="action in [cut, copy, paste, remove, cropMap, ...transforms, resizeMap]"
        :key="action.id"
        :action="action"
      />
    </div>
  </section>
  <PaintPanel />
  <SelectedBuilding v-if="editor.selectedBuilding" :building="editor.selectedBuilding" />
</template>

<style scoped>
.buttons {
  display: grid;
  grid-template-columns: repeat(5, 28px);
  justify-content: space-between;
  row-gap: 4px;
}
.hint strong {
  color: var(--ink);
}
.hint {
  min-height: 68px;
}
.size {
  width: 18px;
  text-align: right;
}
</style>
