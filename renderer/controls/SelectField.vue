<script setup lang="ts" generic="Id extends string | number">
defineProps<{ label: string; choices: readonly { id: Id; label: string }[] }>()
const chosen = defineModel<Id>({ required: true })
</script>

<template>
  <select v-model="chosen" :aria-label="label">
    <option v-for="choice in choices" :key="choice.id" :value="choice.id">
      {{ choice.label }}
    </option>
  </select>
</template>
