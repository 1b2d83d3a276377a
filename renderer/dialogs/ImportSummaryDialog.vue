<script setup lang="ts">
import { plural } from '#core/base/format'
import { fertileTiles, plantFertileSoil } from '#core/model/fertile-soil'
import { legendCounts } from '#core/model/farm-map'
import { computed, ref } from 'vue'
import { editGameData } from '../actions/plan'
import SelectField from '../controls/SelectField.vue'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import { useImportStore } from '../stores/importing'
import { useViewportStore } from '../stores/viewport'
import DialogFrame from './DialogFrame.vue'

const dialogs = useDialogStore()
const doc = useDocumentStore()
const { chosen, save } = useImportStore()

const { map } = doc
const counts = legendCounts(map)
const hasCrops = map.legend.some((tile, place) => tile.crop !== undefined && counts[place] > 0)
const detail = [
  `RimWorld ${save?.gameVersion ?? ''}`,
  `${map.width} × ${map.height}`,
  `${plural(chosen?.zones ?? 0, 'growing zone')} with ${plural(chosen?.zoneTiles ?? 0, 'tile')}`,
].join(' · ')
const standing = doc.placements.filter(({ inGame }) => inGame).length
const warnings = chosen?.warnings ?? []

const cropId = ref(doc.gameData.crops[0].id)
const fertile = computed(() => fertileTiles(doc.project, cropId.value).length)

function plant(): void {
  doc.commit('Plant the fertile soil', plantFertileSoil(doc.project, cropId.value))
  useViewportStore().fitFarm()
  dialogs.close()
}
</script>

<template>
  <DialogFrame :title="`Imported ${doc.project.name}`" :detail="detail" :width="580">
    <p v-if="standing > 0">
      Pinned in place: {{ plural(standing, 'building') }} that you have built or ordered.
    </p>
    <template v-if="warnings.length > 0">
      <h3 class="heading">What Furrow assumed</h3>
      <ul class="stack" tabindex="0" aria-label="What Furrow assumed">
        <li v-for="warning in warnings" :key="warning">{{ warning }}</li>
      </ul>
    </template>
    <p v-else>Furrow knew everything on this map, and assumed nothing.</p>
    <section v-if="!hasCrops" class="stack offer">
      <p>
        <strong>Nothing is planted yet.</strong> Paint your own fields, or start from all the
        fertile soil.
      </p>
      <div class="row">
        <SelectField v-model="cropId" label="Crop to plant" :choices="doc.gameData.crops" />
        <button type="button" class="button" :disabled="fertile === 0" @click="plant">
          Plant {{ plural(fertile, 'fertile tile') }}
        </button>
      </div>
    </section>
    <template #buttons>
      <button v-if="warnings.length > 0" type="button" class="button" @click="editGameData.run()">
        Correct these…
      </button>
      <button type="button" class="button primary" @click="dialogs.close">Start planning</button>
    </template>
  </DialogFrame>
</template>

<style scoped>
li {
  padding-left: 10px;
  border-left: 2px solid var(--warning);
  overflow-wrap: anywhere;
}
.offer {
  padding: 12px;
  border-radius: 8px;
  background: var(--accent-wash);
}
</style>
