<script setup lang="ts">
import { formatNumber, plural, signed } from '#core/base/format'
import { buildingOf } from '#core/game/game-data'
import { quotaCount } from '#core/model/goal'
import { standingPlacements, type Problem } from '#core/model/problem'
import { checkSolvable } from '#core/scoring/checks'
import { scoreFromScratch } from '#core/scoring/objectives'
import { baselineOf } from '#core/report/baseline'
import { verdictOf } from '#core/report/verdict'
import { computed, onMounted, ref } from 'vue'
import NumberField from '../controls/NumberField.vue'
import { useDocumentStore } from '../stores/document'
import { useGoalStore } from '../stores/goal'
import DialogFrame from './DialogFrame.vue'
import { useSeries } from './use-series'

const { problem } = useDocumentStore()
const goal = useGoalStore()
const { trials, isRunning, start, stop, take } = useSeries()

const objective = goal.objective.forCount ?? goal.objective
const building = buildingOf(problem.gameData, problem.goal.quota[0].building)
const most = ref(Math.min(Math.max(quotaCount(problem.goal) + 4, 12), 40))
const seconds = ref(1)

function problemFor(
  count: number,
  placements: Problem['placements'] = standingPlacements(problem),
): Problem {
  const quota = [{ building: building.id, count }]
  return { ...problem, placements, goal: { ...problem.goal, objective: objective.id, quota } }
}

/** Each count starts from the layout before it, so the chart cannot dip by bad luck. */
async function chart(): Promise<void> {
  checkSolvable(problemFor(1))
  const [last, time] = [most.value, seconds.value]
  await start((done) => {
    if (done.length >= last || done.at(-1)?.refusal) return undefined
    const earlier = done.at(-1)?.result?.placements
    return {
      problem: problemFor(done.length + 1, earlier),
      settings: { time },
      keepImproving: done.length > 0,
    }
  })
}
onMounted(chart)

const withNone = scoreFromScratch(problemFor(0))
const rows = computed(() => {
  const results = trials.value.flatMap(({ result }) => result ?? [])
  const scores = [withNone, ...results.map(({ record }) => record.score)]
  const range = Math.max(...scores) - withNone || 1
  const share = (score: number): string => `${(100 * Math.max(score, 0)) / range}%`
  return results.map((result, before) => ({
    result,
    count: before + 1,
    adds: scores[before + 1] - scores[before],
    had: share(Math.min(scores[before], scores[before + 1]) - withNone),
    added: share(scores[before + 1] - scores[before]),
  }))
})
</script>

<template>
  <DialogFrame
    title="How many do I need?"
    :detail="`The best score for each number of ${building.label}, in ${objective.unit(goal.family)}. Click a row to take its layout.`"
    :width="820"
    @submit="chart"
  >
    <div class="chart">
      <div class="line note" aria-hidden="true">
        <span>Count</span><span>Gain over none</span><span>Score</span><span>Last adds</span
        ><span>Proof</span>
      </div>
      <button
        v-for="{ result, count, adds, had, added } in rows"
        :key="count"
        type="button"
        class="line"
        @click="take(result)"
      >
        <strong :aria-label="plural(count, 'building')">{{ count }}</strong>
        <span class="bar"
          ><i :style="{ width: had }" /><i class="added" :style="{ width: added }"
        /></span>
        <span>{{ result.record.score.toFixed(objective.decimals) }}</span>
        <span>{{ signed(adds, (size) => size.toFixed(objective.decimals)) }}</span>
        <span class="note">{{ verdictOf(result.record, baselineOf(problemFor(0)))?.text }}</span>
      </button>
      <p v-if="isRunning" class="line note">
        <span>{{ formatNumber(rows.length + 1) }}</span><span>Searching…</span>
      </p>
      <p v-if="trials.at(-1)?.refusal" class="warning">{{ trials.at(-1)?.refusal }}</p>
    </div>
    <template #buttons>
      <label class="row">
        Up to
        <NumberField v-model="most" class="short" label="Up to" whole :least="1" :most="200" />
      </label>
      <label class="row grow">
        Seconds each
        <NumberField
          v-model="seconds"
          class="short"
          label="Seconds each"
          :least="0.1"
          :most="600"
        />
      </label>
      <button v-if="isRunning" type="button" class="button" @click="stop">Stop</button>
      <button v-else class="button primary">Chart again</button>
    </template>
  </DialogFrame>
</template>

<style scoped>
.chart {
  flex: none;
  min-height: 364px;
  margin: 0 -8px;
}
.line {
  display: grid;
  grid-template-columns: 40px 1fr 76px 70px 204px;
  align-items: center;
  gap: 12px;
  width: 100%;
  height: 28px;
  padding: 0 8px;
  border-radius: var(--radius);
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.line > :is(:nth-child(2), :nth-child(5)) {
  text-align: left;
}
button.line:hover {
  background: var(--hover);
}
.bar {
  display: flex;
  height: 14px;
}
.bar i {
  background: color-mix(in srgb, var(--accent) 30%, transparent);
}
.bar .added {
  border-radius: 0 3px 3px 0;
  background: var(--accent);
}
</style>
