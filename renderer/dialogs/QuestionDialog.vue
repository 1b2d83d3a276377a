<script setup lang="ts">
import type { OpenQuestion } from '../stores/dialogs'
import DialogFrame from './DialogFrame.vue'

const props = defineProps<{ question: OpenQuestion }>()
const cancel = (): void => props.question.answer(undefined)
</script>

<template>
  <DialogFrame :title="question.title" :detail="question.detail" :width="480" :dismiss="cancel">
    <template #buttons>
      <button type="button" class="button" @click="cancel">Cancel</button>
      <button
        v-for="answer in question.answers"
        :key="answer.id"
        type="button"
        class="button"
        :class="{ primary: answer === question.answers.at(-1) }"
        @click="question.answer(answer.id)"
      >
        {{ answer.label }}
      </button>
    </template>
  </DialogFrame>
</template>
