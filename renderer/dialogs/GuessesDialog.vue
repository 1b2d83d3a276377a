<script setup lang="ts">
import { plural } from '#core/base/format'
import { areaAround, clipped, grown, wholeOf } from '#core/base/geometry'
import { pointOf } from '#core/model/farm-map'
import { spotlight } from '#core/picture/heatmap-kinds'
import { guessedKinds } from '#core/report/guesses'
import { computed, ref } from 'vue'
import { editGameData } from '../actions/plan'
import MapPicture from '../canvas/MapPicture.vue'
import { useSceneStore } from '../stores/scene'
import DialogFrame from './DialogFrame.vue'

const MARGIN = 12

const { evaluation } = useSceneStore()
const { map } = evaluation
const kinds = guessedKinds(evaluation)
const chosen = ref(0)

const kind = computed(() => kinds.at(chosen.value))
const tiles = computed(() => kind.value?.tiles ?? [])
const area = computed(() => {
  const around = areaAround(tiles.value.map((index) => pointOf(map, index)))
  return around ? clipped(grown(around, MARGIN), map) : wholeOf(map)
})
</script>

<template>
  <DialogFrame
    title="What is assumed"
    detail="Furrow does not know these, so it has guessed their figures. Choose one to see where it is."
    :width="900"
    @submit="editGameData.run()"
  >
    <div class="sides">
      <div class="kinds" role="radiogroup" aria-label="Unknown kinds">
        <label v-for="({ def, noun, tiles: own }, index) in kinds" :key="index" class="choice">
          <input
            v-model="chosen"
            type="radio"
            name="kind"
            :value="index"
            :data-first="index === 0 || undefined"
          />
          <span class="clip">{{ def.label }}</span>
          <span class="note">{{ noun }}, {{ plural(own.length, 'tile') }}</span>
        </label>
      </div>
      <MapPicture
        :label="`Where ${kind?.def.label ?? 'it'} is on the map`"
        :evaluation="evaluation"
        :heatmap="spotlight(evaluation, tiles)"
        :area="area"
      />
    </div>
    <template #buttons>
      <button class="button primary">Correct the figures…</button>
    </template>
  </DialogFrame>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template: min(480px, 100vh - 230px) / 260px minmax(0, 1fr);
  gap: 16px;
}
.kinds {
  overflow: auto;
}
.choice {
  display: grid;
  padding: 4px 8px;
  border-radius: var(--radius);
}
.choice:has(:checked) .note {
  color: inherit;
}
</style>
