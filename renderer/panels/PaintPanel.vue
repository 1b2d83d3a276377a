<script setup lang="ts">
import { formatFertility } from '#core/base/format'
import { computed } from 'vue'
import { paintActions } from '../actions/drawing'
import FormField from '../controls/FormField.vue'
import KeyCap from '../controls/KeyCap.vue'
import SelectField from '../controls/SelectField.vue'
import { useDisplayStore } from '../stores/display'
import { useGestureStore } from '../stores/gesture'
import { usePaletteStore } from '../stores/palette'
import { lightChoices, paints } from '../tools/paints'

const KEEP = { id: '', label: 'As it is' } as const

const display = useDisplayStore()
const gesture = useGestureStore()
const palette = usePaletteStore()

const offered = computed(() =>
  gesture.tool.options.includes('paintSettings') ? (palette.paint.settings ?? []) : [],
)
const crops = computed(() =>
  palette.settings.gameData.crops.toSorted((a, b) => a.label.localeCompare(b.label)),
)
const soils = computed(() => [
  KEEP,
  ...palette.settings.gameData.terrains
    .filter(({ id, fertility }) => fertility > 0 || id === palette.settings.soil?.id)
    .map(({ id, label, fertility }) => ({ id, label: `${label}, ${formatFertility(fertility)}` })),
])
</script>

<template>
  <section class="section stack">
    <h2 class="heading">Paint</h2>
    <div class="paints">
      <button
        v-for="(paint, index) in paints"
        :key="paint.id"
        type="button"
        class="button quiet"
        :aria-keyshortcuts="`${index + 1}`"
        :aria-pressed="paintActions[index].checked?.()"
        @click="paintActions[index].run()"
      >
        <i
          class="swatch"
          :style="{ background: paint.colour(display.theme, palette.settingsOf(paint)) }"
        />
        <span class="grow">{{ paint.label }}</span>
        <KeyCap :shortcut="`${index + 1}`" aria-hidden="true" />
      </button>
    </div>
    <div
      v-if="offered.length > 0"
      class="stack settings"
      role="group"
      :aria-label="`Settings of ${palette.paint.label}`"
    >
      <FormField v-if="offered.includes('crop')" label="Crop">
        <SelectField
          label="Kind of crop"
          :choices="crops"
          :model-value="palette.settings.crop.id"
          @update:model-value="palette.choose({ crop: $event })"
        />
      </FormField>
      <FormField v-if="offered.includes('soil') && !palette.keepsGround" label="Soil">
        <SelectField
          label="Soil"
          :choices="soils"
          :model-value="palette.settings.soil?.id ?? ''"
          @update:model-value="palette.choose({ soil: $event })"
        />
      </FormField>
      <FormField v-if="offered.includes('light')" label="Light">
        <SelectField
          label="Light"
          :choices="[KEEP, ...lightChoices]"
          :model-value="palette.settings.light ?? ''"
          @update:model-value="palette.choose({ light: $event || undefined })"
        />
      </FormField>
    </div>
    <template v-if="palette.isImported">
      <label class="row">
        <input v-model="palette.changesGround" type="checkbox" />
        Change the ground
      </label>
      <p v-if="palette.changesGround" class="warning">
        Paint now replaces rock, water and walls. You would have to do the same in the game.
      </p>
    </template>
  </section>
</template>

<style scoped>
.paints {
  display: flex;
  flex-direction: column;
  margin: 0 -6px;
}
.paints .button {
  gap: 8px;
  height: 25px;
  padding: 0 6px;
  text-align: left;
}
.settings {
  --control: 116px;
  gap: 4px;
}
</style>
