<script setup lang="ts">
import type { Action } from '../actions/action'
import { brushActions, cancel, paintActions, toolActions } from '../actions/drawing'
import { menus } from '../actions/menus'
import KeyCap from '../controls/KeyCap.vue'
import DialogFrame from './DialogFrame.vue'

type Line = readonly [label: string, ...shortcuts: string[]]

function linesOf(actions: readonly Action[]): Line[] {
  return actions.flatMap(({ label, keys }) => (keys ? [[label.replace('…', ''), keys[0]]] : []))
}

const onTheMap: Line[] = [
  ['Pan', 'Arrows', 'WASD'],
  ['Pan by dragging', 'Space', 'Middle'],
  ['Zoom', 'Wheel', 'Pinch'],
  ['Move the cursor', 'Shift+Arrows'],
  ['Start or end a stroke', 'Enter'],
]

const groups = [
  { label: 'On the map', lines: [...onTheMap, ...linesOf([cancel])] },
  { label: 'Tools', lines: linesOf([...toolActions, ...brushActions]) },
  { label: 'Paints', lines: linesOf(paintActions) },
  ...menus.map(({ label, groups: actions }) => ({ label, lines: linesOf(actions.flat()) })),
]
</script>

<template>
  <DialogFrame title="Keyboard shortcuts" :width="980">
    <div class="columns" tabindex="0" role="group" aria-label="Shortcuts">
      <section v-for="group in groups" :key="group.label">
        <h3 class="heading">{{ group.label }}</h3>
        <p v-for="[label, ...shortcuts] in group.lines" :key="label" class="row">
          <span class="grow">{{ label }}</span>
          <KeyCap v-for="shortcut in shortcuts" :key="shortcut" :shortcut="shortcut" />
        </p>
      </section>
    </div>
  </DialogFrame>
</template>

<style scoped>
.columns {
  columns: 4;
  column-gap: 24px;
  font-size: 12px;
}
section {
  padding-bottom: 14px;
  break-inside: avoid;
}
.row {
  gap: 3px;
  height: 22px;
}
</style>
