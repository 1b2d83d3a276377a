<script setup lang="ts">
import { canTurn } from '#core/game/buildings'
import { buildingOf } from '#core/game/game-data'
import { placeName } from '#core/model/farm-map'
import type { Placement } from '#core/model/placement'
import { canHold, cropOf } from '#core/model/planters'
import { computed } from 'vue'
import { pin, remove, turn } from '../actions/edit'
import ActionButton from '../controls/ActionButton.vue'
import SelectField from '../controls/SelectField.vue'
import { useBuildingStore } from '../stores/buildings'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'

const props = defineProps<{ building: Placement }>()
const doc = useDocumentStore()
const editor = useEditorStore()
const buildings = useBuildingStore()

const kind = computed(() => buildingOf(doc.gameData, props.building.building))
const crop = computed(() => cropOf(doc.gameData, props.building))
</script>

<template>
  <section class="section stack">
    <h2 class="heading">Building {{ doc.placements.indexOf(building) + 1 }}</h2>
    <div>
      <p class="clip">{{ kind.label }}</p>
      <p class="note">
        {{ placeName(doc.map, building) }}{{ building.inGame ? ', in your game' : '' }}
      </p>
    </div>
    <SelectField
      v-if="crop"
      label="Its crop"
      :choices="doc.gameData.crops.filter((one) => one === crop || canHold(kind, one))"
      :model-value="crop.id"
      @update:model-value="buildings.sow(building, $event)"
    />
    <div class="row">
      <ActionButton
        :action="pin"
        text="Pin"
        class="grow"
        tip="A run never moves a pinned building"
      />
      <ActionButton v-if="canTurn(kind) && editor.toolId !== 'place'" :action="turn" />
      <ActionButton :action="remove" />
    </div>
  </section>
</template>
