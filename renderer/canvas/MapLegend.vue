<script setup lang="ts">
import { keyOf } from '#core/picture/map-key'
import type { SceneContent } from '#core/picture/scene'
import { computed, ref } from 'vue'

const props = defineProps<{ scene: SceneContent; heatmapOnly?: boolean }>()

const key = computed(() => keyOf(props.scene))
const showsGround = ref(false)
/** With nothing else to list, the ground needs no folding away. */
const folds = computed(() => key.value.farm.length > 0 && key.value.ground.length > 0)
const entries = computed(() => {
  const { farm, ground } = key.value
  if (props.heatmapOnly) return farm.filter(({ id }) => id === 'dry')
  return showsGround.value || !folds.value ? [...farm, ...ground] : farm
})
const gradient = computed(() => {
  const colours = key.value.ramp?.colours ?? []
  return `linear-gradient(to right, ${[colours[0], ...colours].join(', ')})`
})
</script>

<template>
  <ul class="legend" aria-label="Legend">
    <li v-if="key.ramp" class="ramp">
      <strong>{{ key.ramp.title }}</strong>
      <span v-if="key.ramp.colours.length > 1">{{ key.ramp.lowest }}</span>
      <i :class="{ wide: key.ramp.colours.length > 1 }" :style="{ background: gradient }" />
      <span>{{ key.ramp.highest }}</span>
    </li>
    <li v-for="entry in entries" :key="entry.id">
      <i :class="entry.symbol" :style="{ color: entry.colour }" />
      <span class="clip">{{ entry.label }}</span>
    </li>
    <li v-if="!heatmapOnly && folds">
      <button
        type="button"
        class="link"
        :aria-expanded="showsGround"
        @click="showsGround = !showsGround"
      >
        {{ showsGround ? 'Less' : key.farm.length > 0 ? 'More' : 'Legend' }}
      </button>
    </li>
  </ul>
</template>

<style scoped>
.legend {
  display: flex;
  flex-wrap: wrap;
  gap: 3px 12px;
  font-size: 11px;
}
li {
  display: flex;
  align-items: center;
  gap: 5px;
  max-width: 260px;
}
i {
  flex: none;
  width: 11px;
  height: 11px;
  border-radius: 2px;
  background: currentcolor;
  box-shadow: inset 0 0 0 1px #8886;
}
.link {
  font-size: inherit;
  pointer-events: auto;
}
.wide {
  width: 84px;
}
.round,
.square {
  box-shadow: 0 0 0 1px var(--ink);
}
.round {
  border-radius: 50%;
}
.outline {
  background: none;
  box-shadow:
    inset 0 0 0 3px,
    0 0 0 1px #8886;
}
.line {
  height: 3px;
  box-shadow: none;
}
.dashes {
  border: 1px dashed;
  background: none;
  box-shadow: none;
}
.hatch {
  background: repeating-linear-gradient(-45deg, currentcolor 0 1px, transparent 1px 4px);
}
</style>
