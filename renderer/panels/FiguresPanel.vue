<script setup lang="ts">
import { formatNumber } from '#core/base/format'
import { cropColour } from '#core/picture/crop-colours'
import { hasGuesses } from '#core/report/guesses'
import { ref } from 'vue'
import { editGameData } from '../actions/plan'
import FoldedSection from '../controls/FoldedSection.vue'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import { useResultStore } from '../stores/result'
import WateringHistogram from './WateringHistogram.vue'

const dialogs = useDialogStore()
const doc = useDocumentStore()
const result = useResultStore()
const isOpen = ref(true)
</script>

<template>
  <FoldedSection v-model:open="isOpen" title="Figures">
    <WateringHistogram v-if="result.waterings.watered > 0" />
    <table v-if="result.crops.length > 0" aria-label="Harvest a day">
      <thead>
        <tr>
          <th>A day’s harvest</th>
          <th>Tiles</th>
          <th>Items</th>
          <th>Silver</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ crop, tiles, items, silver } in result.crops" :key="crop.id">
          <th class="clip" :title="crop.label">
            <i class="swatch" :style="{ background: cropColour(doc.gameData.crops, crop) }" />
            {{ crop.label }}
          </th>
          <td>{{ formatNumber(tiles) }}</td>
          <td>{{ formatNumber(items, items < 100 ? 1 : 0) }}</td>
          <td>{{ formatNumber(silver, silver < 100 ? 1 : 0) }}</td>
        </tr>
      </tbody>
    </table>
    <button type="button" class="link" @click="editGameData.run()">
      Edit crops, soils and mods…
    </button>
    <button
      v-if="hasGuesses(doc.gameData)"
      type="button"
      class="link"
      @click="dialogs.open('guesses')"
    >
      Find unknown kinds on the map…
    </button>
  </FoldedSection>
</template>

<style scoped>
table {
  font-size: 12px;
}
tbody th {
  width: 100%;
  max-width: 0;
}
.swatch {
  margin-right: 3px;
  vertical-align: -2px;
}
</style>
