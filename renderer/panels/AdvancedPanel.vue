<script setup lang="ts">
import { capitalized } from '#core/base/format'
import { limits } from '#core/base/limits'
import { shapes } from '#core/game/buildings'
import { settingSpecs } from '#core/solvers/settings'
import { solvers } from '#core/solvers/solvers'
import { computed } from 'vue'
import { compareSolvers, resumeCheckpoint, saveCheckpoint } from '../actions/plan'
import ActionButton from '../controls/ActionButton.vue'
import FoldedSection from '../controls/FoldedSection.vue'
import FormField from '../controls/FormField.vue'
import NumberField from '../controls/NumberField.vue'
import SelectField from '../controls/SelectField.vue'
import { advancedGoalLabels } from '../stores/advanced'
import { useDocumentStore } from '../stores/document'
import { useGoalStore } from '../stores/goal'
import SearchChart from './SearchChart.vue'
import SolverSetting from './SolverSetting.vue'

const models = [
  { id: 'game', label: 'Game' },
  { id: 'classic', label: 'Classic' },
] as const
const shapeChoices = [
  { id: '' as const, label: 'Its own' },
  ...shapes.map((id) => ({ id, label: capitalized(id) })),
]

const doc = useDocumentStore()
const goal = useGoalStore()

const fields = computed(() => {
  const { solver = solvers[0].id } = doc.project.settings
  return settingSpecs.filter((field) => field.solvers?.includes(String(solver)) ?? true)
})
</script>

<template>
  <FoldedSection title="Advanced" class="advanced">
    <SearchChart />
    <SolverSetting v-for="field in fields" :key="field.id" :field="field" />
    <ActionButton :action="compareSolvers" text="Compare solvers" />
    <div class="row">
      <span class="grow">Checkpoint</span>
      <ActionButton :action="saveCheckpoint" text="Save…" aria-label="Save a checkpoint" />
      <ActionButton :action="resumeCheckpoint" text="Resume…" aria-label="Resume a checkpoint" />
    </div>
    <h3 class="heading">Reach</h3>
    <FormField
      v-slot="{ label }"
      :label="advancedGoalLabels.radius"
      help="For a mod that changes how far these buildings reach."
    >
      <NumberField
        :label="label"
        :least="1"
        :most="limits.radius"
        placeholder="Its own"
        :model-value="doc.goal.radius"
        @update:model-value="goal.change({ radius: $event })"
        @clear="goal.change({ radius: undefined })"
      />
    </FormField>
    <FormField
      v-slot="{ label }"
      :label="advancedGoalLabels.shape"
      help="A disc, or the square around it."
    >
      <SelectField
        :label="label"
        :choices="shapeChoices"
        :model-value="doc.goal.shape ?? ''"
        @update:model-value="goal.change({ shape: $event || undefined })"
      />
    </FormField>
    <template v-if="goal.family.id === 'sprinkler'">
      <FormField
        v-slot="{ label }"
        :label="advancedGoalLabels.model"
        help="Game follows the mod. Classic repeats the blog post’s simulation, hit for hit."
      >
        <SelectField
          :label="label"
          :choices="models"
          :model-value="doc.goal.model"
          @update:model-value="goal.change({ model: $event })"
        />
      </FormField>
      <FormField
        v-if="doc.goal.model === 'classic'"
        v-slot="{ label }"
        :label="advancedGoalLabels.rounds"
        help="How many tiles each sprinkler visits."
      >
        <NumberField
          :label="label"
          whole
          :least="1"
          :most="limits.rounds"
          :model-value="doc.goal.rounds"
          @update:model-value="goal.change({ rounds: $event })"
        />
      </FormField>
    </template>
  </FoldedSection>
</template>

<style scoped>
.advanced {
  gap: 12px;
}
</style>
