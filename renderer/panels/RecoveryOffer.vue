<script setup lang="ts">
import { History } from '@lucide/vue'
import { useRecoveryStore } from '../stores/recovery'

const recovery = useRecoveryStore()
const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })
</script>

<template>
  <section v-if="recovery.offered.length > 0" aria-label="Unsaved work">
    <div v-for="work in recovery.offered" :key="work.id" class="row">
      <History aria-hidden="true" />
      <p class="grow clip">
        Furrow closed with unsaved work on <strong>{{ work.name }}</strong>, kept from
        {{ when.format(work.savedAt) }}.
      </p>
      <button type="button" class="button" @click="recovery.discard(work)">Discard</button>
      <button type="button" class="button primary" @click="recovery.restore(work)">Recover</button>
    </div>
  </section>
</template>

<style scoped>
section {
  flex: none;
  max-height: 130px;
  overflow: auto;
  border-bottom: 1px solid var(--line);
  background: var(--warning-wash);
}
.row {
  padding: 7px 14px;
}
</style>
