<script setup lang="ts">
import { plural } from '#core/base/format'
import { InputError } from '#core/base/input-error'
import {
  blueprintAnchor,
  blueprintLimits,
  blueprintName,
  writeBlueprint,
} from '#core/formats/blueprint'
import { writeChecklist } from '#core/formats/checklist'
import { placeName } from '#core/model/farm-map'
import { conduitsOf } from '#core/model/project'
import { powerLinesOf } from '#core/picture/draw-power'
import { sceneOf } from '#core/picture/scene'
import { billOf, billText } from '#core/report/bill'
import { changesOf, sitesOf } from '#core/report/changes'
import { groupsOf, missingModWarning } from '#core/report/into-game'
import { stepsOf } from '#core/report/steps'
import { evaluate } from '#core/scoring/evaluation'
import { misplaced } from '#core/scoring/validity/checks'
import { computed, ref } from 'vue'
import { createCanvas } from '../canvas/create-canvas'
import { useDisplayStore } from '../stores/display'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { useNoticeStore } from '../stores/notices'
import { usePlanMarkStore } from '../stores/plan-marks'
import { useSavingStore } from '../stores/saving'
import CloseUp from './CloseUp.vue'
import DialogFrame from './DialogFrame.vue'

/** Each close-up is a canvas of its own, and a large design has hundreds. */
const GROUPS_AT_ONCE = 20

const display = useDisplayStore()
const editor = useEditorStore()
const marks = usePlanMarkStore()
const saving = useSavingStore()
const { project, problem } = useDocumentStore()

const evaluation = evaluate(problem)
const { conduits } = project.designs[project.activeDesign]
const scene = computed(() => ({
  ...sceneOf(evaluation, undefined, display.theme, createCanvas),
  powerLines: conduits && powerLinesOf(evaluation, conduits),
}))
const changes = changesOf(project)
const steps = stepsOf(project)
const clearing = steps.filter(({ action }) => action === 'takeDown' || action === 'move')
const groundwork = steps.filter(({ action }) => action === 'lay' || action === 'sow')
const groups = groupsOf(project)
const groupsShown = ref(GROUPS_AT_ONCE)
const anchor = blueprintAnchor(project)
const canMark = project.map.origin !== undefined && groups.length + groundwork.length > 0
const blocked = misplaced(evaluation, sitesOf(changes)).length
const warnings = [
  missingModWarning(project),
  blocked > 0 &&
    `${plural(blocked, 'building stands', 'buildings stand')} where nothing can be built.`,
].filter((warning) => typeof warning === 'string')
const { gameData } = project
const bill = billText(gameData, billOf(gameData, changes.build, conduitsOf(project)))
const outcome = ref<{ text: string; isRefusal?: boolean }>()

async function saveMarked(): Promise<void> {
  outcome.value = undefined
  try {
    const text = await marks.exportCopy()
    outcome.value = text === undefined ? undefined : { text }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    outcome.value = { text: error.message, isRefusal: true }
  }
}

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
    v-if="steps.length === 0"
    title="Nothing to build yet"
    detail="This design has no building that the game lacks. Press Optimize, or place some by hand."
    :width="440"
  />
  <DialogFrame
    v-else
    title="Take it into the game"
    :detail="
      changes.build.length > 0
        ? `${plural(changes.build.length, 'building')} to build: ${bill}.`
        : undefined
    "
    :width="1000"
  >
    <p v-for="warning in warnings" :key="warning" class="warning">{{ warning }}</p>
    <div class="sides">
      <ul class="list" tabindex="0" aria-label="Checklist">
        <li v-if="clearing.length > 0">
          <p v-for="{ text } in clearing" :key="text">{{ text }}.</p>
        </li>
        <CloseUp
          v-for="(group, index) in groups.slice(0, groupsShown)"
          :key="index"
          :label="`Close-up ${index + 1}, of ${plural(group.placements.length, 'building')}`"
          :scene="scene"
          :group="group"
          :moves="changes.move"
        />
        <li v-if="groups.length > groupsShown">
          <button type="button" class="link" @click="groupsShown += GROUPS_AT_ONCE">
            Show more of the {{ plural(groups.length, 'group') }}
          </button>
        </li>
        <li v-if="groundwork.length > 0">
          <p v-for="{ text } in groundwork" :key="text">{{ text }}.</p>
        </li>
      </ul>
      <div class="ways">
        <section v-if="canMark" class="stack">
          <h3 class="heading">With no mod</h3>
          <p>
            Load a copy of {{ marks.source?.name ?? 'your save' }} with a plan mark on each tile to
            build on.
            <button v-if="marks.source" type="button" class="link" @click="marks.chooseSource()">
              Use another save…
            </button>
          </p>
          <button
            type="button"
            class="button primary"
            data-first
            :aria-busy="marks.isBusy"
            @click="marks.isBusy || saveMarked()"
          >
            {{ marks.isBusy ? 'Copying the save…' : 'Save a marked copy…' }}
          </button>
          <p v-if="outcome" role="alert" :class="outcome.isRefusal ? 'warning' : 'note'">
            {{ outcome.text }}
          </p>
          <p v-else class="note">Your save is not changed. This is untried in the game.</p>
        </section>
        <section v-if="anchor" class="stack">
          <h3 class="heading">With the Blueprints mod, up to 1.5</h3>
          <p>
            Save it in the game’s Blueprints folder, and load it with a right click on Create.
            Without rotating it, click the tile at {{ placeName(project.map, anchor) }}.
            {{ blueprintLimits(project).join(' ') }}
          </p>
          <label class="row"
            ><input v-model="editor.showsAnchor" type="checkbox" /> Mark that tile on the map</label
          >
          <button type="button" class="button" @click="saveBlueprint">Save blueprint…</button>
          <p class="note">This is untried in the game.</p>
        </section>
        <section class="stack">
          <h3 class="heading">By hand</h3>
          <div class="row">
            <button type="button" class="button grow" @click="copyChecklist">Copy checklist</button>
            <button
              type="button"
              class="button grow"
              @click="saving.exportAs('text', ' checklist.txt', () => writeChecklist(project))"
            >
              Save checklist…
            </button>
          </div>
        </section>
      </div>
    </div>
  </DialogFrame>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template: min(470px, 100vh - 230px) / minmax(0, 1fr) 290px;
  gap: 20px;
}
.list,
.ways {
  display: grid;
  align-content: start;
  gap: 16px;
  overflow: auto;
}
.list {
  padding: 0 8px 0 0;
  list-style: none;
}
.ways {
  margin: -4px;
  padding: 4px;
}
</style>
