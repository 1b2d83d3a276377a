<script setup lang="ts">
import { formatNumber } from '#core/base/format'
import { rowOf } from '#core/base/lookup'
import type { Def } from '#core/game/defs'
import { corrected, isGuess } from '#core/game/game-data'
import type { Conditions } from '#core/model/conditions'
import { legendCounts, placeName, pointOf } from '#core/model/farm-map'
import { computed, ref } from 'vue'
import NumberField from '../controls/NumberField.vue'
import SegmentedField from '../controls/SegmentedField.vue'
import SelectField from '../controls/SelectField.vue'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import DialogFrame from './DialogFrame.vue'
import { gameDataTables } from './game-data-tables'

const roofLights = [
  { id: 'daylight', label: 'Lit by day' },
  { id: 'constant', label: 'Lit all 24 hours' },
  { id: 'dark', label: 'Dark' },
] as const

const dialogs = useDialogStore()
const doc = useDocumentStore()
const counts = legendCounts(doc.map)
const opened = doc.gameData

const tableId = ref(gameDataTables[0].id)
const table = computed(() => rowOf(gameDataTables, tableId.value, 'table'))

/** Guesses first, then by how many tiles. The order is that at opening, so rows stay put. */
const rows = computed(() => {
  const tiles = new Map<string | undefined, number>()
  doc.map.legend.forEach((tile, place) => {
    const id = table.value.kindOn(tile)
    tiles.set(id, (tiles.get(id) ?? 0) + counts[place])
  })
  const kinds: readonly Def[] = doc.gameData[tableId.value]
  return kinds
    .map((kind, place) => ({
      kind,
      values: new Map<string, unknown>(Object.entries(kind)),
      tiles: tiles.get(kind.id) ?? 0,
      wasAssumed: Number(opened[tableId.value].at(place)?.layer === 'assumed'),
    }))
    .sort((a, b) => b.wasAssumed - a.wasAssumed || b.tiles - a.tiles)
})

/** A mod's soil has no name, so the player can know it only by where it lies. */
function whereabouts({ id }: Def): string {
  const { map } = doc
  const holds = map.legend.map((tile) => table.value.kindOn(tile) === id)
  const zones = new Set(
    map.legend.flatMap(({ zone }, place) => (holds[place] && counts[place] ? (zone ?? []) : [])),
  )
  if (zones.size > 0) return `In ${[...zones].join(', ')}`
  const index = map.tiles.findIndex((place) => holds[place])
  return index < 0 ? '' : `Such as at ${placeName(map, pointOf(map, index))}`
}

function change(changed: Partial<Conditions>): void {
  doc.commit('Edit the figures', { conditions: { ...doc.conditions, ...changed } })
}

function correct(def: Def, figure: string, value: number | boolean): void {
  const defs: readonly Def[] = doc.gameData[tableId.value]
  const changed = defs.map((one) => (one === def ? corrected(def, { [figure]: value }) : one))
  doc.commit('Edit the figures', { gameData: { ...doc.gameData, [tableId.value]: changed } })
}
</script>

<template>
  <DialogFrame
    title="Crops, soils and mods"
    detail="A change holds for every tile of that kind, and is saved with the project."
    :width="820"
  >
    <SegmentedField v-model="tableId" label="Kind" :choices="gameDataTables" />
    <div class="list">
      <table>
        <thead>
          <tr>
            <th>Name</th>
            <th>Tiles</th>
            <th v-for="column in table.columns" :key="column.key" class="value">
              {{ column.label }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ kind, values, tiles, wasAssumed } in rows" :key="`${tableId} ${kind.id}`">
            <th :title="kind.id">
              {{ kind.label }} <span v-if="isGuess(kind)" class="warning">assumed</span>
              <p v-if="wasAssumed" class="note">{{ whereabouts(kind) }}</p>
            </th>
            <td>{{ formatNumber(tiles) }}</td>
            <td v-for="column in table.columns" :key="column.key" class="value">
              <NumberField
                v-if="column.kind === 'number'"
                :label="`${column.label} of ${kind.label}`"
                :least="column.least"
                :most="column.most"
                :model-value="Number(values.get(column.key))"
                @update:model-value="correct(kind, column.key, $event)"
              />
              <input
                v-else
                type="checkbox"
                :aria-label="`${kind.label}: ${column.label}`"
                :checked="values.get(column.key) === true"
                @change="correct(kind, column.key, values.get(column.key) !== true)"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <template #buttons>
      <label class="row">
        Days from ripe to sown again
        <NumberField
          class="short"
          label="Days from ripe to sown again"
          :least="0"
          :most="60"
          :model-value="doc.conditions.turnaroundDays"
          @update:model-value="change({ turnaroundDays: $event })"
        />
      </label>
      <label class="row grow roof">
        Under a roof
        <SelectField
          label="Under a roof"
          :choices="roofLights"
          :model-value="doc.conditions.underRoof"
          @update:model-value="change({ underRoof: $event })"
        />
      </label>
      <button type="button" class="button primary" @click="dialogs.close">Done</button>
    </template>
  </DialogFrame>
</template>

<style scoped>
.list {
  flex: none;
  height: min(440px, 100vh - 260px);
  padding-right: 4px;
  overflow: auto;
}
thead th {
  position: sticky;
  top: 0;
  background: var(--panel);
}
tbody tr {
  height: 37px;
}
tbody th {
  overflow-wrap: anywhere;
}
.value {
  width: 94px;
}
.value input[type='text'] {
  text-align: right;
}
.warning {
  margin-left: 4px;
  padding: 1px 6px;
  font-size: 11px;
}
.roof {
  margin-left: 12px;
}
.roof select {
  width: 150px;
}
</style>
