<script setup lang="ts">
import { onMounted, shallowRef } from 'vue'
import icon from '../../build/icon.svg'
import type { About } from '../../electron/ipc/bridge'
import { ask } from '../stores/desktop'
import DialogFrame from './DialogFrame.vue'

const about = shallowRef<About>()
onMounted(async () => (about.value = await ask('about')))
</script>

<template>
  <DialogFrame title="About Furrow" :width="600">
    <div class="row">
      <img :src="icon" alt="" width="56" height="56" />
      <div v-if="about" class="grow selectable">
        <strong>Furrow {{ about.version }}</strong>
        <p class="note">On Electron {{ about.electron }}. Free software under the MIT licence.</p>
        <p class="note">Errors are logged in {{ about.logPath }}</p>
      </div>
    </div>
    <p>
      The problem comes from the blog post “Optimizing Pointless things”, and the sprinklers from
      the Project RimFactory mod. RimWorld is by Ludeon Studios, who have no part in Furrow.
    </p>
    <h3 class="heading">Third-party licences</h3>
    <textarea readonly aria-label="Third-party licences" :value="about?.licences" />
  </DialogFrame>
</template>

<style scoped>
.selectable {
  overflow-wrap: anywhere;
  user-select: text;
}
textarea {
  height: 220px;
  padding: 10px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--field);
  font-size: 11px;
  resize: none;
}
</style>
