<script setup lang="ts">
import { formatNumber } from '#core/base/format'
import type { Def } from '#core/game/defs'
import { uncorrected } from '#core/game/game-data'
import { Undo2 } from '@lucide/vue'
import { computed } from 'vue'
import NumberField from '../controls/NumberField.vue'
import { sourceOf, type Column, type Value } from './game-data-tables'

const props = defineProps<{ def: Def; column: Column; isEditable: boolean }>()
const emit = defineEmits<{ change: [value: Value] }>()

const value = computed(() => props.column.read(props.def))
const original = computed(() => props.column.read(uncorrected(props.def)))
const isCorrected = computed(() => value.value !== original.value)
const name = computed(() => `${props.column.label} of ${props.def.label}`)
const source = computed(() => (isCorrected.value ? 'Your correction' : sourceOf(props.def)))

function worded(figure: Value): string {
  return typeof figure === 'number' ? formatNumber(figure, 3) : figure ? 'yes' : 'no'
}
</script>

<template>
  <td :class="{ corrected: isCorrected }">
    <input
      v-if="typeof value === 'boolean'"
      type="checkbox"
      :aria-label="`${def.label}: ${column.label}`"
      :title="source"
      :checked="value"
      @change="emit('change', !value)"
    />
    <NumberField
      v-else-if="value !== undefined && isEditable"
      v-bind="column.range"
      :label="name"
      :title="source"
      :model-value="value"
      @update:model-value="emit('change', $event)"
    />
    <span v-else-if="value !== undefined" class="fixed" :title="source">{{ worded(value) }}</span>
    <button
      v-if="isCorrected && original !== undefined"
      type="button"
      class="link"
      :aria-label="`Undo the correction: ${name} was ${worded(original)}`"
      :title="`Undo your correction. ${sourceOf(def)}: ${worded(original)}`"
      @click="emit('change', original)"
    >
      <Undo2 aria-hidden="true" /> was {{ worded(original) }}
    </button>
  </td>
</template>

<style scoped>
td {
  padding: 8px 0 4px 6px;
  vertical-align: top;
}
input[type='text'] {
  padding: 0 6px;
  text-align: right;
}
.corrected input[type='text'] {
  border-color: var(--accent);
  background: var(--accent-wash);
}
input[type='checkbox'] {
  margin-top: 7px;
}
.fixed {
  line-height: 28px;
  padding-right: 7px;
  color: var(--muted);
}
.link {
  display: flex;
  gap: 2px;
  align-items: center;
  min-height: 24px;
  margin-left: auto;
  font-size: 11px;
  white-space: nowrap;
}
.link svg {
  width: 11px;
  height: 11px;
}
</style>
