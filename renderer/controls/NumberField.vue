<script setup lang="ts">
import { ref, watch } from 'vue'
import { readNumber } from './number-text'

const props = defineProps<{
  label: string
  modelValue: number | undefined
  whole?: boolean
  least?: number
  most?: number
  /** What an empty field means. Without it the field may not be empty. */
  placeholder?: string
}>()
const emit = defineEmits<{ 'update:modelValue': [value: number]; clear: [] }>()

const shown = (): string => `${props.modelValue ?? ''}`
const text = ref(shown())
watch(shown, (value) => (text.value = value))

/** A refused value gives way to the last good one. */
function commit(): void {
  const typed = text.value.trim()
  text.value = shown()
  if (typed === shown()) return
  if (typed === '' && props.placeholder !== undefined) emit('clear')
  else emit('update:modelValue', readNumber(typed, props))
}

function step(by: number): void {
  const { least = -Infinity, most = Infinity, modelValue = 0 } = props
  const stepped = Math.min(Math.max(Number((modelValue + by).toPrecision(15)), least), most)
  if (stepped !== props.modelValue) emit('update:modelValue', stepped)
}

/** Enter in a form submits it, but must not do so past a refused value. */
function onEnter(event: KeyboardEvent): void {
  try {
    commit()
  } catch (error) {
    event.preventDefault()
    throw error
  }
}
</script>

<template>
  <input
    v-model="text"
    type="text"
    role="spinbutton"
    inputmode="decimal"
    autocomplete="off"
    :aria-label="label"
    :aria-valuenow="modelValue"
    :aria-valuemin="least"
    :aria-valuemax="most"
    :placeholder="placeholder"
    @change="commit"
    @keydown.enter="onEnter"
    @keydown.up.prevent="step(1)"
    @keydown.down.prevent="step(-1)"
  />
</template>
