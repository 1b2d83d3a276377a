<script setup lang="ts">
import { unitOf } from '#core/report/units'
import { feedingText } from '#core/report/year'
import { BadgeCheck, Gauge } from '@lucide/vue'
import { computed } from 'vue'
import { editGameData, keepImproving, showYear } from '../actions/plan'
import ActionButton from '../controls/ActionButton.vue'
import { useDialogStore } from '../stores/dialogs'
import { useResultStore } from '../stores/result'
import { useRunStore } from '../stores/run'

const dialogs = useDialogStore()
const result = useResultStore()
const run = useRunStore()

const report = computed(() => result.report)
const facts = computed(() => report.value.facts)
const warnings = computed(() => report.value.warnings.filter(({ isNote }) => !isNote))
const notes = computed(() => report.value.warnings.filter(({ isNote }) => isNote))
</script>

<template>
  <section class="section stack" aria-label="Result">
    <div v-if="report.lead" class="lead" role="group" aria-label="What the new buildings add">
      <p class="headline">
        <strong>{{ report.lead.amount }}</strong> {{ report.lead.unit }}
      </p>
      <p>{{ [report.lead.source, report.lead.power].filter(Boolean).join(', ') }}</p>
      <p v-if="report.lead.materials" class="note">{{ report.lead.materials }}</p>
    </div>
    <p
      v-if="report.verdict"
      class="verdict row"
      :class="{ proved: report.verdict.isProved }"
      :title="report.verdict.claim"
    >
      <component :is="report.verdict.isProved ? BadgeCheck : Gauge" aria-hidden="true" />
      <span>
        <span>{{ report.verdict.text }}</span>
        <small v-if="!report.verdict.isProved">{{ report.verdict.claim }}</small>
      </span>
    </p>
    <p v-else-if="result.isProofStale" class="note">
      The plan has changed since its proof. Optimize for a new one.
    </p>
    <p v-if="report.guesswork" class="note">
      {{ report.guesswork.text }}
      <button
        type="button"
        class="link"
        aria-label="Correct the assumed figures"
        @click="editGameData.run()"
      >
        Correct…
      </button>
      ·
      <button
        type="button"
        class="link"
        aria-label="Show what is assumed"
        @click="dialogs.open('guesses')"
      >
        Show…
      </button>
    </p>
    <p v-for="{ text } in warnings" :key="text" class="warning">{{ text }}</p>
    <div class="totals">
      <div :class="report.lead ? 'total' : 'headline'">
        <span v-if="report.lead" class="label">Whole farm</span>
        <!-- Its digits are not grouped, so that a script can read the number. -->
        <p role="status" aria-label="Score" :aria-busy="run.isRunning">
          <strong>{{ report.score?.toFixed(facts.objective.decimals) ?? '–' }}</strong>
          {{ unitOf(facts.problem, report.score ?? 0) }}
        </p>
      </div>
      <dl v-if="report.rows.length > 0" class="totals">
        <div v-for="{ label, text } in report.rows" :key="label" class="total">
          <dt class="label">{{ label }}</dt>
          <dd>{{ text }}</dd>
        </div>
      </dl>
      <p v-if="report.food" class="total">
        <span class="label">{{ feedingText(report.food) }}</span>
        <button type="button" class="link" @click="showYear.run()">The year…</button>
      </p>
    </div>
    <p v-for="{ text, isCorrectable } in notes" :key="text" class="note">
      {{ text }}
      <button v-if="isCorrectable" type="button" class="link" @click="editGameData.run()">
        Change…
      </button>
    </p>
    <ActionButton
      v-if="facts.movable.length > 0 && !facts.proof?.optimal"
      :action="keepImproving"
      text="Keep improving"
      tip="Search on from the layout on screen"
    />
  </section>
</template>

<style scoped>
.lead,
.totals {
  display: grid;
  gap: 3px;
}
.headline {
  color: var(--muted);
  line-height: 1.1;
}
.headline:has(+ dl) {
  margin-bottom: 5px;
}
.headline strong {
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
.verdict small {
  display: block;
  font-size: 11px;
}
.proved {
  font-weight: 600;
}
.total {
  display: flex;
  justify-content: space-between;
  gap: 12px;
  text-align: right;
}
.total .link {
  align-self: baseline;
  font-size: inherit;
}
.total strong {
  font-weight: inherit;
}
.label {
  flex: none;
  color: var(--muted);
}
</style>
