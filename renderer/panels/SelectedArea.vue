<script setup lang="ts">
import { formatNumber, formatSize, plural } from '#core/base/format'
import type { Area } from '#core/base/geometry'
import { useSelectionStore } from '../stores/selection'

const MOST_ROWS = 6

defineProps<{ area: Area }>()
const selection = useSelectionStore()
</script>

<template>
  <section class="section stack" aria-label="Selection">
    <h2 class="heading">Selection</h2>
    <p>{{ formatSize(area) }}, {{ plural(area.width * area.height, 'tile') }}</p>
    <ul class="note">
      <li
        v-for="{ label, count } in selection.contents.slice(0, MOST_ROWS)"
        :key="label"
        class="row"
      >
        <span class="grow clip">{{ label }}</span>
        {{ formatNumber(count) }}
      </li>
      <li v-if="selection.contents.length > MOST_ROWS">
        and {{ plural(selection.contents.length - MOST_ROWS, 'other kind') }}
      </li>
    </ul>
  </section>
</template>
