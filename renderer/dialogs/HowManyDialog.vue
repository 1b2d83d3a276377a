<script setup lang="ts">
import { formatFixed, formatList, formatNumber, plural, signed } from '#core/base/format'
import { buildingOf } from '#core/game/game-data'
import { quotaCount } from '#core/model/goal'
import { baselineOf } from '#core/report/baseline'
import { materialsOf, wattsText } from '#core/report/bill'
import {
  adviceOn,
  countRowOf,
  hasLevelledOff,
  paybackDays,
  paybackText,
  problemForCount,
  type CountRow,
} from '#core/report/how-many'
import { unitOf } from '#core/report/units'
import { verdictOf } from '#core/report/verdict'
import { objectiveOf } from '#core/scoring/objectives/table'
import { checkSolvable } from '#core/scoring/validity/checks'
import type { RunResult } from '#core/solvers/run'
import { useMemoize } from '@vueuse/core'
import { computed, onMounted, ref } from 'vue'
import NumberField from '../controls/NumberField.vue'
import { useDocumentStore } from '../stores/document'
import DialogFrame from './DialogFrame.vue'
import SeriesControls from './SeriesControls.vue'
import { useSeries } from './use-series'

/** How many times the seconds that were asked for a count may be given. */
const MOST_STRETCH = 8

const { problem } = useDocumentStore()
const { trials, isRunning, start, stop, take } = useSeries()

const bare = problemForCount(problem, 0)
const { gameData } = bare
const baseline = baselineOf(bare)
const { decimals } = objectiveOf(bare.goal.objective)
const labelOf = (id: string): string => buildingOf(gameData, id).label
const kinds = formatList(bare.goal.quota.map(({ building }) => labelOf(building)))
const isMixed = bare.goal.quota.length > 1
const most = ref(Math.min(Math.max(quotaCount(problem.goal) + 4, 12), 40))
const seconds = ref(1)

/** Each count starts from the layout before it, so the chart cannot dip by bad luck. */
async function chart(): Promise<void> {
  checkSolvable(problemForCount(problem, 1))
  const [last, asked] = [most.value, seconds.value]
  let time = asked
  await start((done) => {
    const { result, refusal } = done.at(-1) ?? {}
    // On a large map or a busy computer the time may go in getting ready, and prove nothing.
    const isRushed = result?.record.evaluations === 0 && result.record.stop === 'time'
    const isRedone = isRushed && time < MOST_STRETCH * asked
    if (isRedone) time *= 2
    const count = figures.value.length + (isRedone ? 0 : 1)
    if (refusal || count > last || (!isRedone && hasLevelledOff(figures.value))) return undefined
    return {
      problem: {
        ...problemForCount(problem, count),
        placements: result?.placements ?? bare.placements,
      },
      settings: { time },
      keepImproving: result !== undefined && !isRedone,
    }
  })
}
onMounted(chart)

const rowOf = useMemoize(({ placements }: RunResult): CountRow => countRowOf(bare, placements), {
  getKey: ({ placements }) => JSON.stringify(placements),
})
const results = computed(() => {
  const found = trials.value.flatMap(({ result }) => result ?? [])
  return [...new Map(found.map((result) => [quotaCount(result.record.goal), result])).values()]
})
const figures = computed(() => results.value.map((result) => rowOf(result)))
const advice = computed(() =>
  isRunning.value || figures.value.length === 0
    ? undefined
    : adviceOn(bare, figures.value, objectiveOf(problem.goal.objective).setsCount),
)

/** Rows that may be far from their best could make the advice wrong. */
const isRough = computed(() =>
  results.value.some(
    ({ record: { score, bound } }) =>
      (bound ?? Infinity) - score > Math.abs(score - baseline.score) / 4,
  ),
)

