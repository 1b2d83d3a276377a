<script setup lang="ts">
import { ask } from '../stores/desktop'
import { useImportStore } from '../stores/importing'
import DialogFrame from './DialogFrame.vue'

const importing = useImportStore()
const cancel = (): Promise<void> => ask('cancelImport')
</script>

<template>
  <DialogFrame
    :title="`Reading ${importing.fileName}`"
    detail="Your save and your mods are only read, never changed."
    :width="440"
    :dismiss="cancel"
  >
    <progress aria-label="Import" :value="importing.progress" />
    <template #buttons
      ><button type="button" class="button" @click="cancel">Cancel</button></template
    >
  </DialogFrame>
</template>
