<script setup lang="ts">
import { formatNumber } from '#core/base/format'
import { isGuess } from '#core/game/game-data'
import {
  fieldsRipening,
  rangeText,
  ripeningWarnings,
  type FieldRipening,
} from '#core/report/ripening'
import { feedingText, foodSupplyOf, storageText, yearOf, type Year } from '#core/report/year'
import { computed, ref } from 'vue'
import SegmentedField from '../controls/SegmentedField.vue'
import YearChart from '../controls/YearChart.vue'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import { useResultStore } from '../stores/result'
import { useSceneStore } from '../stores/scene'
import ClimateFields from './ClimateFields.vue'
import DialogFrame from './DialogFrame.vue'

const measures = [
  { id: 'silver', label: 'Silver' },
  { id: 'nutrition', label: 'Food' },
] as const

const dialogs = useDialogStore()
const doc = useDocumentStore()
const result = useResultStore()
const shown = useSceneStore()

const measure = ref<keyof Year>(doc.goal.objective === 'food' ? 'nutrition' : 'silver')
const after = computed(() => yearOf(shown.evaluation))
const before = computed(() => yearOf(result.report.facts.baseline.evaluation))
const supply = computed(() => foodSupplyOf(shown.evaluation))
const storage = computed(() => storageText(supply.value))
const fields = computed(() => fieldsRipening(shown.evaluation))
const today = computed(() => doc.conditions.climate && doc.conditions.today)

function sownToday({ days, daysFromToday }: FieldRipening): string {
  if (daysFromToday) return rangeText(daysFromToday, 1)
  return days ? 'Dies of frost' : 'Never'
}
</script>

<template>
  <DialogFrame
    title="The year"
    detail="What the farm grows from season to season. The score is the year's mean."
    :width="760"
  >
    <ClimateFields />
    <div class="supply row">
      <p class="grow" role="status" aria-label="Food">
        <strong>{{ feedingText(supply) }}.</strong>
        <span v-if="storage" class="note">{{ storage }}.</span>
      </p>
      <SegmentedField v-model="measure" label="Chart" :choices="measures" />
    </div>
    <YearChart
      :after="after[measure]"
      :before="before[measure]"
      :unit="`${measure} a day`"
      :today="today"
    />
    <p v-for="warning in ripeningWarnings(fields)" :key="warning" class="warning">{{ warning }}</p>
    <table v-if="fields.length > 0" aria-label="Fields">
      <thead>
        <tr>
          <th>Field</th>
          <th class="words">Crop</th>
          <th>Tiles</th>
          <th>Days to ripen, at best</th>
          <th v-if="today !== undefined">If sown today</th>
          <th v-if="doc.conditions.climate">Harvests between frosts</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(field, index) in fields" :key="index">
          <th scope="row" class="name">{{ field.name }}</th>
          <td class="words">
            {{ field.crop.label }} <span v-if="isGuess(field.crop)" class="muted">(assumed)</span>
          </td>
          <td>{{ formatNumber(field.tiles) }}</td>
          <td>{{ field.days ? rangeText(field.days, 1) : 'Never' }}</td>
          <td v-if="today !== undefined">{{ sownToday(field) }}</td>
          <template v-if="doc.conditions.climate">
            <td v-if="field.harvestsBetweenFrosts">{{ rangeText(field.harvestsBetweenFrosts) }}</td>
            <td v-else class="muted">Safe from frost</td>
          </template>
        </tr>
      </tbody>
    </table>
    <template #buttons>
      <button type="button" class="button primary" @click="dialogs.close">Done</button>
    </template>
  </DialogFrame>
</template>

<style scoped>
.supply {
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
.supply .note {
  margin-left: 6px;
}
.muted {
  color: var(--muted);
}
.name {
  overflow-wrap: anywhere;
}
</style>
