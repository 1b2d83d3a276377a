<script setup lang="ts">
import { formatNumber, formatSize, plural } from '#core/base/format'
import { stableJson } from '#core/base/hashing'
import { HUGE } from '#core/base/schemas'
import type { Building } from '#core/game/buildings'
import type { FarmGoal } from '#core/model/goal'
import { isOfPlannedFamily } from '#core/model/problem'
import { computed } from 'vue'
import { isEnabled } from '../actions/action'
import { morePower } from '../actions/plan'
import FormField from '../controls/FormField.vue'
import NumberField from '../controls/NumberField.vue'
import SelectField from '../controls/SelectField.vue'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { useFarmStore } from '../stores/farm'
import { farmAreaTool } from '../tools/farm-area-tool'

const props = defineProps<{ goal: FarmGoal }>()

const doc = useDocumentStore()
const editor = useEditorStore()
const farm = useFarmStore()

const isRoundFields = computed(() => stableJson([props.goal.area]) === stableJson([farm.fields]))
const where = computed(() => {
  const { area, room } = props.goal
  if (room && farm.markedCount === 0) return 'A room whose walls are now open'
  if (room) return `A room of ${plural(farm.markedCount, 'tile')}`
  if (!area) return 'Anywhere on the map'
  return `${isRoundFields.value ? 'Round the fields' : 'An area'}, ${formatSize(area)}`
})
// Taken once, so that a row does not jump away as it is ticked.
const tickedAtFirst = props.goal.use
/** The list scrolls, so those in use lead. Then basins, and what lights, waters and tends them. */
const buildings = computed(() => {
  const order = ['planter', 'lamp', 'sprinkler', 'cultivator', 'custom']
  const rank = ({ id, family }: Building): number =>
    order.indexOf(family) + (tickedAtFirst.includes(id) ? 0 : order.length)
  return [...farm.buildings].sort((a, b) => rank(a) - rank(b))
})
const pinned = computed(
  () => doc.placements.filter((one) => one.pinned && isOfPlannedFamily(doc.problem, one)).length,
)
</script>

<template>
  <div class="row">
    <span class="grow clip">{{ where }}</span>
    <button
      type="button"
      class="button"
      aria-label="Mark a room or area"
      :aria-pressed="editor.toolId === farmAreaTool.id"
      @click="editor.pickTool(farmAreaTool.id)"
    >
      Mark
    </button>
  </div>
  <div class="row">
    <label v-if="farm.marked" class="row grow">
      <input type="checkbox" :checked="farm.isRoofed" @change="farm.setRoofed(!farm.isRoofed)" />
      Roofed
    </label>
    <button
      v-if="farm.fields && !isRoundFields"
      type="button"
      class="link where"
      @click="farm.markArea(farm.fields)"
    >
      Round the fields
    </button>
    <span v-if="farm.marked && farm.fields && !isRoundFields" class="note" aria-hidden="true"
      >·</span
    >
    <button v-if="farm.marked" type="button" class="link where" @click="farm.markArea(undefined)">
      Anywhere
    </button>
  </div>
  <div class="buildings" role="group" aria-label="What you can build">
    <label v-for="{ id, label, watts } in buildings" :key="id" class="row">
      <input
        type="checkbox"
        :aria-label="label"
        :checked="goal.use.includes(id)"
        @change="farm.toggle(id)"
      />
      <span class="grow clip">{{ label }}</span>
      <span class="note">{{ formatNumber(watts) }} W</span>
    </label>
  </div>
  <FormField v-if="farm.planters.length > 0" v-slot="{ label }" label="Crop for new basins">
    <SelectField
      :label="label"
      :choices="farm.crops"
      :model-value="goal.crop"
      @update:model-value="farm.change({ crop: $event })"
    />
  </FormField>
  <FormField v-slot="{ label }" label="Power budget, watts">
    <NumberField
      :label="label"
      whole
      :least="0"
      :most="HUGE"
      :model-value="goal.watts"
      @update:model-value="farm.change({ watts: $event })"
    />
  </FormField>
  <p v-if="pinned > 0" class="note">
    The budget leaves out {{ plural(pinned, 'pinned building') }}.
  </p>
  <label class="row" title="Only crops that a cultivator tends count">
    <input type="checkbox" :checked="doc.goal.tended" @change="farm.setTended(!doc.goal.tended)" />
    Machines do all the work
  </label>
  <button type="button" class="link" :disabled="!isEnabled(morePower)" @click="morePower.run()">
    What does more power buy?
  </button>
</template>

<style scoped>
.where {
  align-self: center;
}
.buildings {
  position: relative;
  max-height: 134px;
  padding: 3px 8px;
  overflow: hidden auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
.buildings .row {
  height: 23px;
}
.buildings .note {
  font-variant-numeric: tabular-nums;
}
</style>
