<script setup lang="ts">
import { areaAround, clipped, grown, wholeOf, type Area } from '#core/base/geometry'
import type { Problem } from '#core/model/problem'
import { problemOf } from '#core/model/project'
import type { Heatmap } from '#core/picture/heatmap'
import { heatmapKinds, heatmapOf } from '#core/picture/heatmap-kinds'
import { evaluate, type Evaluation } from '#core/scoring/evaluation'
import { FileText } from '@lucide/vue'
import { onMounted, shallowRef } from 'vue'
import icon from '../../build/icon.svg'
import type { ChosenFile } from '../../electron/ipc/bridge'
import { importSave, newMap, open } from '../actions/file'
import { guide } from '../actions/menus'
import MapPicture from '../canvas/MapPicture.vue'
import ActionButton from '../controls/ActionButton.vue'
import { ask } from '../stores/desktop'
import { useOpeningStore } from '../stores/opening'
import { farms, puzzles, type Example } from './examples'

const opening = useOpeningStore()

interface Card extends Example {
  readonly evaluation: Evaluation
  readonly area: Area
  readonly heatmap?: Heatmap
}

function farmCard(example: Example): Card {
  const problem = problemOf(example.project)
  return { ...example, evaluation: evaluate(problem), area: shownArea(problem) }
}

function puzzleCard(example: Example): Card {
  const evaluation = evaluate(problemOf(example.project))
  const heatmap = heatmapOf(evaluation, heatmapKinds[0])
  return { ...example, evaluation, area: wholeOf(example.project.map), heatmap }
}

const groups = [
  { id: 'farms', heading: 'Example farms', cards: farms.map(farmCard), fills: true },
  { id: 'puzzles', heading: 'Sprinkler puzzles', cards: puzzles.map(puzzleCard), fills: false },
]

/** A card is cut to its shape, so it is centred on the buildings where there are any. */
function shownArea({ map, placements }: Problem): Area {
  const built = areaAround(placements)
  return built ? clipped(grown(built, 14), map) : wholeOf(map)
}

const recent = shallowRef<readonly ChosenFile[]>([])
onMounted(async () => (recent.value = (await ask('recentFiles')).slice(0, 6)))
</script>

<template>
  <main>
    <div class="page">
      <header>
        <img :src="icon" alt="" width="64" height="64" />
        <div class="grow">
          <h1>Furrow</h1>
          <p>The best places for your Project RimFactory sprinklers in RimWorld, with proof.</p>
        </div>
        <div class="row">
          <ActionButton :action="importSave" text="Import a save" class="primary" />
          <ActionButton :action="open" text="Open" />
          <ActionButton :action="newMap" text="New" />
          <ActionButton :action="guide" aria-label="Help" />
        </div>
      </header>

      <section v-for="{ id, heading, cards, fills } in groups" :key="id" class="stack">
        <h2 class="heading">{{ heading }}</h2>
        <div :class="id">
          <button
            v-for="{ project, blurb, evaluation, heatmap, area } in cards"
            :key="project.name"
            type="button"
            class="card"
            @click="opening.openProject(project)"
          >
            <MapPicture
              aria-hidden="true"
              :label="project.name"
              :evaluation="evaluation"
              :heatmap="heatmap"
              :area="area"
              :fills="fills"
            />
            <strong class="clip">{{ project.name }}</strong>
            <span class="note">{{ blurb }}</span>
          </button>
        </div>
      </section>

      <section class="stack">
        <h2 class="heading">Recent files</h2>
        <ul v-if="recent.length > 0" class="recent">
          <li v-for="file in recent" :key="file.id">
            <button
              type="button"
              class="button quiet"
              :title="file.path"
              @click="opening.openFile(file)"
            >
              <FileText aria-hidden="true" />
              <span class="clip name">{{ file.name }}</span>
              <span class="clip note grow">{{ file.path.slice(0, -file.name.length - 1) }}</span>
            </button>
          </li>
        </ul>
        <p v-else class="note">
          None yet. You can also drop a save, a project or a text map on this window.
        </p>
      </section>
    </div>
  </main>
</template>

<style scoped>
main {
  display: flex;
  padding: 20px 40px;
  overflow: auto;
}
.page {
  display: flex;
  flex-direction: column;
  gap: 22px;
  width: 980px;
  margin: auto;
}
header {
  display: flex;
  align-items: center;
  gap: 16px;
}
h1 {
  font-size: 30px;
  letter-spacing: -0.02em;
  line-height: 1.15;
}
header p {
  color: var(--muted);
  font-size: 14px;
}
header :deep(.button:not(.icon)) {
  height: 36px;
  padding: 0 14px;
}
.farms,
.puzzles {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 12px;
}
.farms .map-picture {
  aspect-ratio: 8 / 5;
}
.puzzles {
  grid-template-columns: repeat(4, minmax(0, 1fr));
}
.puzzles .card {
  display: grid;
  grid-template: auto 1fr / 56px minmax(0, 1fr);
  gap: 0 10px;
  padding: 8px;
}
.puzzles .map-picture {
  grid-row: span 2;
  margin: 0;
}
.recent {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  margin: 0 -10px;
}
.recent .button {
  width: 100%;
  text-align: left;
}
.name {
  max-width: 60%;
}
</style>
