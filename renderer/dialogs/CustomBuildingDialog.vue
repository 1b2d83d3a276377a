<script setup lang="ts">
import { capitalized } from '#core/base/format'
import { InputError } from '#core/base/input-error'
import { limits } from '#core/base/limits'
import { rowOf } from '#core/base/lookup'
import {
  freeBuildingId,
  mainReachOf,
  shapes,
  withReach,
  type Building,
  type Reach,
} from '#core/game/buildings'
import { starterGameData } from '#core/game/built-in'
import { withGoal } from '#core/model/designs'
import { computed, ref, shallowRef, watch } from 'vue'
import FormField from '../controls/FormField.vue'
import NumberField from '../controls/NumberField.vue'
import SelectField from '../controls/SelectField.vue'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import { goalFor } from '../stores/goal'
import DialogFrame from './DialogFrame.vue'

const materials = ['Steel', 'Plasteel', 'ComponentIndustrial'].map((id) =>
  rowOf(starterGameData().materials, id, 'material'),
)
const shapeChoices = shapes.map((id) => ({ id, label: capitalized(id) }))

const doc = useDocumentStore()
const { buildings: all } = doc.gameData
const own = all.filter(({ layer }) => layer === 'player')
const blank: Building = {
  id: freeBuildingId(all.map(({ id }) => id)),
  label: 'My building',
  layer: 'player',
  family: 'custom',
  size: { width: 1, height: 1 },
  watts: 100,
  effects: [{ kind: 'reaches', reach: { shape: 'disc', radius: 8, blockedByWalls: false } }],
}
const choices = [...own, { id: blank.id, label: 'A new one' }]

const chosenId = ref(own.find(({ id }) => id === doc.goal.quota[0].building)?.id ?? blank.id)
const draft = shallowRef(blank)
const cost = computed(() => draft.value.cost ?? {})
const reach = computed(() => mainReachOf(draft.value))
watch(chosenId, (chosen) => (draft.value = own.find(({ id }) => id === chosen) ?? blank), {
  immediate: true,
})

function change(changed: Partial<Building>): void {
  draft.value = { ...draft.value, ...changed }
}

function changeReach(changed: Partial<Reach>): void {
  draft.value = withReach(draft.value, { ...reach.value, ...changed })
}

const textOf = (event: Event): string => (event.target as HTMLInputElement).value

function keep(): void {
  const building = draft.value
  if (building.label.trim() === '') throw new InputError('The building needs a name.')
  if (!/^[\w-]*$/.test(building.defName ?? '')) {
    throw new InputError('A defName has only letters, digits, hyphens and underscores.')
  }
  const isNew = building.id === blank.id
  const buildings = isNew
    ? [...all, building]
    : all.map((one) => (one.id === building.id ? building : one))
  const gameData = { ...doc.gameData, buildings }
  const isInQuota = doc.goal.quota.some((line) => line.building === building.id)
  const goal = isInQuota ? doc.goal : goalFor({ gameData, goal: doc.goal }, building.id)
  doc.commit('Define a building', { ...withGoal(doc.project, goal), gameData })
  useDialogStore().close()
}
</script>

<template>
  <DialogFrame
    title="Your own building"
    detail="Anything one tile in size that works on the crops around it."
    :width="440"
    @submit="keep"
  >
    <div class="stack fields">
      <FormField v-if="own.length > 0" v-slot="{ label }" label="Edit">
        <SelectField v-model="chosenId" :label="label" :choices="choices" />
      </FormField>
      <FormField label="Name">
        <input
          type="text"
          maxlength="60"
          data-first
          :value="draft.label"
          @input="change({ label: textOf($event) })"
        />
      </FormField>
      <FormField v-slot="{ label }" label="Shape">
        <SelectField
          :label="label"
          :choices="shapeChoices"
          :model-value="reach.shape"
          @update:model-value="changeReach({ shape: $event })"
        />
      </FormField>
      <FormField v-slot="{ label }" label="Radius">
        <NumberField
          :label="label"
          :least="1"
          :most="limits.radius"
          :model-value="reach.radius"
          @update:model-value="changeReach({ radius: $event })"
        />
      </FormField>
      <FormField label="Walls block it">
        <input
          type="checkbox"
          :checked="reach.blockedByWalls"
          @change="changeReach({ blockedByWalls: !reach.blockedByWalls })"
        />
      </FormField>
      <FormField v-slot="{ label }" label="Watts">
        <NumberField
          :label="label"
          whole
          :least="0"
          :most="1e6"
          :model-value="draft.watts"
          @update:model-value="change({ watts: $event })"
        />
      </FormField>
      <FormField
        v-for="material in materials"
        :key="material.id"
        v-slot="{ label }"
        :label="capitalized(material.pluralLabel ?? material.label)"
      >
        <NumberField
          :label="label"
          whole
          :least="0"
          :most="1e6"
          :model-value="cost[material.id] ?? 0"
          @update:model-value="change({ cost: { ...cost, [material.id]: $event } })"
        />
      </FormField>
      <FormField label="defName" help="What the game calls it. Needed only for a blueprint.">
        <input
          type="text"
          maxlength="100"
          :value="draft.defName"
          @input="change({ defName: textOf($event).trim() || undefined })"
        />
      </FormField>
    </div>
    <template #buttons><button class="button primary">Plan with it</button></template>
  </DialogFrame>
</template>

<style scoped>
.fields {
  --control: 240px;
}
</style>
