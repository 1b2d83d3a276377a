<script setup lang="ts">
import { formatFertility, formatNumber, formatPercent, formatSize, plural } from '#core/base/format'
import type { Point } from '#core/base/geometry'
import { buildingOf } from '#core/game/game-data'
import { lampLights } from '#core/game/growing-year'
import { indexOf, placeName, tileAt } from '#core/model/farm-map'
import { isGrowing, silverPerDayAt } from '#core/scoring/evaluation'
import { traitsAt } from '#core/scoring/land'
import { computed } from 'vue'
import { resizeMap } from '../actions/edit'
import { useEditorStore } from '../stores/editor'
import { useGoalStore } from '../stores/goal'
import { useSceneStore } from '../stores/scene'
import { lightLabels } from '../tools/paints'

const lampLabels = { none: undefined, daylight: 'Under a lamp', constant: 'Under a lamp all day' }

const editor = useEditorStore()
const goal = useGoalStore()
const shown = useSceneStore()

function describe(point: Point): string {
  const { evaluation } = shown
  const index = indexOf(evaluation.map, point)
  const tile = tileAt(evaluation.map, point)
  const { terrain, obstacle, crop } = traitsAt(evaluation, index)
  const building = editor.buildingAt(point)
  const name = building && buildingOf(evaluation.problem.gameData, building.building).label
  const reached = goal.family.id === 'sprinkler' ? 'watering' : 'building'
  const growth = [
    plural(evaluation.waterings[index], reached),
    evaluation.boosts[index] > 0 && `+${formatPercent(evaluation.boosts[index])} growth`,
    `${formatNumber(silverPerDayAt(evaluation, index), 2)} silver a day`,
  ]
  const parts = [
    placeName(evaluation.map, point),
    // A basin is also the ground of its tiles, which is named below.
    name !== terrain.label && name,
    building?.pinned && 'Pinned',
    obstacle?.label ?? `${terrain.label}, ${formatFertility(terrain.fertility)}`,
    tile.saved?.polluted && 'Polluted',
    tile.zone,
    crop?.label ?? (tile.crop && (tile.leftOut ? 'Switched off' : 'Cannot be sown')),
    lampLabels[lampLights[evaluation.lamps[index]]] ??
      (tile.light !== 'daylight' && lightLabels[tile.light]),
    ...(isGrowing(evaluation, index) ? growth : []),
    tile.saved?.noBuildEdge && 'Too near the edge to build on',
    tile.protected && 'Protected',
    tile.target && 'Target',
  ]
  return parts.filter(Boolean).join(' · ')
}

const text = computed(() => {
  if (!editor.hovered) return 'Point at a tile to see what is on it.'
  return [editor.measure?.text, describe(editor.hovered)].filter(Boolean).join(' · ')
})
</script>

<template>
  <footer class="row note">
    <p class="grow clip" role="status" aria-label="Tile">{{ text }}</p>
    <slot />
    <button type="button" title="Resize the map" @click="resizeMap.run()">
      {{ formatSize(shown.evaluation.map) }} tiles
    </button>
  </footer>
</template>

<style scoped>
footer {
  gap: 20px;
  height: 32px;
  padding: 0 14px;
  border-top: 1px solid var(--line);
  font-variant-numeric: tabular-nums;
}
</style>
