<script setup lang="ts">
import NumberField from '../controls/NumberField.vue'

/** The foot of a dialog that makes a series of runs. Its button submits the dialog. */
defineProps<{ startLabel: string; isRunning: boolean; primary?: boolean }>()
defineEmits<{ stop: [] }>()
const seconds = defineModel<number>({ required: true })
</script>

<template>
  <label class="row grow">
    Seconds each
    <NumberField v-model="seconds" class="short" label="Seconds each" :least="0.1" :most="600" />
  </label>
  <button v-if="isRunning" type="button" class="button" @click="$emit('stop')">Stop</button>
  <button v-else class="button" :class="{ primary }">{{ startLabel }}</button>
</template>
