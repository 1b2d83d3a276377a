<script setup lang="ts">
import { formatNumber, plural } from '#core/base/format'
import { rampColour } from '#core/picture/heatmap'
import { heatmapKinds, widened } from '#core/picture/heatmap-kinds'
import { computed } from 'vue'
import { useDisplayStore } from '../stores/display'
import { useGoalStore } from '../stores/goal'
import { useResultStore } from '../stores/result'

const MOST_BARS = 9
const [waterings] = heatmapKinds

const display = useDisplayStore()
const goal = useGoalStore()
const result = useResultStore()

/** Dry crops have a bar of their own, and a long tail shares the others. */
const bars = computed(() => {
  const { histogram, dry } = result.waterings
  const wet = histogram.filter((row) => row.waterings > 0)
  const [lowest, highest] = [wet.at(0)?.waterings ?? 1, wet.at(-1)?.waterings ?? 1]
  const span = Math.ceil((highest - lowest + 1) / MOST_BARS)
  const wetBars = Array.from({ length: Math.ceil((highest - lowest + 1) / span) }, (_, index) => {
    const from = lowest + index * span
    const inside = wet.filter((row) => row.waterings >= from && row.waterings < from + span)
    return {
      label: span > 1 ? `${from}+` : `${from}`,
      crops: inside.reduce((sum, row) => sum + row.crops, 0),
      colour: rampColour({ ...widened({ lowest, highest }), ramp: waterings.ramp }, from),
    }
  })
  return [{ label: '0', crops: dry, colour: display.theme.dry }, ...wetBars]
})
const tallest = computed(() => Math.max(...bars.value.map(({ crops }) => crops)))
</script>

<template>
  <p class="note">
    Crops by {{ goal.family.id === 'sprinkler' ? 'waterings' : 'buildings in reach' }}
  </p>
  <ul class="histogram" aria-label="Histogram">
    <li v-for="bar in bars" :key="bar.label" :title="plural(bar.crops, 'crop')">
      <span :class="{ unseen: bars.length > 7 }">{{ formatNumber(bar.crops) }}</span>
      <i :style="{ height: `${(44 * bar.crops) / tallest}px`, background: bar.colour }" />
      <span class="label">{{ bar.label }}</span>
    </li>
  </ul>
</template>

<style scoped>
.histogram {
  display: flex;
  align-items: end;
  height: 78px;
  color: var(--muted);
  font-size: 10px;
}
li {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  text-align: center;
}
i {
  align-self: center;
  width: min(80%, 44px);
  border-radius: 3px 3px 0 0;
}
.label {
  padding-top: 2px;
  border-top: 1px solid var(--edge);
  color: var(--ink);
}
</style>
