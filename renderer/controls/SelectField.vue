<script setup lang="ts" generic="Id extends string | number">
const props = defineProps<{ label: string; choices: readonly { id: Id; label: string }[] }>()
const chosen = defineModel<Id>({ required: true })

/** The list shows the choice that holds, which its owner may decline to change. */
function choose({ target }: Event): void {
  const list = target as HTMLSelectElement
  const { id } = props.choices[list.selectedIndex]
  list.value = String(chosen.value)
  chosen.value = id
}
</script>

<template>
  <select :value="chosen" :aria-label="label" @change="choose">
    <option v-for="choice in choices" :key="choice.id" :value="choice.id">
      {{ choice.label }}
    </option>
  </select>
</template>
