<script setup lang="ts">
import { TooltipProvider } from 'reka-ui'
import { useRefusedFields } from './actions/use-refused-fields'
import { useShortcuts } from './actions/use-shortcuts'
import DialogHost from './dialogs/DialogHost.vue'
import NoticeList from './panels/NoticeList.vue'
import RecoveryOffer from './panels/RecoveryOffer.vue'
import StartScreen from './panels/StartScreen.vue'
import WorkBench from './panels/WorkBench.vue'
import { useDocumentStore } from './stores/document'
import { useDesktop } from './use-desktop'

const doc = useDocumentStore()
const { isStarting } = useDesktop()
useShortcuts()
useRefusedFields()
</script>

<template>
  <TooltipProvider :delay-duration="350" disable-hoverable-content>
    <RecoveryOffer />
    <WorkBench v-if="doc.isOpen" class="screen" />
    <StartScreen v-else-if="!isStarting" class="screen" />
    <DialogHost />
    <NoticeList />
  </TooltipProvider>
</template>

<style>
#app {
  display: flex;
  flex-direction: column;
}
#app > .screen {
  flex: 1;
  min-height: 0;
}
</style>
