<script setup lang="ts">
import { capitalized, formatNumber, plural, signed } from '#core/base/format'
import { materialsOf } from '#core/report/bill'
import { verdictOf } from '#core/report/verdict'
import { BadgeCheck, Gauge } from '@lucide/vue'
import { computed } from 'vue'
import { keepImproving } from '../actions/plan'
import ActionButton from '../controls/ActionButton.vue'
import { useDocumentStore } from '../stores/document'
import { useGoalStore } from '../stores/goal'
import { useResultStore } from '../stores/result'
import { useRunStore } from '../stores/run'
import { useSceneStore } from '../stores/scene'

const doc = useDocumentStore()
const goal = useGoalStore()
const result = useResultStore()
const run = useRunStore()
const shown = useSceneStore()

const verdict = computed(() => result.proof && verdictOf(result.proof))
const crops = computed(() => result.waterings.watered + result.waterings.dry)
const isStale = computed(
  () => !result.proof && !run.isRunning && typeof doc.design.run?.bound === 'number',
)
const warnings = computed(() =>
  [
    crops.value === 0 && 'There are no crops yet. Choose Crop on the left, and paint a field.',
    crops.value > 0 && shown.refusal,
    result.shortfall && `Not an answer yet: ${result.shortfall}.`,
    result.flagged > 0 &&
      `${plural(result.flagged, 'building stands', 'buildings stand')} where nothing can be built. Look for the red mark.`,
    result.idle > 0 &&
      `${plural(result.idle, 'building adds', 'buildings add')} nothing. You could build fewer.`,
    result.unreachable > 0 &&
      `${plural(result.unreachable, 'crop is', 'crops are')} out of reach of any free tile.`,
  ].filter((warning) => typeof warning === 'string'),
)
</script>

<template>
  <section class="section stack" aria-label="Result">
    <p role="status" aria-label="Score" :aria-busy="run.isRunning" class="score">
      <strong>{{ result.score?.toFixed(goal.objective.decimals) ?? '–' }}</strong>
      {{ goal.objective.unit(goal.family) }}
    </p>
    <p v-if="verdict" class="verdict row" :class="{ proved: result.proof?.optimal }">
      <component :is="result.proof?.optimal ? BadgeCheck : Gauge" aria-hidden="true" />
      {{ verdict }}
    </p>
    <p v-else-if="isStale" class="note">
      The plan has changed since its proof. Optimize for a new one.
    </p>
    <p v-for="warning in warnings" :key="warning" class="warning">{{ warning }}</p>
    <dl v-if="result.planned.length > 0">
      <template v-if="goal.objective.id === 'harvest'">
        <dt>Over no sprinklers</dt>
        <dd>{{ signed(result.harvest.gain, (size) => formatNumber(size, 1)) }} silver</dd>
      </template>
      <dt>Crops {{ goal.family.served }}</dt>
      <dd>{{ formatNumber(result.waterings.watered) }} of {{ formatNumber(crops) }}</dd>
      <dt>{{ capitalized(goal.family.unserved) }}</dt>
      <dd>{{ formatNumber(result.waterings.dry) }}</dd>
      <dt>Power</dt>
      <dd>{{ formatNumber(result.bill.watts) }} W</dd>
      <dt>Materials</dt>
      <dd>
        <span v-for="material in materialsOf(doc.gameData, result.bill)" :key="material">{{
          material
        }}</span>
      </dd>
    </dl>
    <ActionButton
      v-if="result.planned.length > 0 && !result.proof?.optimal"
      :action="keepImproving"
      text="Keep improving"
      tip="Search on from the layout on screen"
    />
  </section>
</template>

<style scoped>
.score {
  color: var(--muted);
  line-height: 1.1;
}
.score strong {
  margin-right: 3px;
  color: var(--ink);
  font-size: 28px;
  font-variant-numeric: tabular-nums;
  letter-spacing: -0.02em;
}
.verdict {
  gap: 6px;
  padding: 5px 9px;
  border-radius: var(--radius);
  background: var(--accent-wash);
  color: var(--accent-ink);
}
.proved {
  font-weight: 600;
}
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 3px 12px;
}
dt {
  color: var(--muted);
}
dd {
  display: flex;
  flex-wrap: wrap;
  justify-content: end;
  column-gap: 4px;
}
dd span:not(:last-child)::after {
  content: ',';
}
</style>
