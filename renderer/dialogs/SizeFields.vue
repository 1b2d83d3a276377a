<script setup lang="ts">
import { limits } from '#core/base/limits'
import FormField from '../controls/FormField.vue'
import NumberField from '../controls/NumberField.vue'

const width = defineModel<number>('width', { required: true })
const height = defineModel<number>('height', { required: true })
</script>

<template>
  <FormField v-slot="{ label }" label="Width">
    <NumberField
      v-model="width"
      :label="label"
      whole
      :least="1"
      :most="limits.mapSide"
      data-first
    />
  </FormField>
  <FormField v-slot="{ label }" label="Height">
    <NumberField v-model="height" :label="label" whole :least="1" :most="limits.mapSide" />
  </FormField>
</template>
