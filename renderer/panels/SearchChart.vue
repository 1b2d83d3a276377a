<script setup lang="ts">
import { formatCompact, formatNumber, plural } from '#core/base/format'
import { stopReasons } from '#core/search/stops'
import { computed } from 'vue'
import { chartLineOf } from '../controls/chart-lines'
import ScoreChart from '../controls/ScoreChart.vue'
import { useDisplayStore } from '../stores/display'
import { useRunStore } from '../stores/run'
import { useSearchStore } from '../stores/search'

const reasons: Partial<Record<string, string>> = stopReasons

const display = useDisplayStore()
const run = useRunStore()
const search = useSearchStore()

const details = computed(() => {
  if (run.finished) {
    const { stop, evaluations, seconds, settings } = run.finished.record
    const seed = 'seed' in settings ? `, from seed ${settings.seed}` : ''
    const tried = `${formatCompact(evaluations)} tried in ${formatNumber(seconds, 2)} s`
    return `${reasons[stop] ?? stop}. ${tried}${seed}.`
  }
  const { threads = [], evaluations = {} } = search.progress ?? {}
  if (threads.length === 0) return 'Getting ready.'
  const tried = Object.values(evaluations).reduce((sum, count) => sum + count, 0)
  const states = [...new Set(threads.map(({ state }) => state))].join(', ')
  return `${formatCompact(tried)} tried. ${plural(threads.length, 'thread')}: ${states}.`
})

const lines = computed(() => {
  const samples = run.finished?.samples ?? search.samples
  return [
    chartLineOf(samples, 'temperature', 'Annealing temperature', display.theme.dry),
    chartLineOf(samples, 'bound', 'Bound', display.theme.faintInk),
    chartLineOf(samples, 'score', 'Score', display.isDark ? '#5dbb84' : '#2f7d4f'),
  ].filter(({ points }) => points.length > 0)
})
</script>

<template>
  <div v-if="run.isRunning || run.finished" class="stack">
    <ScoreChart class="plot" label="Chart of the search over time" :lines="lines" />
    <div class="row key note">
      <span v-for="line in lines.toReversed()" :key="line.kind">
        <i :class="line.kind" :style="{ borderColor: line.colour }" /> {{ line.label }}
      </span>
    </div>
    <p class="note details">{{ details }}</p>
  </div>
</template>

<style scoped>
.plot {
  height: 120px;
}
.key {
  height: 16px;
  font-size: 11px;
  white-space: nowrap;
}
.key i {
  display: inline-block;
  width: 12px;
  border-top: 2px solid;
  vertical-align: 3px;
}
.key .bound {
  border-top-style: dashed;
}
.details {
  min-height: 2.8em;
}
</style>
