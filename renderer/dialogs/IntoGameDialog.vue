<script setup lang="ts">
import { formatNumber, plural } from '#core/base/format'
import { blueprintAnchor, blueprintName, writeBlueprint } from '#core/formats/blueprint'
import { writeChecklist } from '#core/formats/checklist'
import { buildingOf } from '#core/game/game-data'
import { billOf, materialsOf } from '#core/report/bill'
import { changesOf, sitesOf } from '#core/report/changes'
import { farmArea } from '#core/model/farm-area'
import { placeName } from '#core/model/farm-map'
import { heatmapKinds, heatmapOf } from '#core/picture/heatmap-kinds'
import { misplaced } from '#core/scoring/checks'
import { evaluate } from '#core/scoring/evaluation'
import MapPicture from '../canvas/MapPicture.vue'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { useNoticeStore } from '../stores/notices'
import { useSavingStore } from '../stores/saving'
import DialogFrame from './DialogFrame.vue'

const editor = useEditorStore()
const saving = useSavingStore()
const { project, problem } = useDocumentStore()

const evaluation = evaluate(problem)
const heatmap = heatmapOf(evaluation, heatmapKinds[0])
const toBuild = sitesOf(changesOf(project))
const bill = billOf(problem.gameData, toBuild)
const anchor = blueprintAnchor(project)
const blocked = misplaced(evaluation, toBuild).length
const unnamed = toBuild.filter((one) => !buildingOf(problem.gameData, one.building).defName).length

async function saveBlueprint(): Promise<void> {
  const isSaved = await saving.exportAs('blueprint', '.xml', ({ name }) =>
    writeBlueprint(project, blueprintName(name)),
  )
  if (isSaved) editor.showsAnchor = true
}

async function copyChecklist(): Promise<void> {
  await navigator.clipboard.writeText(writeChecklist(project))
  useNoticeStore().tell('Copied the checklist.')
}
</script>

<template>
  <DialogFrame
    v-if="toBuild.length === 0"
    title="Nothing to build yet"
    detail="This design has no building that the game lacks. Press Optimize, or place some by hand."
    :width="440"
  />
  <DialogFrame v-else title="Take it into the game" :width="900">
    <div class="sides">
      <MapPicture
        label="The layout and the tile to click"
        :evaluation="evaluation"
        :heatmap="heatmap"
        :area="farmArea(problem)"
        :anchor="anchor"
      />
      <div class="stack steps">
        <template v-if="anchor">
          <h3 class="heading">With the Blueprints mod</h3>
          <ol>
            <li>Save the blueprint in the game’s Blueprints folder.</li>
            <li>In the game, load it from the Blueprints tab.</li>
            <li>
              Without rotating it, click the tile at
              <strong>{{ placeName(problem.map, anchor) }}</strong>.
            </li>
          </ol>
          <label class="row"
            ><input v-model="editor.showsAnchor" type="checkbox" /> Mark that tile on the map</label
          >
        </template>
        <p v-if="unnamed > 0" class="warning">
          A blueprint leaves out {{ plural(unnamed, 'building') }} of your own with no defName.
        </p>
        <p v-if="blocked > 0" class="warning">
          {{ plural(blocked, 'building stands', 'buildings stand') }} where nothing can be built.
        </p>
        <h3 class="heading">Or by hand</h3>
        <div class="list" tabindex="0" role="group" aria-label="Checklist">
          <table>
            <tbody>
              <tr v-for="(one, row) in toBuild" :key="row">
                <th>
                  {{ problem.placements.indexOf(one) + 1 }}.
                  {{ buildingOf(problem.gameData, one.building).label }}
                </th>
                <td>{{ placeName(problem.map, one) }}</td>
              </tr>
            </tbody>
          </table>
        </div>
        <p>
          In all:
          {{
            [`${formatNumber(bill.watts)} W`, ...materialsOf(problem.gameData, bill)].join(', ')
          }}.
        </p>
      </div>
    </div>
    <template #buttons>
      <span class="note grow">Blueprints have not been tried in the running game.</span>
      <button type="button" class="button" @click="copyChecklist">Copy checklist</button>
      <button
        type="button"
        class="button"
        @click="saving.exportAs('text', ' checklist.txt', () => writeChecklist(project))"
      >
        Save checklist…
      </button>
      <button type="button" class="button primary" :disabled="!anchor" @click="saveBlueprint">
        Save blueprint…
      </button>
    </template>
  </DialogFrame>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template: min(480px, 100vh - 190px) / minmax(0, 1fr) 320px;
  gap: 20px;
}
ol {
  padding-left: 18px;
}
li + li {
  margin-top: 4px;
}
.steps h3:not(:first-child) {
  margin-top: 8px;
}
.list {
  overflow: auto;
}
</style>
