<script setup lang="ts">
import { formatNumber } from '#core/base/format'
import { rowOf } from '#core/base/lookup'
import type { Def } from '#core/game/defs'
import { corrected, isGuess, uncorrected, withoutIdleCorrections } from '#core/game/game-data'
import type { Conditions } from '#core/model/conditions'
import { withDefReplaced } from '#core/model/corrections'
import { legendCounts, placeName, pointOf } from '#core/model/farm-map'
import { computed, ref } from 'vue'
import NumberField from '../controls/NumberField.vue'
import SegmentedField from '../controls/SegmentedField.vue'
import SelectField from '../controls/SelectField.vue'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import DialogFrame from './DialogFrame.vue'
import FigureCell from './FigureCell.vue'
import { gameDataTables, sourceOf, type Column, type Value } from './game-data-tables'

const roofLights = [
  { id: 'daylight', label: 'Lit by day' },
  { id: 'constant', label: 'Lit all 24 hours' },
  { id: 'dark', label: 'Dark' },
] as const

const dialogs = useDialogStore()
const doc = useDocumentStore()
const opened = doc.project
const tileCounts = legendCounts(opened.map)

const tableId = ref(gameDataTables[0].id)
const table = computed(() => rowOf(gameDataTables, tableId.value, 'table'))
const search = ref('')

/** Guesses first, then by their count. The order is that at opening, so rows stay put. */
const order = computed(() => {
  const counts = table.value.countsIn(opened)
  const defs: readonly Def[] = opened.gameData[table.value.defs]
  const rankOf = ({ id, layer }: Def): number =>
    (layer === 'assumed' ? 1e9 : 0) + (counts.get(id) ?? 0)
  return defs
    .filter((def) => table.value.isListed?.(def) ?? true)
    .sort((a, b) => rankOf(b) - rankOf(a))
})

const rows = computed(() => {
  const counts = table.value.countsIn(doc.project)
  const defs: readonly Def[] = doc.gameData[table.value.defs]
  const words = search.value.trim().toLowerCase()
  return order.value
    .filter(({ id, label, mod = '' }) => `${label} ${id} ${mod}`.toLowerCase().includes(words))
    .map(({ id }) => ({ def: rowOf(defs, id, 'kind'), count: counts.get(id) ?? 0 }))
})

/** Without those that no row has a figure for. */
const columns = computed(() =>
  table.value.columns
    .filter((column) => order.value.some((def) => column.read(def) !== undefined))
    .map((column) => ({ column, editable: column.editable?.(opened) })),
)

/** A mod's soil has no name, so the player can know it only by where it lies. */
function whereabouts({ id }: Def): string {
  const { map } = opened
  const holds = map.legend.map(({ crop, terrain, obstacle }) =>
    [crop, terrain, obstacle].includes(id),
  )
  const zones = new Set(
    map.legend.flatMap(({ zone }, entry) =>
      holds[entry] && tileCounts[entry] ? (zone ?? []) : [],
    ),
  )
  if (zones.size > 0) return `in ${[...zones].join(', ')}`
  const index = map.tiles.findIndex((entry) => holds[entry])
  return index < 0 ? '' : `such as at ${placeName(map, pointOf(map, index))}`
}

function noteOn(def: Def): string {
  return [sourceOf(def), def.layer === 'assumed' && whereabouts(def)].filter(Boolean).join(', ')
}

function change(changed: Partial<Conditions>): void {
  doc.commit('Edit the figures', { conditions: { ...doc.conditions, ...changed } })
}

function replace(def: Def): void {
  doc.commit('Edit the figures', withDefReplaced(doc.project, table.value.defs, def))
}

function correct(def: Def, column: Column, value: Value): void {
  replace(withoutIdleCorrections(corrected(def, column.write(def, value))))
}
</script>

<template>
  <DialogFrame
    title="Crops, soils and mods"
    detail="A change holds for every tile of that kind, and is saved with the project."
    :width="980"
  >
    <div class="row">
      <SegmentedField v-model="tableId" class="grow" label="Kind" :choices="gameDataTables" />
      <input
        v-model="search"
        class="search"
        type="text"
        aria-label="Find by name or mod"
        placeholder="Find by name or mod"
      />
    </div>
    <div class="list">
      <table>
        <thead>
          <tr>
            <th>Name and source</th>
            <th>{{ table.countLabel }}</th>
            <th v-for="{ column } in columns" :key="column.label" class="value">
              {{ column.label }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ def, count } in rows" :key="`${tableId} ${def.id}`">
            <th :title="def.id">
              {{ def.label }}
              <template v-if="isGuess(def)">
                <span class="warning">assumed</span>
                <button
                  type="button"
                  class="link"
                  :aria-label="`Confirm the figures of ${def.label}`"
                  @click="replace(corrected(def, {}))"
                >
                  Confirm
                </button>
              </template>
              <button
                v-else-if="def.replaced && Object.keys(def.replaced).length === 0"
                type="button"
                class="link"
                :aria-label="`Confirmed: undo for ${def.label}`"
                @click="replace(uncorrected(def))"
              >
                Confirmed: undo
              </button>
              <p class="note">{{ noteOn(def) }}</p>
            </th>
            <td>{{ formatNumber(count) }}</td>
            <FigureCell
              v-for="{ column, editable } in columns"
              :key="column.label"
              :def="def"
              :column="column"
              :is-editable="editable?.has(def.id) ?? true"
              @change="correct(def, column, $event)"
            />
          </tr>
        </tbody>
      </table>
      <p v-if="rows.length === 0" class="note empty">Nothing here has that name.</p>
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
  z-index: 1;
  vertical-align: bottom;
  background: var(--panel);
}
tbody tr {
  height: 37px;
}
tbody th {
  overflow-wrap: anywhere;
}
.value {
  width: 76px;
  padding-left: 6px;
}
input.search {
  width: 190px;
}
.empty {
  padding: 24px;
  text-align: center;
}
tbody .link {
  margin-left: 6px;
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
