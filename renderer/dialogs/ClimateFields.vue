<script setup lang="ts">
import { formatPercent } from '#core/base/format'
import { climateLimits, usualTemperatureAt, type Climate } from '#core/game/climate'
import { DEFAULT_SKILL, MOST_SKILL } from '#core/game/growth'
import {
  nutritionLimits,
  nutritionPerColonistOf,
  withSkill,
  type Conditions,
} from '#core/model/conditions'
import { computed } from 'vue'
import NumberField from '../controls/NumberField.vue'
import SegmentedField from '../controls/SegmentedField.vue'
import { useDocumentStore } from '../stores/document'

const kinds = [
  { id: 'steady', label: 'Steady' },
  { id: 'seasons', label: 'Sun and seasons' },
] as const
const TEMPERATE_LATITUDE = 35

const doc = useDocumentStore()
const climate = computed(() => doc.conditions.climate)
/** So that a look at the steady figures does not cost the colony's own climate. */
let lastClimate: Climate = {
  latitude: TEMPERATE_LATITUDE,
  temperature: usualTemperatureAt(TEMPERATE_LATITUDE),
}

function commit(label: string, conditions: Conditions): void {
  doc.commit(label, { conditions })
}

function setClimate(next: Climate | undefined): void {
  lastClimate = climate.value ?? lastClimate
  commit('Change the climate', { ...doc.conditions, climate: next })
}

function changeClimate(change: Partial<Climate>): void {
  setClimate({ ...(climate.value ?? lastClimate), ...change })
}
</script>

<template>
  <div class="fields">
    <div class="labelled">
      <span class="note">Climate</span>
      <SegmentedField
        label="Climate"
        :choices="kinds"
        :model-value="climate ? 'seasons' : 'steady'"
        @update:model-value="setClimate($event === 'seasons' ? lastClimate : undefined)"
      />
    </div>
    <label class="labelled">
      <span class="note">Latitude, ° north</span>
      <NumberField
        label="Latitude"
        placeholder="None"
        v-bind="climateLimits.latitude"
        :model-value="climate?.latitude"
        @update:model-value="changeClimate({ latitude: $event })"
        @clear="setClimate(undefined)"
      />
    </label>
    <label class="labelled">
      <span class="note">Mean temperature, °C</span>
      <NumberField
        label="Mean temperature"
        placeholder="None"
        v-bind="climateLimits.temperature"
        :model-value="climate?.temperature"
        @update:model-value="changeClimate({ temperature: $event })"
        @clear="setClimate(undefined)"
      />
    </label>
    <label class="labelled">
      <span class="note">Growers' skill</span>
      <NumberField
        label="Growers' skill"
        :least="0"
        :most="MOST_SKILL"
        :model-value="doc.conditions.skill ?? DEFAULT_SKILL"
        @update:model-value="commit('Change the skill', withSkill(doc.conditions, $event))"
      />
    </label>
    <label class="labelled" title="Raw nutrition. Two simple meals take 1.">
      <span class="note">A colonist eats, a day</span>
      <NumberField
        label="A colonist eats"
        v-bind="nutritionLimits"
        :model-value="nutritionPerColonistOf(doc.conditions)"
        @update:model-value="
          commit('Change what a colonist eats', { ...doc.conditions, nutritionPerColonist: $event })
        "
      />
    </label>
  </div>
  <p v-if="doc.conditions.cropYieldFactor !== undefined" class="note">
    The save's difficulty makes each harvest
    {{ formatPercent(doc.conditions.cropYieldFactor) }} of the usual.
  </p>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 180px 104px 1fr 96px 1fr;
  gap: 12px;
}
.labelled {
  display: grid;
  grid-template-rows: auto 32px;
  align-items: center;
  gap: 3px;
  white-space: nowrap;
}
</style>
