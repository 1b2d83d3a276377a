<script setup lang="ts">
import { plural } from '#core/base/format'
import { cropColour } from '#core/picture/crop-colours'
import { useDocumentStore } from '../stores/document'
import { useZoneStore } from '../stores/zones'

const doc = useDocumentStore()
const zones = useZoneStore()
</script>

<template>
  <ul aria-label="Zones that count">
    <li v-for="zone in zones.all" :key="zone.id">
      <label class="row" :class="{ off: !zone.isCounted }">
        <i class="swatch" :style="{ background: cropColour(doc.gameData.crops, zone.crop) }" />
        <span class="grow">
          <span class="clip name" :title="zone.name">{{ zone.name }}</span>
          <span class="clip note">
            {{ zone.crop.label }} · {{ plural(zone.tiles, 'tile') }}
            {{ zone.sowingOff ? '· sowing off' : '' }}
          </span>
        </span>
        <input
          type="checkbox"
          role="switch"
          :checked="zone.isCounted"
          @change="zones.count(zone, !zone.isCounted)"
        />
      </label>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
  gap: 6px 24px;
}
label {
  cursor: pointer;
}
.clip {
  display: block;
}
.off .swatch,
.off .name {
  opacity: 0.6;
}
</style>
