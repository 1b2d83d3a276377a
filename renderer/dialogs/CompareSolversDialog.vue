<script setup lang="ts">
import { formatFixed, formatNumber } from '#core/base/format'
import { baselineOf } from '#core/report/baseline'
import { verdictOf } from '#core/report/verdict'
import { checkSolvable } from '#core/scoring/validity/checks'
import { compileForRun } from '#core/solvers/construction/placements'
import { grid, strideWithin } from '#core/solvers/grid'
import { solvers } from '#core/solvers/solvers'
import { schemeTableau10 } from 'd3-scale-chromatic'
import { computed, ref } from 'vue'
import { chartLineOf } from '../controls/chart-lines'
import ScoreChart from '../controls/ScoreChart.vue'
import { useDocumentStore } from '../stores/document'
import { useGoalStore } from '../stores/goal'
import { useSearchStore } from '../stores/search'
import DialogFrame from './DialogFrame.vue'
import SeriesControls from './SeriesControls.vue'
import { useSeries } from './use-series'

/** With its own stride of 1, grid would refuse nearly every farm. */
const GRID_LAYOUTS_A_SECOND = 500_000

const { problem, project } = useDocumentStore()
const { objective } = useGoalStore()
const search = useSearchStore()
const { trials, isRunning, start, stop, take } = useSeries()
const baseline = baselineOf(problem, project.colony)
const seconds = ref(2)
const givenSeconds = ref(0)
const stride = ref<number>()

async function compare(): Promise<void> {
  checkSolvable(problem)
  const time = (givenSeconds.value = seconds.value)
  const { iterations, target, ...shared } = project.settings
  stride.value = strideWithin(compileForRun(problem), GRID_LAYOUTS_A_SECOND * time)
  const settings = { ...shared, time, stride: stride.value }
  await start(({ length }) => {
    const solver = solvers.at(length)?.id
    return solver === undefined ? undefined : { problem, settings: { ...settings, solver } }
  })
}

const rows = computed(() =>
  solvers.map(({ id, label, help }, index) => ({
    ...trials.value.at(index),
    label: id === grid.id && stride.value ? `${label}, stride ${stride.value}` : label,
    help,
    colour: schemeTableau10[index],
    isSearching: isRunning.value && index === trials.value.length,
  })),
)

const lines = computed(() =>
  rows.value
    .map(({ samples = [], isSearching, label, colour }) => {
      // One that finishes early keeps its score for the rest of the time.
      const held = samples.slice(-1).map((last) => ({
        ...last,
        seconds: Math.max(last.seconds + 0.001, givenSeconds.value),
      }))
      return chartLineOf(
        isSearching ? search.samples : [...samples, ...held],
        'score',
        label,
        colour,
      )
    })
    .filter(({ points }) => points.length > 0)
    .reverse(),
)
</script>

<template>
  <DialogFrame
    title="Compare solvers"
    detail="Each gets the same time on this farm and goal, one after another."
    :width="860"
    @submit="compare"
  >
    <div class="plot">
      <ScoreChart
        v-if="lines.length > 0"
        label="Best score of each solver over time"
        :lines="lines"
      />
      <p v-else class="note">Their scores over time will be drawn here.</p>
    </div>
    <table>
      <thead>
        <tr>
          <th>Solver</th>
          <th>Score</th>
          <th>Seconds</th>
          <th>Tried</th>
          <th class="words">Proof</th>
          <th><span class="unseen">Layout</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ label, help, colour, result, refusal, isSearching } in rows" :key="label">
          <th><i class="swatch" :style="{ background: colour }" /> {{ label }}</th>
          <template v-if="result">
            <td>{{ formatFixed(result.record.score, objective.decimals) }}</td>
            <td>{{ formatFixed(result.record.seconds, 2) }}</td>
            <td>{{ formatNumber(result.record.evaluations) }}</td>
            <td class="words">{{ verdictOf(result.record, baseline)?.text ?? 'None' }}</td>
            <td>
              <button
                type="button"
                class="button"
                :aria-label="`Take the layout of ${label}`"
                @click="take(result)"
              >
                Take
              </button>
            </td>
          </template>
          <td v-else colspan="5" class="words note">
            {{ isSearching ? 'Searching…' : (refusal ?? help) }}
          </td>
        </tr>
      </tbody>
    </table>
    <template #buttons>
      <SeriesControls
        v-model="seconds"
        start-label="Compare"
        primary
        :is-running="isRunning"
        @stop="stop"
      />
    </template>
  </DialogFrame>
</template>

<style scoped>
.plot {
  display: grid;
  flex: none;
  height: clamp(150px, 100vh - 480px, 260px);
  padding: 8px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
.plot p {
  place-self: center;
}
tbody tr {
  height: 37px;
}
tbody th {
  width: 150px;
}
:is(th, td).words {
  padding-left: 24px;
}
.swatch {
  margin-right: 4px;
  vertical-align: -1px;
}
</style>
