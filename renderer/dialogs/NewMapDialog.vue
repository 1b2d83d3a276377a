<script setup lang="ts">
import { uniformMap } from '#core/model/farm-map'
import { newProject } from '#core/model/project'
import { openGround, riceField } from '#core/model/tile'
import { ref } from 'vue'
import FormField from '../controls/FormField.vue'
import SelectField from '../controls/SelectField.vue'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { useOpeningStore } from '../stores/opening'
import { usePaletteStore } from '../stores/palette'
import DialogFrame from './DialogFrame.vue'
import SizeFields from './SizeFields.vue'

const grounds = [
  { id: 'open', label: 'Open ground' },
  { id: 'rice', label: 'A field of rice' },
]

const name = ref('New farm')
const width = ref(64)
const height = ref(48)
const ground = ref('open')

async function create(): Promise<void> {
  const map = uniformMap(
    width.value,
    height.value,
    ground.value === 'rice' ? riceField : openGround,
  )
  await useOpeningStore().openProject(newProject(name.value.trim() || 'New farm', map))
  if (useDocumentStore().map !== map || ground.value === 'rice') return
  usePaletteStore().paintId = 'crop'
  useEditorStore().pickTool('rectangle')
}
</script>

<template>
  <DialogFrame title="New map" :width="380" @submit="create">
    <div class="stack fields">
      <FormField label="Name"
        ><input v-model="name" type="text" maxlength="100" data-first
      /></FormField>
      <SizeFields v-model:width="width" v-model:height="height" />
      <FormField v-slot="{ label }" label="Start with">
        <SelectField v-model="ground" :label="label" :choices="grounds" />
      </FormField>
    </div>
    <template #buttons><button class="button primary">Create</button></template>
  </DialogFrame>
</template>

<style scoped>
.fields {
  --control: 220px;
}
</style>
