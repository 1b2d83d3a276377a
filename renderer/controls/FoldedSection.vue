<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'

defineProps<{ title: string }>()
const isOpen = defineModel<boolean>('open', { default: false })
</script>

<template>
  <section class="section stack">
    <h2 class="heading">
      <button type="button" class="row" :aria-expanded="isOpen" @click="isOpen = !isOpen">
        <span class="grow">{{ title }}</span>
        <ChevronRight :class="{ turned: isOpen }" aria-hidden="true" />
      </button>
    </h2>
    <slot v-if="isOpen" />
  </section>
</template>

<style scoped>
button {
  width: 100%;
  letter-spacing: inherit;
  text-align: left;
  text-transform: inherit;
}
.turned {
  rotate: 90deg;
}
</style>
