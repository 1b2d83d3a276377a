<script setup lang="ts">
import { capitalized } from '#core/base/format'
import { isEnabled } from '../actions/action'
import { toolActions } from '../actions/drawing'
import { copy, cropMap, cut, paste, remove, resizeMap, transforms, turn } from '../actions/edit'
import ActionButton from '../controls/ActionButton.vue'
import FormField from '../controls/FormField.vue'
import SelectField from '../controls/SelectField.vue'
import { useEditorStore } from '../stores/editor'
import { useGestureStore } from '../stores/gesture'
import { largestBrush, usePaletteStore } from '../stores/palette'
import { sides } from '../tools/tool'
import PaintPanel from './PaintPanel.vue'
import SelectedArea from './SelectedArea.vue'
import SelectedBuilding from './SelectedBuilding.vue'

const doors = ([...sides, 'none'] as const).map((id) => ({ id, label: capitalized(id) }))

const editor = useEditorStore()
const gesture = useGestureStore()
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
      :choices="palette.buildings"
      :model-value="palette.building"
      @update:model-value="palette.buildingId = $event"
    />
    <ActionButton
      v-if="gesture.tool.options.includes('building') && isEnabled(turn)"
      :action="turn"
      text="Turn"
    />
    <template v-if="gesture.tool.options.includes('room')">
      <FormField v-slot="{ label }" label="Door">
        <SelectField v-model="palette.door" :label="label" :choices="doors" />
      </FormField>
      <FormField label="Roof"><input v-model="palette.hasRoof" type="checkbox" /></FormField>
    </template>
    <div
      v-if="gesture.tool.options.includes('selection')"
      class="buttons"
      role="group"
      aria-label="Edit the selection"
    >
      <ActionButton
        v-for="action in [cut, copy, paste, remove, cropMap, ...transforms, resizeMap]"
        :key="action.id"
        :action="action"
      />
    </div>
  </section>
  <SelectedArea v-if="editor.selection" :area="editor.selection" />
  <SelectedBuilding v-if="editor.selectedBuilding" :building="editor.selectedBuilding" />
  <PaintPanel />
</template>

<style scoped>
.buttons {
  display: grid;
  grid-template-columns: repeat(6, minmax(0, 1fr));
  justify-items: center;
  margin: 0 -6px;
  row-gap: 4px;
}
.hint strong {
  color: var(--ink);
}
.hint {
  min-height: 51px;
}
.field {
  --control: 116px;
}
.size {
  width: 18px;
  text-align: right;
}
</style>
