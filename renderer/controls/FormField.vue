<script setup lang="ts">
defineProps<{ label: string; help?: string }>()
</script>

<template>
  <label class="field">
    <span>{{ label }}</span>
    <slot :label="label" />
    <span v-if="help" class="note">{{ help }}</span>
  </label>
</template>
