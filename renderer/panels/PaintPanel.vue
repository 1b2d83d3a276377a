<script setup lang="ts">
import { formatNumber } from '#core/base/format'
import { computed } from 'vue'
import { paintActions } from '../actions/drawing'
import KeyCap from '../controls/KeyCap.vue'
import SelectField from '../controls/SelectField.vue'
import { useDisplayStore } from '../stores/display'
import { useGestureStore } from '../stores/gesture'
import { usePaletteStore } from '../stores/palette'
import { lightChoices, paints } from '../tools/paints'

const display = useDisplayStore()
const gesture = useGestureStore()
const palette = usePaletteStore()

const painting = computed(() =>
  gesture.tool.options.includes('paint') ? palette.paintId : undefined,
)
const soils = computed(() => [
  { id: '', label: 'Keep the soil' },
  ...palette.gameData.terrains
    .filter(({ id, fertility }) => fertility > 0 || id === palette.soilId)
    .map(({ id, label, fertility }) => ({
      id,
      label: `${label}, ${formatNumber(100 * fertility)}%`,
    })),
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
        <i class="swatch" :style="{ background: paint.colour(display.theme, palette.planting) }" />
        <span class="grow">{{ paint.label }}</span>
        <KeyCap :shortcut="`${index + 1}`" aria-hidden="true" />
      </button>
    </div>
    <SelectField
      v-if="painting === 'crop'"
      label="Kind of crop"
      :choices="palette.gameData.crops"
      :model-value="palette.planting.crop.id"
      @update:model-value="palette.cropId = $event"
    />
    <SelectField
      v-if="painting === 'crop' || painting === 'ground'"
      label="Soil"
      :choices="soils"
      :model-value="palette.planting.soil?.id ?? ''"
      @update:model-value="palette.soilId = $event"
    />
    <SelectField
      v-if="painting === 'crop'"
      v-model="palette.light"
      label="Light"
      :choices="lightChoices"
    />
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
  padding: 0 6px;
  text-align: left;
}
</style>
