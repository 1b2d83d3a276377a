<script setup lang="ts">
import { formatNumber, signed } from '#core/base/format'
import { rowOf } from '#core/base/lookup'
import { farmArea } from '#core/model/farm-area'
import { plannedFamily } from '#core/model/problem'
import { problemOf } from '#core/model/project'
import { differenceHeatmap, heatmapKinds, heatmapOf, onOneScale } from '#core/picture/heatmap-kinds'
import { comparedFigures, goalLabel } from '#core/report/comparison'
import { evaluate } from '#core/scoring/evaluation'
import { computed, ref } from 'vue'
import MapPicture from '../canvas/MapPicture.vue'
import SelectField from '../controls/SelectField.vue'
import { useDisplayStore } from '../stores/display'
import { useDocumentStore } from '../stores/document'
import DialogFrame from './DialogFrame.vue'

const { project } = useDocumentStore()

const designs = project.designs.map(({ name }, id) => ({ id, label: name }))
const later = Math.max(project.activeDesign, 1)
const indexes = ref([later - 1, later])
const heatmapId = ref((useDisplayStore().heatmapKind ?? heatmapKinds[0]).id)

const heatmapKind = computed(() => rowOf(heatmapKinds, heatmapId.value, 'heatmap'))
const evaluations = computed(() =>
  indexes.value.map((index) => evaluate(problemOf(project, index))),
)
const family = computed(() => plannedFamily(evaluations.value[1].problem))
const heatmapChoices = computed(() =>
  heatmapKinds.map((one) => ({
    id: one.id,
    label: `Change in ${one.label(family.value).toLowerCase()}`,
  })),
)
/** Both maps count the buildings of one family, or their difference would mean nothing. */
const drawn = computed(() =>
  evaluations.value.map((evaluation) =>
    plannedFamily(evaluation.problem) === family.value
      ? evaluation
      : evaluate({ ...evaluation.problem, goal: evaluations.value[1].problem.goal }),
  ),
)
const heatmaps = computed(() =>
  onOneScale(drawn.value.map((evaluation) => heatmapOf(evaluation, heatmapKind.value))),
)
const difference = computed(() =>
  differenceHeatmap(drawn.value[0], drawn.value[1], heatmapKind.value),
)
const rows = computed(() =>
  comparedFigures(
    evaluations.value[0],
    evaluations.value[1],
    indexes.value.map((index) => ({
      colony: project.colony,
      conduits: project.designs[index].conduits,
    })),
  ),
)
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
        <SelectField v-model="indexes[side]" :label="label" :choices="designs" />
        <MapPicture
          :label="`${label} on the map`"
          :evaluation="drawn[side]"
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
          <th v-for="(index, side) in indexes" :key="side" class="clip">
            {{ designs[index].label }}
          </th>
          <th>Change</th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <th>Goal</th>
          <td v-for="(evaluation, side) in evaluations" :key="side">{{ goalLabel(evaluation) }}</td>
          <td />
        </tr>
        <tr v-for="{ label, first, second, decimals } in rows" :key="label">
          <th>{{ label }}</th>
          <td v-for="(value, side) in [first, second]" :key="side">
            {{ value === undefined ? '–' : formatNumber(value, decimals) }}
          </td>
          <td>
            <template v-if="first !== undefined && second !== undefined">
              {{ signed(second - first, (size) => formatNumber(size, decimals)) }}
            </template>
          </td>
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
