<script setup lang="ts">
import { formatNumber } from '#core/base/format'
import { Pause, Play } from '@lucide/vue'
import { computed } from 'vue'
import { pause, stop } from '../actions/plan'
import ActionButton from '../controls/ActionButton.vue'
import { useRunStore } from '../stores/run'
import { useSearchStore } from '../stores/search'

const run = useRunStore()
const search = useSearchStore()

const isPaused = computed(() => search.progress?.paused === true)
const headline = computed(() => {
  if (run.finished) {
    const { stop: reason, seconds } = run.finished.record
    return `${reason === 'cancelled' ? 'Stopped after' : 'Finished in'} ${duration(seconds)}`
  }
  if (isPaused.value) return 'Paused'
  const left = search.progress?.secondsLeft ?? null
  return left === null ? 'Searching' : `${duration(left)} left`
})

function duration(seconds: number): string {
  const [count, unit] = seconds < 120 ? [seconds, 's'] : [seconds / 60, 'min']
  return `${formatNumber(Math.max(Math.ceil(count), 1))} ${unit}`
}
</script>

<template>
  <section v-if="run.isRunning || run.finished" class="row" aria-label="Run">
    <span>{{ headline }}</span>
    <template v-if="run.isRunning">
      <progress aria-label="Progress" :value="search.progress?.fraction ?? undefined" />
      <button type="button" class="button" @click="pause.run()">
        <component :is="isPaused ? Play : Pause" aria-hidden="true" />
        {{ isPaused ? 'Resume' : 'Pause' }}
      </button>
      <ActionButton :action="stop" text="Stop" tip="Stop, and keep the best layout" />
    </template>
  </section>
</template>

<style scoped>
section {
  flex: none;
  white-space: nowrap;
}
progress {
  width: 220px;
}
section :deep(.button) {
  height: 24px;
  color: var(--ink);
}
section :deep(.lucide) {
  width: 13px;
}
</style>
