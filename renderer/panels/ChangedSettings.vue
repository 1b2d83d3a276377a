<script setup lang="ts">
import { RotateCcw } from '@lucide/vue'
import { useAdvancedStore } from '../stores/advanced'

const advanced = useAdvancedStore()
</script>

<template>
  <ul v-if="advanced.changed.length > 0" aria-label="Advanced settings in use">
    <li v-for="setting in advanced.changed" :key="setting.id">
      <button
        type="button"
        class="row"
        :aria-label="`Reset ${setting.label}, now ${setting.value}`"
        title="Set under Advanced. Click to reset it."
        @click="setting.reset()"
      >
        {{ setting.label }}: {{ setting.value }}
        <RotateCcw aria-hidden="true" />
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}
button {
  gap: 5px;
  height: 24px;
  padding: 0 7px 0 9px;
  border-radius: 12px;
  background: var(--warning-wash);
  color: var(--warning);
  font-size: 12px;
}
.lucide {
  width: 12px;
}
</style>
