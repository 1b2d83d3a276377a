<script setup lang="ts">
import { limits } from '#core/base/limits'
import { families, type Family } from '#core/game/buildings'
import { buildingOf } from '#core/game/game-data'
import { countWithinPower } from '#core/model/goal'
import { isOfPlannedFamily } from '#core/model/problem'
import { Minus, Plus, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import { isEnabled } from '../actions/action'
import { defineBuilding, designFarm, howMany } from '../actions/plan'
import FormField from '../controls/FormField.vue'
import NumberField from '../controls/NumberField.vue'
import SelectField from '../controls/SelectField.vue'
import { useDocumentStore } from '../stores/document'
import { useGoalStore } from '../stores/goal'

const doc = useDocumentStore()
const goal = useGoalStore()

const setsCount = computed(() => goal.objective.setsCount === true)
const lines = computed(() => (setsCount.value ? doc.goal.quota.slice(0, 1) : doc.goal.quota))
const unused = computed(() =>
  goal.buildings.filter(({ id }) => lines.value.every(({ building }) => building !== id)),
)
const pinned = computed(
  () => doc.placements.filter((one) => one.pinned && isOfPlannedFamily(doc.problem, one)).length,
)

const first = computed(() => buildingOf(doc.gameData, doc.goal.quota[0].building))
const takesBudget = computed(
  () => !setsCount.value && lines.value.length === 1 && first.value.watts > 0,
)
const typedBudget = ref<number>()
/** Shown only while it is what gives the count. */
const budget = computed(() => {
  const watts = typedBudget.value
  const isEnough = watts !== undefined && watts >= first.value.watts
  return isEnough && affordable(watts) === doc.goal.quota[0].count ? watts : undefined
})

function affordable(watts: number): number {
  return Math.min(countWithinPower(first.value, watts), limits.buildings)
}

function spend(watts: number): void {
  goal.changeLine(0, { count: affordable(watts) })
  typedBudget.value = watts
}

function chooseFamily(id: Family['id']): void {
  if (id === 'planter') designFarm.run()
  else if (id === 'custom' && doc.gameData.buildings.every(({ family }) => family !== id))
    defineBuilding.run()
  else goal.planFamily(id)
}
</script>

<template>
  <div class="row">
    <h2 class="heading grow">Buildings</h2>
    <SelectField
      class="family"
      label="Family of buildings"
      :choices="families"
      :model-value="goal.family.id"
      @update:model-value="chooseFamily"
    />
  </div>
  <div v-for="(line, index) in lines" :key="index" class="row line">
    <SelectField
      class="grow"
      :label="index === 0 ? 'Building' : `Building, line ${index + 1}`"
      :choices="goal.buildings.filter((one) => one.id === line.building || unused.includes(one))"
      :model-value="line.building"
      @update:model-value="goal.changeLine(index, { building: $event })"
    />
    <template v-if="!setsCount">
      <button
        v-if="lines.length === 1"
        type="button"
        class="button quiet icon"
        aria-label="One fewer"
        :disabled="line.count === 0"
        @click="goal.changeLine(index, { count: line.count - 1 })"
      >
        <Minus aria-hidden="true" />
      </button>
      <NumberField
        class="count"
        :label="index === 0 ? 'Count' : `Count, line ${index + 1}`"
        whole
        :least="0"
        :most="limits.buildings"
        :model-value="line.count"
        @update:model-value="goal.changeLine(index, { count: $event })"
      />
      <button
        v-if="lines.length > 1"
        type="button"
        class="button quiet icon"
        :aria-label="`Remove line ${index + 1}`"
        @click="goal.change({ quota: lines.filter((other) => other !== line) })"
      >
        <X aria-hidden="true" />
      </button>
      <button
        v-else
        type="button"
        class="button quiet icon"
        aria-label="One more"
        :disabled="line.count >= limits.buildings"
        @click="goal.changeLine(index, { count: line.count + 1 })"
      >
        <Plus aria-hidden="true" />
      </button>
    </template>
  </div>
  <FormField v-if="takesBudget" v-slot="{ label }" label="Power budget, watts" class="budget">
    <NumberField
      :label="label"
      whole
      :least="0"
      :check="affordable"
      placeholder="None"
      :model-value="budget"
      @update:model-value="spend"
      @clear="typedBudget = undefined"
    />
  </FormField>
  <p v-if="pinned > 0" class="note">These come on top of the {{ pinned }} pinned.</p>
  <div class="row links">
    <button
      v-if="!setsCount && unused.length > 0"
      type="button"
      class="link"
      @click="goal.change({ quota: [...lines, { building: unused[0].id, count: 1 }] })"
    >
      Add another kind
    </button>
    <button
      v-if="goal.family.id === 'custom'"
      type="button"
      class="link"
      @click="defineBuilding.run()"
    >
      Edit…
    </button>
    <button type="button" class="link" :disabled="!isEnabled(howMany)" @click="howMany.run()">
      How many do I need?
    </button>
  </div>
</template>

<style scoped>
.family {
  width: 140px;
}
.line {
  gap: 2px;
}
.line select:not(:last-child) {
  margin-right: 4px;
}
.count {
  flex: none;
  width: 48px;
  padding: 0 4px;
  text-align: center;
}
.budget {
  --control: 108px;
}
.links {
  justify-content: space-between;
}
</style>
