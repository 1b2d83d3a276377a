<script setup lang="ts">
import { buildingOf } from '#core/game/game-data'
import { placeName } from '#core/model/farm-map'
import type { Placement } from '#core/model/placement'
import { pin, remove } from '../actions/edit'
import ActionButton from '../controls/ActionButton.vue'
import { useDocumentStore } from '../stores/document'

defineProps<{ building: Placement }>()
const doc = useDocumentStore()
</script>

<template>
  <section class="section stack">
    <h2 class="heading">Building {{ doc.placements.indexOf(building) + 1 }}</h2>
    <div>
      <p class="clip">{{ buildingOf(doc.gameData, building.building).label }}</p>
      <p class="note">
        {{ placeName(doc.map, building) }}{{ building.inGame ? ', in your game' : '' }}
      </p>
    </div>
    <div class="row">
      <ActionButton
        :action="pin"
        text="Pin"
        class="grow"
        tip="A run never moves a pinned building"
      />
      <ActionButton :action="remove" />
    </div>
  </section>
</template>
