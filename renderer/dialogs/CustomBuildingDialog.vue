<script setup lang="ts">
import { shapes, type Building } from '#core/model/buildings'
import { InputError } from '#core/base/input-error'
import { limits } from '#core/base/limits'
import { capitalized } from '#core/base/format'
import { computed, ref, shallowRef, watch } from 'vue'
import FormField from '../controls/FormField.vue'
import NumberField from '../controls/NumberField.vue'
import SelectField from '../controls/SelectField.vue'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import { goalFor } from '../stores/goal'
import DialogFrame from './DialogFrame.vue'

const NO_COST = { steel: 0, plasteel: 0, components: 0 }
const materials = ['steel', 'plasteel', 'components'] as const
const shapeChoices = shapes.map((id) => ({ id, label: capitalized(id) }))

const doc = useDocumentStore()
const own = doc.catalog.buildings
let number = own.length + 1
while (own.some(({ id }) => id === `custom-${number}`)) number++
const blank: Building = {
  id: `custom-${number}`,
  label: 'My building',
  family: 'custom',
  reach: { shape: 'disc', radius: 8, blockedByWalls: false },
  watts: 100,
}
const choices = [...own, { id: blank.id, label: 'A new one' }]

const chosenId = ref(own.find(({ id }) => id === doc.goal.stock[0].building)?.id ?? blank.id)
const draft = shallowRef(blank)
const cost = computed(() => draft.value.cost ?? NO_COST)
watch(chosenId, (chosen) => (draft.value = own.find(({ id }) => id === chosen) ?? blank), {
  immediate: true,
})

function change(changed: Partial<Building>): void {
  draft.value = { ...draft.value, ...changed }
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
    ? [...own, building]
    : own.map((one) => (one.id === building.id ? building : one))
  const catalog = { ...doc.catalog, buildings }
  const isInStock = doc.goal.stock.some((line) => line.building === building.id)
  const goal = isInStock ? doc.goal : goalFor({ catalog, goal: doc.goal }, building.id)
  doc.commit('Define a building', { catalog, goal })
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
          :model-value="draft.reach.shape"
          @update:model-value="change({ reach: { ...draft.reach, shape: $event } })"
        />
      </FormField>
      <FormField v-slot="{ label }" label="Radius">
        <NumberField
          :label="label"
          :least="1"
          :most="limits.radius"
          :model-value="draft.reach.radius"
          @update:model-value="change({ reach: { ...draft.reach, radius: $event } })"
        />
      </FormField>
      <FormField label="Walls block it">
        <input
          type="checkbox"
          :checked="draft.reach.blockedByWalls"
          @change="
            change({ reach: { ...draft.reach, blockedByWalls: !draft.reach.blockedByWalls } })
          "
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
        :key="material"
        v-slot="{ label }"
        :label="capitalized(material)"
      >
        <NumberField
          :label="label"
          whole
          :least="0"
          :most="1e6"
          :model-value="cost[material]"
          @update:model-value="change({ cost: { ...cost, [material]: $event } })"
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