const rows = computed(() => {
  const gains = [0, ...figures.value.map(({ gain }) => gain)]
  const share = (gain: number): string =>
    `${(100 * Math.max(gain, 0)) / (Math.max(...gains) || 1)}%`
  const shown = (gain: number): string => signed(gain, (size) => formatFixed(size, decimals))
  return figures.value.map((row, index) => {
    const result = results.value[index]
    const { quota } = result.record.goal
    const mix = quota.map(({ building, count }) => `${formatNumber(count)} × ${labelOf(building)}`)
    return {
      result,
      count: row.count,
      split: isMixed ? quota.map(({ count }) => formatNumber(count)).join(' + ') : '',
      tip: [mix.join(', '), verdictOf(result.record, baseline)?.claim].filter(Boolean).join('. '),
      bars: [share(Math.min(gains[index], row.gain)), share(row.gain - gains[index])],
      cells: [shown(row.gain), shown(row.gain - gains[index]), wattsText(row.bill.watts)],
      materials: materialsOf(gameData, row.bill).join(', '),
      payback: paybackText(paybackDays(row)),
    }
  })
})
</script>

<template>
  <DialogFrame
    title="How many do I need?"
    :detail="`What each number of ${kinds} adds, in ${unitOf(bare, 0)}. Click a row to take its layout.`"
    :width="920"
    @submit="chart"
  >
    <div class="advice row" role="status" aria-label="Advice">
      <p v-if="advice" class="grow">
        <strong>Build {{ advice.count > 0 ? formatNumber(advice.count) : 'none' }}.</strong>
        {{ advice.reason }}
      </p>
      <p v-else-if="isRunning" class="grow">Trying {{ plural(rows.length + 1, 'building') }}…</p>
      <button
        v-if="advice && advice.count > 0"
        type="button"
        class="button primary"
        @click="take(results[advice.count - 1])"
      >
        Take this layout
      </button>
    </div>
    <div class="chart">
      <div class="line note" aria-hidden="true">
        <span>Count</span><span /><span>Adds</span><span>The last adds</span><span>Power</span
        ><span class="words">Materials</span><span>Payback</span>
      </div>
      <button
        v-for="{ result, count, split, tip, bars, cells, materials, payback } in rows"
        :key="count"
        type="button"
        class="line"
        :class="{ advised: count === advice?.count }"
        :title="tip"
        @click="take(result)"
      >
        <strong :aria-label="plural(count, 'building')">{{ split || count }}</strong>
        <span class="bar"
          ><i :style="{ width: bars[0] }" /><i class="added" :style="{ width: bars[1] }"
        /></span>
        <span v-for="(cell, column) in cells" :key="column">{{ cell }}</span>
        <span class="note words clip" :title="materials">{{ materials }}</span>
        <span>{{ payback }}</span>
      </button>
      <p v-if="trials.at(-1)?.refusal" class="warning">{{ trials.at(-1)?.refusal }}</p>
    </div>
    <p class="note">
      Payback is the time until the extra harvest is worth the materials, at market value. Power and
      work are not priced.
      <template v-if="advice && isRough"
        >Some rows may be well short of their best: more seconds could change the advice.</template
      >
    </p>
    <template #buttons>
      <label class="row">
        Up to
        <NumberField v-model="most" class="short" label="Up to" whole :least="1" :most="200" />
      </label>
      <SeriesControls
        v-model="seconds"
        start-label="Chart again"
        :is-running="isRunning"
        @stop="stop"
      />
    </template>
  </DialogFrame>
</template>

<style scoped>
.advice {
  flex: none;
  min-height: 44px;
  padding: 6px 8px 6px 12px;
  border-radius: var(--radius);
  background: var(--accent-wash);
  color: var(--accent-ink);
}
.chart {
  flex: none;
  min-height: 312px;
  margin: 0 -8px;
}
.line {
  display: grid;
  grid-template-columns: 56px 1fr 72px 88px 72px 280px 72px;
  align-items: center;
  gap: 12px;
  width: 100%;
  height: 24px;
  padding: 0 8px;
  border-radius: var(--radius);
  font-variant-numeric: tabular-nums;
  text-align: right;
  white-space: nowrap;
}
.words {
  padding-left: 8px;
  font-size: inherit;
  text-align: left;
}
button.line:hover,
.advised {
  background: var(--hover);
}
.advised {
  font-weight: 600;
}
.bar {
  display: flex;
  height: 12px;
}
.bar i {
  background: color-mix(in srgb, var(--accent) 30%, transparent);
}
.bar .added {
  border-radius: 0 3px 3px 0;
  background: var(--accent);
}
</style>
