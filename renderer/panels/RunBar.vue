<script setup lang="ts">
import { plural, formatNumber } from '#core/base/format'
import { stopReasons } from '#core/search/stops'
import { Pause, Play, X } from '@lucide/vue'
import { computed } from 'vue'
import { pause, saveCheckpoint, stop } from '../actions/plan'
import ActionButton from '../controls/ActionButton.vue'
import { chartLineOf } from '../controls/chart-lines'
import ScoreChart from '../controls/ScoreChart.vue'
import { useDisplayStore } from '../stores/display'
import { useRunStore } from '../stores/run'
import { useSearchStore } from '../stores/search'

const reasons: Partial<Record<string, string>> = stopReasons
const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumFractionDigits: 1 })

const display = useDisplayStore()
const run = useRunStore()
const search = useSearchStore()

const record = computed(() => run.finished?.record)
const isPaused = computed(() => search.progress?.paused === true)

const headline = computed(() => {
  if (record.value) return reasons[record.value.stop] ?? record.value.stop
  if (isPaused.value) return 'Paused'
  const left = search.progress?.secondsLeft ?? null
  return left === null ? 'Searching' : `${duration(left)} left`
})

const details = computed(() => {
  if (record.value) {
    const { evaluations, seconds, settings } = record.value
    const seed = 'seed' in settings ? `Seed ${settings.seed}` : ''
    return [`${compact.format(evaluations)} tried in ${formatNumber(seconds, 2)} s`, seed]
  }
  const { threads = [], evaluations = {} } = search.progress ?? {}
  const tried = Object.values(evaluations).reduce((sum, count) => sum + count, 0)
  const states = [...new Set(threads.map(({ state }) => state))].join(', ')
  return [
    `${compact.format(tried)} tried`,
    threads.length > 0 ? `${plural(threads.length, 'thread')}: ${states}` : 'Getting ready',
  ]
})

const lines = computed(() => {
  const samples = run.finished?.samples ?? search.samples
  return [
    chartLineOf(samples, 'temperature', 'Temperature', display.theme.dry),
    chartLineOf(samples, 'bound', 'Bound', display.theme.faintInk),
    chartLineOf(samples, 'score', 'Score', display.isDark ? '#5dbb84' : '#2f7d4f'),
  ].filter(({ points }) => points.length > 0)
})

function duration(seconds: number): string {
  return seconds < 120 ? `${Math.ceil(seconds)} s` : `${Math.ceil(seconds / 60)} min`
}
</script>

<template>
  <section v-if="run.isRunning || record" class="run" aria-label="Run">
    <div class="stack summary">
      <strong>{{ headline }}</strong>
      <progress
        v-if="run.isRunning"
        aria-label="Progress"
        :value="search.progress?.fraction ?? undefined"
      />
      <div class="note grow">
        <p v-for="line in details" :key="line" class="clip">{{ line }}</p>
      </div>
      <div v-if="run.isRunning" class="row buttons">
        <button type="button" class="button grow" @click="pause.run()">
          <component :is="isPaused ? Play : Pause" aria-hidden="true" />
          {{ isPaused ? 'Resume' : 'Pause' }}
        </button>
        <ActionButton :action="stop" text="Stop" tip="Stop, and keep the best layout" />
        <ActionButton :action="saveCheckpoint" />
      </div>
    </div>
    <div class="plot grow">
      <div class="row key note">
        <span v-for="line in [...lines].reverse()" :key="line.kind">
          <i :class="line.kind" :style="{ borderColor: line.colour }" /> {{ line.label }}
        </span>
        <button
          v-if="record"
          type="button"
          class="button quiet icon"
          aria-label="Hide the chart"
          @click="run.finished = undefined"
        >
          <X aria-hidden="true" />
        </button>
      </div>
      <ScoreChart class="grow" label="Chart of the search over time" :lines="lines" />
    </div>
  </section>
</template>

<style scoped>
.run {
  display: flex;
  flex: none;
  gap: 8px;
  height: 124px;
  padding: 10px 8px 8px 14px;
  border-top: 1px solid var(--line);
}
.summary {
  gap: 5px;
  width: 204px;
}
.buttons {
  gap: 4px;
}
.plot {
  display: flex;
  flex-direction: column;
}
.key {
  gap: 12px;
  height: 18px;
  padding-left: 52px;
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
.key .button {
  margin-left: auto;
}
</style>
