<script setup lang="ts" generic="Id extends string">
import { useId } from 'vue'

defineProps<{ label: string; choices: readonly { id: Id; label: string }[] }>()
const chosen = defineModel<Id>({ required: true })
const name = useId()
</script>

<template>
  <div class="segmented" role="radiogroup" :aria-label="label">
    <label v-for="choice in choices" :key="choice.id" class="choice">
      <input v-model="chosen" type="radio" :name="name" :value="choice.id" />
      {{ choice.label }}
    </label>
  </div>
</template>

<style scoped>
.segmented {
  display: flex;
  padding: 2px;
  border-radius: 8px;
  box-shadow: inset 0 0 0 1px var(--edge);
}
.choice {
  flex: auto;
  padding: 0 7px;
  border-radius: var(--radius);
  font-size: 12px;
  line-height: 28px;
  text-align: center;
  white-space: nowrap;
}
</style>
