<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { useTemplateRef, watch } from 'vue'

defineProps<{ title: string }>()
const isOpen = defineModel<boolean>('open', { default: false })

// In a low window, what unfolds would otherwise lie below the edge.
const section = useTemplateRef<HTMLElement>('section')
watch(isOpen, (opened) => opened && section.value?.scrollIntoView({ block: 'nearest' }), {
  flush: 'post',
})
</script>

<template>
  <section ref="section" class="section stack">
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
