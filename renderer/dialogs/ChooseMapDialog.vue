<script setup lang="ts">
import { formatSize, plural } from '#core/base/format'
import { wholeOf } from '#core/base/geometry'
import { problemOf } from '#core/model/project'
import { evaluate } from '#core/scoring/evaluation'
import MapPicture from '../canvas/MapPicture.vue'
import { useImportStore } from '../stores/importing'
import DialogFrame from './DialogFrame.vue'

const importing = useImportStore()
const cards = (importing.save?.maps ?? []).map((imported, index) => ({
  imported,
  evaluation: evaluate(problemOf(imported.project)),
  isInView: index === importing.save?.currentMap,
}))
</script>

<template>
  <DialogFrame
    title="Which map?"
    :detail="`${importing.fileName} holds ${cards.length} maps.`"
    :width="Math.min(cards.length, 4) * 232 + 28"
  >
    <div class="maps">
      <button
        v-for="({ imported, evaluation, isInView }, index) in cards"
        :key="index"
        type="button"
        class="card"
        :data-first="isInView || undefined"
        @click="importing.take(imported)"
      >
        <MapPicture
          aria-hidden="true"
          :label="`Map ${index + 1}`"
          :evaluation="evaluation"
          :area="wholeOf(evaluation.map)"
        />
        <strong>Map {{ index + 1 }}{{ isInView ? ', last in view' : '' }}</strong>
        <span class="note">
          {{ formatSize(evaluation.map) }},
          {{ plural(imported.zones, 'growing zone') }}
        </span>
      </button>
    </div>
  </DialogFrame>
</template>

<style scoped>
.maps {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(200px, 1fr));
  gap: 12px;
}
</style>
