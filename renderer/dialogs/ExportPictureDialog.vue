<script setup lang="ts">
import { capitalized, formatSize } from '#core/base/format'
import { InputError } from '#core/base/input-error'
import { embedProject } from '#core/formats/png-project'
import { leastScales } from '#core/picture/draw-map'
import { heatmapKinds } from '#core/picture/heatmap-kinds'
import { backgrounds, defaultPosterOptions, layOutPoster, type Poster } from '#core/picture/poster'
import { useDevicePixelRatio, useElementSize } from '@vueuse/core'
import { computed, reactive, ref, useTemplateRef, watchEffect } from 'vue'
import { createCanvas, pngOf } from '../canvas/create-canvas'
import FormField from '../controls/FormField.vue'
import NumberField from '../controls/NumberField.vue'
import SelectField from '../controls/SelectField.vue'
import { useDialogStore } from '../stores/dialogs'
import { useDisplayStore } from '../stores/display'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { useGoalStore } from '../stores/goal'
import { useNoticeStore } from '../stores/notices'
import { useSavingStore } from '../stores/saving'
import DialogFrame from './DialogFrame.vue'

const switches = ['title', 'legend', 'axes', 'grid', 'rings', 'numbers'] as const

const doc = useDocumentStore()
const { selection } = useEditorStore()
const { family } = useGoalStore()

type AreaId = 'farm' | 'map' | 'selection'
const areas: { id: AreaId; label: string }[] = [
  { id: 'farm', label: 'The farm' },
  { id: 'map', label: 'The whole map' },
  ...(selection ? [{ id: 'selection' as const, label: 'The selection' }] : []),
]
const heatmapChoices = [
  ...heatmapKinds.map((heatmap) => ({ id: heatmap.id, label: heatmap.label(family) })),
  { id: 'none', label: 'None' },
]
const backgroundChoices = backgrounds.map((id) => ({ id, label: capitalized(id) }))

const options = reactive({ ...defaultPosterOptions, heatmap: useDisplayStore().heatmapId })
const areaId = ref<AreaId>(selection ? 'selection' : 'farm')
const carriesProject = ref(false)

const layout = computed<{ poster?: Poster; refusal?: string }>(() => {
  const area = areaId.value === 'selection' ? (selection ?? 'farm') : areaId.value
  try {
    return { poster: layOutPoster(doc.project, { ...options, area }, createCanvas) }
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message }
    throw error
  }
})
const tooSmall = computed(() =>
  (['grid', 'numbers'] as const).filter(
    (detail) => options[detail] && (layout.value.poster?.scale ?? Infinity) < leastScales[detail],
  ),
)

const preview = useTemplateRef<HTMLElement>('preview')
const room = useElementSize(preview)
const { pixelRatio } = useDevicePixelRatio()
watchEffect(() => {
  const { poster } = layout.value
  if (!poster || room.width.value === 0) return
  const zoom = Math.min(room.width.value / poster.width, room.height.value / poster.height, 1)
  const canvas = poster.paint(createCanvas, zoom * pixelRatio.value)
  canvas.style.width = `${poster.width * zoom}px`
  preview.value?.replaceChildren(canvas)
})

async function copy(poster: Poster): Promise<void> {
  const png = await pngOf(poster.paint(createCanvas))
  await navigator.clipboard.write([new ClipboardItem({ [png.type]: png })])
  useNoticeStore().tell('Copied the picture.')
}

async function save(poster: Poster): Promise<void> {
  const isSaved = await useSavingStore().exportAs('png', '.png', async () => {
    const png = new Uint8Array(await (await pngOf(poster.paint(createCanvas))).arrayBuffer())
    return carriesProject.value ? embedProject(png, doc.project) : png
  })
  if (isSaved) useDialogStore().close()
}
</script>

<template>
  <DialogFrame title="Export PNG" :width="940">
    <div class="sides">
      <div class="well">
        <div v-if="layout.poster" ref="preview" class="preview" role="img" aria-label="Preview" />
        <p v-else class="warning" role="alert">{{ layout.refusal }}</p>
      </div>
      <div class="stack">
        <FormField v-slot="{ label }" label="Area">
          <SelectField v-model="areaId" :label="label" :choices="areas" />
        </FormField>
        <FormField v-slot="{ label }" label="Heatmap">
          <SelectField v-model="options.heatmap" :label="label" :choices="heatmapChoices" />
        </FormField>
        <FormField v-slot="{ label }" label="Background">
          <SelectField v-model="options.background" :label="label" :choices="backgroundChoices" />
        </FormField>
        <FormField v-slot="{ label }" label="Pixels a tile">
          <NumberField
            :label="label"
            whole
            :least="1"
            placeholder=""
            :model-value="options.scale ?? layout.poster?.scale"
            @update:model-value="options.scale = $event"
            @clear="options.scale = undefined"
          />
        </FormField>
        <div class="switches">
          <label v-for="name in switches" :key="name" class="row">
            <input v-model="options[name]" type="checkbox" /> {{ capitalized(name) }}
          </label>
        </div>
        <p v-for="detail in tooSmall" :key="detail" class="warning">
          To show the {{ detail }}, use at least {{ leastScales[detail] }} pixels a tile.
        </p>
        <label class="row"
          ><input v-model="carriesProject" type="checkbox" /> Carry the project</label
        >
        <p class="note">
          Opening the saved picture in Furrow then restores the whole map and every design, for
          anyone who has it.
        </p>
      </div>
    </div>
    <template #buttons>
      <span v-if="layout.poster" class="note grow"> {{ formatSize(layout.poster) }} pixels </span>
      <button
        type="button"
        class="button"
        :disabled="!layout.poster"
        @click="layout.poster && copy(layout.poster)"
      >
        Copy to clipboard
      </button>
      <button
        type="button"
        class="button primary"
        :disabled="!layout.poster"
        @click="layout.poster && save(layout.poster)"
      >
        Save PNG…
      </button>
    </template>
  </DialogFrame>
</template>

<style scoped>
.sides {
  --control: 140px;
  display: grid;
  grid-template-columns: minmax(0, 1fr) 240px;
  gap: 20px;
}
.well,
.preview {
  display: flex;
  align-items: center;
  justify-content: center;
}
.well {
  height: min(540px, 100vh - 190px);
  padding: 12px;
  border-radius: var(--radius);
  background: var(--well);
}
.preview {
  width: 100%;
  height: 100%;
}
.preview :deep(canvas) {
  background: repeating-conic-gradient(#fff 0 25%, #e6e6e6 0 50%) 0 0 / 16px 16px;
  box-shadow: var(--lift);
}
.switches {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
  margin: 4px 0;
  padding: 12px 0;
  border-block: 1px solid var(--line);
}
</style>
