<script setup lang="ts">
import { ref } from 'vue'
import FoldedSection from '../controls/FoldedSection.vue'
import ZoneSwitches from '../controls/ZoneSwitches.vue'
import { useZoneStore } from '../stores/zones'

const zones = useZoneStore()
const isOpen = ref(true)
</script>

<template>
  <FoldedSection
    v-if="zones.all.length > 0"
    v-model:open="isOpen"
    :title="`Zones: ${zones.counted} of ${zones.all.length} count`"
  >
    <ZoneSwitches />
  </FoldedSection>
</template>
