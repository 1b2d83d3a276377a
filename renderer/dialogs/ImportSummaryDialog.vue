<script setup lang="ts">
import { formatSize, plural } from '#core/base/format'
import { assumptionsIn } from '#core/formats/save/assumptions'
import { whatWasNotRead, whatWasRead } from '#core/formats/save/game-reading'
import { legendCounts } from '#core/model/farm-map'
import { fertileTiles, plantFertileSoil } from '#core/model/fertile-soil'
import { unsownNotes } from '#core/report/unsown'
import { climateText } from '#core/report/year'
import { computed, ref } from 'vue'
import { editGameData, feed } from '../actions/plan'
import SelectField from '../controls/SelectField.vue'
import ZoneSwitches from '../controls/ZoneSwitches.vue'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import { useImportStore } from '../stores/importing'
import { useViewportStore } from '../stores/viewport'
import { useZoneStore } from '../stores/zones'
import DialogFrame from './DialogFrame.vue'

const dialogs = useDialogStore()
const doc = useDocumentStore()
const { chosen, save, builtOver, readWithChosenGame } = useImportStore()

const { map } = doc
const counts = legendCounts(map)
const hasCrops = map.legend.some((tile, entry) => tile.crop !== undefined && counts[entry] > 0)
const hasUnsownZones = useZoneStore().all.some(({ sowingOff }) => sowingOff)
const colonists = doc.project.colony?.colonists?.count
const detail = [
  `RimWorld ${save?.gameVersion ?? ''}`,
  formatSize(map),
  chosen?.zones
    ? `${plural(chosen.zones, 'growing zone')} with ${plural(chosen.zoneTiles, 'tile')}`
    : 'no growing zone',
  ...(colonists ? [plural(colonists, 'colonist')] : []),
].join(' · ')
const standing = doc.placements.filter(({ inGame }) => inGame).length
const { climate, today } = doc.conditions
const notes = computed(() => [
  ...(climate ? [`Crops grow by the sun and seasons at ${climateText(climate, today)}.`] : []),
  ...(standing > 0
    ? [`Pinned in place: ${plural(standing, 'building')} that you have built or ordered.`]
    : []),
  ...(chosen?.warnings ?? []),
  ...unsownNotes(doc.project),
])
const game = save?.game
const [missingNote] = game ? whatWasNotRead({ ...game, notes: [] }) : []
const assumptions = assumptionsIn(doc.project)

const cropId = ref(doc.gameData.crops[0].id)
const fertile = computed(() => fertileTiles(doc.project, cropId.value).length)

function plant(): void {
  doc.commit('Plant the fertile soil', plantFertileSoil(doc.project, cropId.value))
  useViewportStore().fitFarm()
  dialogs.close()
}
</script>

<template>
  <DialogFrame
    :title="`${builtOver ? 'Updated' : 'Imported'} ${doc.project.name}`"
    :detail="detail"
    :width="620"
  >
    <template v-if="builtOver?.length">
      <h3 class="heading">Built over since you drew it</h3>
      <ul class="stack warnings" tabindex="0" aria-label="Built over since you drew it">
        <li v-for="(loss, index) in builtOver" :key="index">{{ loss }}</li>
      </ul>
    </template>
    <p v-else-if="builtOver">The game has built over nothing that you drew.</p>
    <div class="game">
      <p v-if="game">{{ whatWasRead(game) }} {{ missingNote }}</p>
      <p v-else>RimWorld was not found on this computer, so no mod was read.</p>
      <button type="button" class="link" @click="readWithChosenGame">
        {{ game ? 'Choose another folder…' : 'Choose the game’s folder…' }}
      </button>
    </div>
    <details v-if="game?.notes.length">
      <summary class="note">
        {{ plural(game.notes.length, 'note') }} on what was left out of the mods
      </summary>
      <ul class="stack note" aria-label="Left out of the mods">
        <li v-for="note in game.notes" :key="note">{{ note }}</li>
      </ul>
    </details>
    <ul v-if="notes.length > 0" class="stack" aria-label="What Furrow read">
      <li v-for="note in notes" :key="note">{{ note }}</li>
    </ul>
    <ZoneSwitches v-if="hasUnsownZones" />
    <template v-if="assumptions.length > 0">
      <h3 class="heading">What Furrow assumed</h3>
      <ul class="stack warnings" tabindex="0" aria-label="What Furrow assumed">
        <li v-for="assumption in assumptions" :key="assumption">{{ assumption }}</li>
      </ul>
    </template>
    <p v-else>Furrow knew everything on this map, and assumed nothing.</p>
    <section v-if="!hasCrops" class="stack offer">
      <p>
        <strong>Nothing is planted yet.</strong> Furrow can suggest fields near home that feed your
        {{ colonists ? plural(colonists, 'colonist') : 'colonists' }} all year.
      </p>
      <button type="button" class="button primary" data-first @click="feed.run()">
        Feed my colony…
      </button>
      <p class="note">Or paint your own fields, or start from all the fertile soil.</p>
      <div class="row">
        <SelectField v-model="cropId" label="Crop to plant" :choices="doc.gameData.crops" />
        <button type="button" class="button" :disabled="fertile === 0" @click="plant">
          Plant {{ plural(fertile, 'fertile tile') }}
        </button>
      </div>
    </section>
    <template #buttons>
      <button
        v-if="assumptions.length > 0"
        type="button"
        class="button"
        @click="editGameData.run()"
      >
        Correct these…
      </button>
      <button type="button" class="button" :class="{ primary: hasCrops }" @click="dialogs.close">
        Start planning
      </button>
    </template>
  </DialogFrame>
</template>

<style scoped>
details ul {
  margin-top: 8px;
}
.game,
li {
  overflow-wrap: anywhere;
}
.warnings li {
  padding-left: 10px;
  border-left: 2px solid var(--warning);
}
.offer {
  padding: 12px;
  border-radius: 8px;
  background: var(--accent-wash);
}
</style>
