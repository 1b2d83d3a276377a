<script setup lang="ts">
import { isFromSave } from '#core/model/painting-rules'
import { ref } from 'vue'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import { useSelectionStore } from '../stores/selection'
import DialogFrame from './DialogFrame.vue'
import SizeFields from './SizeFields.vue'

const anchors = ['Top', 'Middle', 'Bottom'].flatMap((row, down) =>
  ['left', 'centre', 'right'].map((column, across) => ({
    label: `${row} ${column}`,
    across: across / 2,
    down: down / 2,
  })),
)

const { map } = useDocumentStore()
const width = ref(map.width)
const height = ref(map.height)
const anchor = ref(4)

function resize(): void {
  const { across, down } = anchors[anchor.value]
  const x = Math.round((map.width - width.value) * across)
  const y = Math.round((map.height - height.value) * down)
  if (width.value !== map.width || height.value !== map.height) {
    useSelectionStore().reframe('Resize the map', {
      x,
      y,
      width: width.value,
      height: height.value,
    })
  }
  useDialogStore().close()
}
</script>

<template>
  <DialogFrame
    title="Resize the map"
    :detail="`New tiles are ${isFromSave(map) ? 'undiscovered, since no save tells of them' : 'open ground'}.`"
    :width="340"
    @submit="resize"
  >
    <SizeFields v-model:width="width" v-model:height="height" />
    <div class="field">
      <span id="anchor-label">Keep the map at</span>
      <div class="anchors" role="radiogroup" aria-labelledby="anchor-label">
        <label v-for="({ label }, index) in anchors" :key="label" class="choice" :title="label">
          <input v-model="anchor" type="radio" name="anchor" :value="index" :aria-label="label" />
        </label>
      </div>
    </div>
    <template #buttons><button class="button primary">Resize</button></template>
  </DialogFrame>
</template>

<style scoped>
.anchors {
  display: grid;
  grid-template: repeat(3, 26px) / repeat(3, 1fr);
  gap: 3px;
}
.choice {
  border: 1px solid var(--edge);
  border-radius: 4px;
}
.choice:has(:checked) {
  border-color: transparent;
  background: var(--accent);
}
.choice > input {
  outline-offset: 2px;
}
</style>
