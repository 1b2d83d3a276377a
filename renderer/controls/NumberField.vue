<script setup lang="ts">
import { messageOf } from '#core/base/input-error'
import { ref, useTemplateRef, watch } from 'vue'
import { useNoticeStore } from '../stores/notices'
import { readNumber } from './number-text'

const props = defineProps<{
  label: string
  modelValue: number | undefined
  whole?: boolean
  least?: number
  most?: number
  /** Any further rule. It refuses a value by throwing. */
  check?: (value: number) => unknown
  /** What an empty field means. Without it the field may not be empty. */
  placeholder?: string
}>()
const emit = defineEmits<{ 'update:modelValue': [value: number]; clear: [] }>()

const notices = useNoticeStore()
const input = useTemplateRef<HTMLInputElement>('input')
const shown = (): string => `${props.modelValue ?? ''}`
const text = ref(shown())
/** A refused value stays in sight, and `useRefusedFields` lets nothing go ahead without it. */
const refusal = ref('')

function refuse(message: string): void {
  if (refusal.value && !message) notices.clear()
  refusal.value = message
  input.value?.setCustomValidity(message)
}

function revert(): void {
  text.value = shown()
  refuse('')
}
watch(shown, revert)

function commit(): void {
  const typed = text.value.trim()
  const isCleared = typed === '' && props.placeholder !== undefined
  if (typed === shown() || isCleared) {
    const wasSet = typed !== shown()
    revert()
    if (wasSet) emit('clear')
    return
  }
  try {
    const value = readNumber(typed, props)
    props.check?.(value)
    revert()
    emit('update:modelValue', value)
  } catch (error) {
    refuse(messageOf(error))
    notices.report(error)
  }
}

function step(by: number): void {
  const { least = -Infinity, most = Infinity, modelValue = 0 } = props
  text.value = `${Math.min(Math.max(Number((modelValue + by).toPrecision(15)), least), most)}`
  commit()
}
</script>

<template>
  <input
    ref="input"
    v-model="text"
    type="text"
    role="spinbutton"
    inputmode="decimal"
    autocomplete="off"
    :aria-label="label"
    :aria-invalid="refusal !== ''"
    :aria-valuenow="modelValue"
    :aria-valuemin="least"
    :aria-valuemax="most"
    :placeholder="placeholder"
    @change="commit"
    @keydown.enter="commit"
    @keydown.esc="revert"
    @keydown.up.prevent="step(1)"
    @keydown.down.prevent="step(-1)"
  />
</template>
