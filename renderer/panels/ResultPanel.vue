<script setup lang="ts">
import { capitalized, formatNumber } from '#core/base/format'
import { unitOf } from '#core/report/units'
import { feedingText } from '#core/report/year'
import { BadgeCheck, Gauge } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { editGameData, feed, keepImproving, showYear } from '../actions/plan'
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
const cropCount = computed(() => facts.value.waterings.watered + facts.value.waterings.dry)

const digitGroups = computed(() => {
  const { score, facts } = report.value
  return score === undefined ? ['–'] : formatNumber(score, facts.objective.decimals).split(',')
})
/** Where the score counts crops, their row would repeat it, so the two share a line. */
const scoreRow = computed(() => {
  const { objective, family } = facts.value
  return report.value.rows.find(({ label }) => label === capitalized(objective.unit(family)))
})
const rows = computed(() => report.value.rows.filter((row) => row !== scoreRow.value))
const unit = computed(() =>
  scoreRow.value
    ? `of ${formatNumber(cropCount.value)} ${unitOf(facts.value.problem, cropCount.value)}`
    : unitOf(facts.value.problem, report.value.score ?? 0),
)

// On a low screen the answer may lie below the panel's edge.
const answer = useTemplateRef<HTMLElement>('answer')
watch(
  () => run.finished,
  (finished) => finished && answer.value?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <section class="section stack" aria-label="Result">
    <div
      v-if="report.lead"
      ref="answer"
      class="lead"
      role="group"
      aria-label="What the new buildings add"
    >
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
    <ActionButton
      v-if="facts.movable.length > 0 && !facts.proof?.optimal"
      :action="keepImproving"
      text="Keep improving"
      tip="Search on from the layout on screen"
    />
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
    <button
      v-if="cropCount === 0 && !facts.problem.goal.farm"
      type="button"
      class="button"
      @click="feed.run()"
    >
      Feed my colony…
    </button>
    <div class="totals">
      <div :class="report.lead ? 'total' : 'headline'">
        <span v-if="report.lead" class="label">In all</span>
        <!-- Its commas are only drawn, so that a script can read the text as a number. -->
        <p role="status" aria-label="Score" :aria-busy="run.isRunning">
          <strong
            ><span v-for="(digits, index) in digitGroups" :key="index" class="digits">{{
              digits
            }}</span></strong
          >
          {{ unit }}
        </p>
      </div>
      <dl v-if="rows.length > 0" class="totals">
        <div v-for="{ label, text } in rows" :key="label" class="total">
          <dt class="label">{{ label }}</dt>
          <dd>{{ text }}</dd>
        </div>
      </dl>
      <p v-if="report.food && cropCount > 0" class="total food">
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
  </section>
</template>

<style scoped>
.lead,
.totals {
  display: grid;
  gap: 3px;
}
.lead {
  /* Room for the verdict and its button. */
  scroll-margin-bottom: 104px;
}
.digits + .digits::before {
  content: ',' / '';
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
  background: var(--well);
}
.verdict small {
  display: block;
  color: var(--muted);
  font-size: 11px;
}
.proved {
  background: var(--accent-wash);
  color: var(--accent-ink);
  font-weight: 600;
}
.total {
  display: flex;
  justify-content: space-between;
  gap: 12px;
  text-align: right;
}
.food {
  gap: 4px;
}
.food .label {
  flex: initial;
  text-align: left;
}
.food .link {
  flex: none;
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
