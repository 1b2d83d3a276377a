<script setup lang="ts">
import { capitalized } from '#core/base/format'
import { buildingOf } from '#core/game/game-data'
import { placeName } from '#core/model/farm-map'
import { footprintOf, type Placement } from '#core/model/placement'
import { drawCloseUp } from '#core/picture/close-up'
import type { Scene } from '#core/picture/scene'
import type { Move } from '#core/report/changes'
import { offsetText, type Group, type Landmark } from '#core/report/into-game'
import { useElementSize } from '@vueuse/core'
import { computed, reactive, useTemplateRef } from 'vue'
import { useDrawing } from '../canvas/use-drawing'

const props = defineProps<{ scene: Scene; group: Group; moves: readonly Move[]; label: string }>()

const canvas = useTemplateRef<HTMLCanvasElement>('canvas')
const size = reactive(useElementSize(canvas))
useDrawing(
  canvas,
  () => size,
  (context) => drawCloseUp(context, props.scene, props.group, size),
)

const byNumber = computed(() => {
  const { placements } = props.scene.evaluation.problem
  return [...props.group.placements].sort((a, b) => placements.indexOf(a) - placements.indexOf(b))
})

function nameOf(one: Placement): string {
  const { gameData, placements } = props.scene.evaluation.problem
  const { width, height } = footprintOf(gameData, one)
  const way = width === height ? '' : width > height ? ', running east' : ', running south'
  const moved = props.moves.some(({ to }) => to === one) ? ', moved' : ''
  return `${placements.indexOf(one) + 1}. ${buildingOf(gameData, one.building).label}${way}${moved}`
}

const headingOf = (landmark?: Landmark): string =>
  landmark
    ? capitalized(`from ${landmark.name}, outlined in red`)
    : 'No corner of a wall or a zone is near'
</script>

<template>
  <li class="close-up">
    <canvas ref="canvas" role="img" :aria-label="label" />
    <div>
      <p class="note">{{ headingOf(group.landmark) }}</p>
      <table>
        <tbody>
          <tr v-for="(one, index) in byNumber" :key="index">
            <th>{{ nameOf(one) }}</th>
            <td>
              <p v-if="group.landmark">{{ offsetText(group.landmark, one) }}</p>
              <p class="note">{{ placeName(scene.evaluation.map, one) }}</p>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </li>
</template>

<style scoped>
.close-up {
  display: grid;
  grid-template-columns: 330px minmax(0, 1fr);
  align-items: start;
  gap: 12px;
}
canvas {
  position: sticky;
  top: 0;
  width: 330px;
  height: 240px;
  border-radius: var(--radius);
  background: var(--well);
}
table {
  margin-top: 6px;
}
th {
  vertical-align: top;
}
td {
  white-space: nowrap;
}
</style>
