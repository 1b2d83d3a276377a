<script setup lang="ts">
import { objectivesFor } from '#core/scoring/objectives/table'
import { computed } from 'vue'
import { designFarm, optimize, powerLines } from '../actions/plan'
import SelectField from '../controls/SelectField.vue'
import { useDocumentStore } from '../stores/document'
import { useGoalStore } from '../stores/goal'
import { useSearchStore } from '../stores/search'
import ChangedSettings from './ChangedSettings.vue'
import FarmFields from './FarmFields.vue'
import QuotaFields from './QuotaFields.vue'

const doc = useDocumentStore()
const goal = useGoalStore()
const search = useSearchStore()

const objectives = computed(() =>
  objectivesFor(goal.family)
    .filter((one) => !doc.goal.farm || one.itemValue)
    .map((one) => ({ id: one.id, label: one.label(goal.family) })),
)
</script>

<template>
  <section class="section stack">
    <div class="row">
      <h2 class="heading grow">Goal</h2>
      <button type="button" class="link" @click="designFarm.run()">
        {{ doc.goal.farm ? 'Place sprinklers only' : 'Design my farm' }}
      </button>
    </div>
    <SelectField
      label="Goal"
      :choices="objectives"
      :model-value="doc.goal.objective"
      @update:model-value="goal.change({ objective: $event })"
    />
    <p v-if="!doc.goal.farm" class="note">{{ goal.objective.explanation(goal.family) }}</p>
  </section>
  <section class="section stack">
    <FarmFields
      v-if="doc.goal.farm"
      :key="`${doc.project.name} ${doc.project.activeDesign}`"
      :goal="doc.goal.farm"
    />
    <QuotaFields v-else />
    <label v-if="doc.map.origin || doc.design.conduits" class="row">
      <input
        type="checkbox"
        :checked="powerLines.checked?.()"
        :disabled="search.isBusy"
        @change="powerLines.run()"
      />
      Lay power lines
    </label>
    <!-- Not disabled outright, which would drop the keyboard's focus in the middle of a run. -->
    <button
      type="button"
      class="button primary"
      :aria-disabled="search.isBusy"
      @click="optimize.run()"
    >
      Optimize
    </button>
    <ChangedSettings />
  </section>
</template>

<style scoped>
.primary {
  height: 40px;
  margin-top: 2px;
  font-size: 15px;
}
.primary[aria-disabled='true'] {
  opacity: 0.45;
}
</style>
