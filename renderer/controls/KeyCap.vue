<script setup lang="ts">
import { keyLabel } from '../actions/keys'

defineProps<{ shortcut: string }>()
const { platform } = window.furrow
</script>

<template>
  <kbd>{{ keyLabel(shortcut, platform) }}</kbd>
</template>
