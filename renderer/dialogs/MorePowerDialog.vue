<script setup lang="ts">
import { formatFixed, formatNumber, signed } from '#core/base/format'
import { budgetsAround, defaultFarm } from '#core/model/farm-goals'
import { isMovable, standingPlacements } from '#core/model/problem'
import { baselineOf } from '#core/report/baseline'
import { countsText } from '#core/report/farm'
import { verdictOf, verdictPhrase } from '#core/report/verdict'
import { computed, onMounted, ref } from 'vue'
import { useDocumentStore } from '../stores/document'
import { useGoalStore } from '../stores/goal'
import DialogFrame from './DialogFrame.vue'
import SeriesControls from './SeriesControls.vue'
import { useSeries } from './use-series'

const { problem } = useDocumentStore()
const { objective, family } = useGoalStore()
const { trials, isRunning, start, stop, take } = useSeries()

const farm = problem.goal.farm ?? defaultFarm
const budgets = budgetsAround(farm.watts)
const standing = standingPlacements(problem)
const baseline = baselineOf({ ...problem, placements: standing })
const withNone = baseline.score
const seconds = ref(2)
const pointed = ref<number>()

/** Each budget starts from the farm before it, so the chart cannot dip by bad luck. */
async function chart(): Promise<void> {
  const time = seconds.value
  await start((done) => {
    const watts = budgets.at(done.length)
    if (watts === undefined) return undefined
    const placements = done.at(-1)?.result?.placements ?? standing
    const goal = { ...problem.goal, farm: { ...farm, watts } }
    return { problem: { ...problem, goal, placements }, settings: { time }, keepImproving: true }
  })
}
onMounted(chart)

const scoreText = (score: number): string => formatFixed(score, objective.decimals)

const columns = computed(() => {
  const scores = trials.value.map(({ result }) => result?.record.score ?? withNone)
  const top = Math.max(...scores, withNone) || 1
  return budgets.map((watts, index) => {
    const { result, refusal } = trials.value.at(index) ?? {}
    const before = [withNone, ...scores].at(index) ?? withNone
    const score = scores.at(index) ?? before
    const placed = result?.placements.filter((one) => isMovable(problem, one)) ?? []
    const verdict = result && verdictOf(result.record, baseline)
    const extra = watts - [0, ...budgets][index]
    const step = `${signed(score - before, scoreText)} for the last ${formatNumber(extra)} W`
    return {
      ...{ watts, result, score },
      had: `${(100 * Math.min(before, score)) / top}%`,
      added: `${(100 * Math.max(score - before, 0)) / top}%`,
      status: refusal ? 'No farm' : isRunning.value && index === scores.length ? 'Searching…' : '',
      lines: result
        ? [
            countsText(problem.gameData, placed),
            [step, ...(verdict ? [verdictPhrase(verdict)] : [])].join('. '),
          ]
        : [refusal ?? ''],
    }
  })
})
const described = computed(() => columns.value.at(pointed.value ?? trials.value.length - 1))
</script>

<template>
  <DialogFrame
    title="What does more power buy?"
    :detail="`The best farm found for each budget, in ${objective.unit(family)}. Click one to take it.`"
    :width="820"
    @submit="chart"
  >
    <div class="chart">
      <button
        v-for="({ watts, result, score, had, added, status }, index) in columns"
        :key="watts"
        type="button"
        class="column"
        :aria-disabled="!result"
        :aria-label="`${formatNumber(watts)} W: ${result ? scoreText(score) : status}`"
        @pointerenter="pointed = index"
        @focus="pointed = index"
        @click="result && take(result)"
      >
        <span class="bar">
          <template v-if="result">
            <strong>{{ scoreText(score) }}</strong>
            <i class="added" :style="{ height: added }" /><i :style="{ height: had }" />
          </template>
          <span v-else class="note">{{ status }}</span>
        </span>
        <span class="watts" :class="{ own: watts === farm.watts }"
          >{{ formatNumber(watts) }} W</span
        >
      </button>
    </div>
    <div class="described">
      <p v-for="(line, index) in described?.lines" :key="index" :class="{ note: index > 0 }">
        {{ line }}
      </p>
    </div>
    <template #buttons>
      <SeriesControls
        v-model="seconds"
        start-label="Chart again"
        primary
        :is-running="isRunning"
        @stop="stop"
      />
    </template>
  </DialogFrame>
</template>

<style scoped>
.chart {
  display: flex;
  flex: none;
  font-variant-numeric: tabular-nums;
}
.column {
  flex: 1;
  padding: 28px 0 4px;
  border-radius: var(--radius);
}
.column[aria-disabled='false']:hover {
  background: var(--hover);
}
.bar {
  display: flex;
  flex-direction: column;
  justify-content: end;
  height: 240px;
  border-bottom: 1px solid var(--edge);
}
.bar > * {
  flex: none;
}
.bar i {
  margin: 0 22%;
  background: color-mix(in srgb, var(--accent) 30%, transparent);
}
.bar .added {
  margin-top: 3px;
  border-radius: 3px 3px 0 0;
  background: var(--accent);
}
.watts {
  display: block;
  padding-top: 5px;
  color: var(--muted);
}
.watts.own {
  color: var(--ink);
  font-weight: 600;
}
.described {
  min-height: 56px;
}
</style>
