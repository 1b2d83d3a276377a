<script setup lang="ts">
import { formatNumber, signed } from '#core/base/format'
import { rowOf } from '#core/base/lookup'
import { farmArea } from '#core/model/farm-area'
import { problemOf } from '#core/model/project'
import { differenceHeatmap, heatmapKinds, heatmapOf, onOneScale } from '#core/picture/heatmap-kinds'
import { comparedFigures } from '#core/report/comparison'
import { evaluate } from '#core/scoring/evaluation'
import { computed, ref } from 'vue'
import MapPicture from '../canvas/MapPicture.vue'
import SelectField from '../controls/SelectField.vue'
import { useDisplayStore } from '../stores/display'
import { useDocumentStore } from '../stores/document'
import { useGoalStore } from '../stores/goal'
import DialogFrame from './DialogFrame.vue'

const { project } = useDocumentStore()
const { family } = useGoalStore()

const designs = project.designs.map(({ name }, id) => ({ id, label: name }))
const heatmapChoices = heatmapKinds.map((one) => ({
  id: one.id,
  label: `Change in ${one.label(family).toLowerCase()}`,
}))
const later = Math.max(project.activeDesign, 1)
const places = ref([later - 1, later])
const heatmapId = ref((useDisplayStore().heatmapKind ?? heatmapKinds[0]).id)

const heatmapKind = computed(() => rowOf(heatmapKinds, heatmapId.value, 'heatmap'))
const evaluations = computed(() => places.value.map((place) => evaluate(problemOf(project, place))))
const heatmaps = computed(() =>
  onOneScale(evaluations.value.map((evaluation) => heatmapOf(evaluation, heatmapKind.value))),
)
const difference = computed(() =>
  differenceHeatmap(evaluations.value[0], evaluations.value[1], heatmapKind.value),
)
const rows = computed(() => comparedFigures(evaluations.value[0], evaluations.value[1]))
const area = computed(() =>
  farmArea({
    map: project.map,
    placements: evaluations.value.flatMap(({ problem }) => problem.placements),
  }),
)
</script>

<template>
  <DialogFrame title="Compare designs" :width="1100">
    <div class="maps">
      <div v-for="(label, side) in ['First design', 'Second design']" :key="label" class="stack">
        <SelectField v-model="places[side]" :label="label" :choices="designs" />
        <MapPicture
          :label="`${label} on the map`"
          :evaluation="evaluations[side]"
          :heatmap="heatmaps[side]"
          :area="area"
          legend
        />
      </div>
      <div class="stack">
        <SelectField v-model="heatmapId" label="Heatmap" :choices="heatmapChoices" />
        <MapPicture
          label="The second less the first"
          :evaluation="evaluations[1]"
          :heatmap="difference"
          :area="area"
          legend
        />
      </div>
    </div>
    <table>
      <thead>
        <tr>
          <th>Figure</th>
          <th v-for="(place, side) in places" :key="side" class="clip">
            {{ designs[place].label }}
          </th>
          <th>Change</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ label, first, second, decimals } in rows" :key="label">
          <th>{{ label }}</th>
          <td>{{ formatNumber(first, decimals) }}</td>
          <td>{{ formatNumber(second, decimals) }}</td>
          <td>{{ signed(second - first, (size) => formatNumber(size, decimals)) }}</td>
        </tr>
      </tbody>
    </table>
  </DialogFrame>
</template>

<style scoped>
.maps {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 12px;
}
.map-picture {
  height: clamp(200px, 100vh - 440px, 340px);
}
table {
  table-layout: fixed;
}
</style>
