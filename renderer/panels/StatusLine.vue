<script setup lang="ts">
import { formatNumber, plural } from '#core/base/format'
import type { Point } from '#core/base/geometry'
import { buildingOf } from '#core/game/game-data'
import { indexOf, placeName, tileAt } from '#core/model/farm-map'
import { isGrowing, silverPerDayAt } from '#core/scoring/evaluation'
import { traitsAt } from '#core/scoring/land'
import { computed } from 'vue'
import { resizeMap } from '../actions/edit'
import { useEditorStore } from '../stores/editor'
import { useGoalStore } from '../stores/goal'
import { useSceneStore } from '../stores/scene'
import { lightLabels } from '../tools/paints'

const editor = useEditorStore()
const goal = useGoalStore()
const shown = useSceneStore()

function describe(point: Point): string {
  const { evaluation } = shown
  const index = indexOf(evaluation.map, point)
  const tile = tileAt(evaluation.map, point)
  const { terrain, obstacle, crop } = traitsAt(evaluation, index)
  const building = editor.buildingAt(point)
  const reached = goal.family.id === 'sprinkler' ? 'watering' : 'building'
  const growth = [
    crop?.label,
    tile.light !== 'daylight' && lightLabels[tile.light],
    plural(evaluation.waterings[index], reached),
    evaluation.boosts[index] > 0 && `+${formatNumber(100 * evaluation.boosts[index])}% growth`,
    `${formatNumber(silverPerDayAt(evaluation, index), 2)} silver a day`,
  ]
  const parts = [
    placeName(evaluation.map, point),
    building && buildingOf(evaluation.problem.gameData, building.building).label,
    building?.pinned && 'Pinned',
    obstacle?.label ?? `${terrain.label}, ${formatNumber(100 * terrain.fertility)}% fertile`,
    tile.zone,
    ...(isGrowing(evaluation, index) ? growth : []),
    tile.protected && 'Protected',
    tile.target && 'Target',
  ]
  return parts.filter(Boolean).join(' · ')
}

const text = computed(() =>
  editor.hovered ? describe(editor.hovered) : 'Point at a tile to see what is on it.',
)
</script>

<template>
  <footer class="row note">
    <p class="grow clip" role="status" aria-label="Tile">{{ text }}</p>
    <button type="button" title="Resize the map" @click="resizeMap.run()">
      {{ shown.evaluation.map.width }} × {{ shown.evaluation.map.height }} tiles
    </button>
  </footer>
</template>

<style scoped>
footer {
  height: 26px;
  padding: 0 14px;
  border-top: 1px solid var(--line);
  font-variant-numeric: tabular-nums;
}
</style>
