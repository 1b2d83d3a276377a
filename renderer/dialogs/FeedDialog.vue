<script setup lang="ts">
import { formatFertility, formatNumber, formatSize, plural } from '#core/base/format'
import { areaAround, clipped, grown, pointsIn, wholeOf, type Point } from '#core/base/geometry'
import { InputError } from '#core/base/input-error'
import { rowOf } from '#core/base/lookup'
import { isOnMap, placeName } from '#core/model/farm-map'
import { problemOf } from '#core/model/project'
import {
  homeOf,
  isFieldFood,
  MOST_COLONISTS,
  suggestFields,
  suggestionText,
  withFieldsSown,
} from '#core/planners/feeding'
import { climateText, foodSupplyOf, storageText } from '#core/report/year'
import { evaluate } from '#core/scoring/evaluation'
import { computed, ref, shallowRef } from 'vue'
import MapPicture from '../canvas/MapPicture.vue'
import FormField from '../controls/FormField.vue'
import NumberField from '../controls/NumberField.vue'
import SegmentedField from '../controls/SegmentedField.vue'
import SelectField from '../controls/SelectField.vue'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import { useViewportStore } from '../stores/viewport'
import DialogFrame from './DialogFrame.vue'

/** Tiles shown round home and the fields. */
const SURROUNDINGS = 20
/** As many as land in the game's first scenario. */
const USUAL_COLONISTS = 3
const zooms = [
  { id: 'near', label: 'Near home' },
  { id: 'map', label: 'Whole map' },
]

const dialogs = useDialogStore()
const doc = useDocumentStore()
const { project, map } = doc

const { climate } = project.conditions
const setting = climate ? `in your climate (${climateText(climate)})` : 'where there are no seasons'
// As on the rulers: in the game's coordinates where the map has them, with z running north.
const { origin } = map
const axes = [
  { axis: 'x', name: 'x', first: origin?.x ?? 0, sign: 1, tiles: map.width } as const,
  {
    axis: 'y',
    name: origin ? 'z' : 'y',
    first: origin?.z ?? 0,
    sign: origin ? -1 : 1,
    tiles: map.height,
  } as const,
].map((one) => ({ ...one, last: one.first + one.sign * (one.tiles - 1) }))

const crops = project.gameData.crops.filter(isFieldFood)
const cropId = ref((crops.at(0) ?? project.gameData.crops[0]).id)
const colonists = ref(project.colony?.colonists?.count ?? USUAL_COLONISTS)
const home = shallowRef(homeOf(project))
const zoom = ref('near')
const alreadyFed = Math.floor(foodSupplyOf(evaluate(doc.problem)).colonists)

const outcome = computed(() => {
  const crop = rowOf(project.gameData.crops, cropId.value, 'crop')
  try {
    const feeding = suggestFields(project, { colonists: colonists.value, crop, home: home.value })
    return { feeding, sown: withFieldsSown(project, feeding) }
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message }
    throw error
  }
})
const fields = computed(() => outcome.value.feeding?.fields ?? [])
const evaluation = computed(() => evaluate(problemOf(outcome.value.sown ?? project)))
const storage = computed(() => storageText(foodSupplyOf(evaluation.value)))
const area = computed(() => {
  const near = areaAround([home.value, ...fields.value.flatMap(pointsIn)])
  return near && zoom.value === 'near' ? clipped(grown(near, SURROUNDINGS), map) : wholeOf(map)
})

function moveHome(tile: Point): void {
  if (isOnMap(map, tile)) home.value = tile
}

function sow(): void {
  const { sown } = outcome.value
  if (!sown) return
  doc.commit('Feed the colony', sown)
  useViewportStore().fitFarm()
  dialogs.close()
}
</script>

<template>
  <DialogFrame
    title="Feed my colony"
    :detail="`Enough fields for a year’s food ${setting}, on the best soil within a short walk.`"
    :width="860"
    @submit="sow"
  >
    <div class="columns">
      <div class="stack">
        <MapPicture
          class="picture"
          label="The suggested fields. A click moves home."
          :evaluation="evaluation"
          :area="area"
          :anchor="home"
          anchor-label="Home"
          @pick="moveHome"
        />
        <div class="row">
          <SegmentedField v-model="zoom" class="zoom" label="Show" :choices="zooms" />
          <span class="note">Click the map to move home.</span>
        </div>
      </div>
      <div class="stack">
        <FormField v-slot="{ label }" label="Colonists">
          <NumberField
            v-model="colonists"
            :label="label"
            whole
            :least="1"
            :most="MOST_COLONISTS"
            data-first
          />
        </FormField>
        <FormField v-slot="{ label }" label="Crop">
          <SelectField v-model="cropId" :label="label" :choices="crops" />
        </FormField>
        <div class="field">
          <span>Home, {{ axes.map(({ name }) => name).join(' and ') }}</span>
          <div class="row">
            <NumberField
              v-for="{ axis, name, first, sign, last } in axes"
              :key="axis"
              :label="`Home ${name}`"
              :model-value="first + sign * home[axis]"
              whole
              :least="Math.min(first, last)"
              :most="Math.max(first, last)"
              @update:model-value="moveHome({ ...home, [axis]: Math.abs($event - first) })"
            />
          </div>
        </div>
        <div class="stack outcome" role="status" aria-label="Suggested fields">
          <template v-if="outcome.feeding">
            <p>{{ suggestionText(outcome.feeding) }}</p>
            <ul class="stack">
              <li v-for="field in fields" :key="`${field.x} ${field.y}`">
                <strong>{{ formatSize(field) }}</strong> from {{ placeName(map, field) }}
                <p class="note">
                  {{ formatFertility(field.fertility) }},
                  {{ formatNumber(field.nutrition, 2) }} nutrition a day
                </p>
              </li>
            </ul>
            <p v-if="storage" class="note">{{ storage }}.</p>
            <p v-if="outcome.feeding.guess" class="warning">{{ outcome.feeding.guess }}</p>
          </template>
          <p v-else class="warning">{{ outcome.refusal }}</p>
          <p v-if="alreadyFed > 0" class="note">
            These are in addition to your fields, which already feed
            {{ plural(alreadyFed, 'colonist') }}.
          </p>
        </div>
      </div>
    </div>
    <template #buttons>
      <button type="button" class="button" @click="dialogs.close">Cancel</button>
      <button class="button primary" :disabled="!outcome.sown">
        {{ fields.length === 1 ? 'Sow this field' : 'Sow these fields' }}
      </button>
    </template>
  </DialogFrame>
</template>

<style scoped>
.columns {
  --control: 140px;
  display: grid;
  grid-template-columns: 1fr 280px;
  gap: 20px;
}
.picture {
  height: min(440px, 100vh - 240px);
  cursor: crosshair;
}
.zoom {
  width: 200px;
}
.outcome {
  margin-top: 4px;
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
li {
  padding-left: 10px;
  border-left: 2px solid var(--accent);
}
</style>
