<script setup lang="ts">
import { X } from '@lucide/vue'
import { useResizeObserver } from '@vueuse/core'
import {
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui'
import { onUnmounted, ref, useTemplateRef } from 'vue'
import { useDialogStore } from '../stores/dialogs'

const props = defineProps<{
  title: string
  detail?: string
  width: number
  /** In place of just closing, for Escape and the close button. */
  dismiss?: () => unknown
}>()
const emit = defineEmits<{ submit: [] }>()

const dialogs = useDialogStore()
const form = useTemplateRef<HTMLFormElement>('form')
const close = (): unknown => (props.dismiss ?? dialogs.close)()

// In a low window the body scrolls, which a keyboard can do only once it has the focus.
const overflows = ref(false)
useResizeObserver(useTemplateRef<HTMLElement>('body'), ([{ target }]) => {
  overflows.value = target.scrollHeight > target.clientHeight
})

function focusFirst(event: Event): void {
  event.preventDefault()
  const marked = form.value?.querySelector<HTMLElement>('[data-first]')
  const first =
    marked ?? form.value?.querySelector<HTMLElement>('footer button:enabled:last-of-type')
  ;(first ?? form.value)?.focus()
  if (first instanceof HTMLInputElement) first.select()
}

// These dialogs are opened by actions, so there is no trigger for the library to return to.
const opener = document.activeElement
onUnmounted(() => opener instanceof HTMLElement && opener.focus())
</script>

<template>
  <DialogRoot open @update:open="close">
    <DialogPortal>
      <DialogOverlay class="backdrop" />
      <DialogContent
        class="dialog"
        :style="{ width: `${width}px` }"
        v-bind="detail ? {} : { 'aria-describedby': undefined }"
        @open-auto-focus="focusFirst"
        @interact-outside.prevent
        @escape-key-down="(close(), $event.preventDefault())"
      >
        <form ref="form" tabindex="-1" @submit.prevent="emit('submit')">
          <div class="top">
            <div class="grow">
              <DialogTitle class="title">{{ title }}</DialogTitle>
              <DialogDescription v-if="detail" class="detail">{{ detail }}</DialogDescription>
            </div>
            <button type="button" class="button quiet icon" aria-label="Close" @click="close">
              <X aria-hidden="true" />
            </button>
          </div>
          <div
            v-if="$slots.default"
            ref="body"
            class="body stack"
            :tabindex="overflows ? 0 : undefined"
          >
            <slot />
          </div>
          <footer v-if="$slots.buttons" class="row"><slot name="buttons" /></footer>
        </form>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<!-- Not scoped: the portal moves these out of this component's reach. -->
<style>
.backdrop {
  position: fixed;
  inset: 0;
  z-index: 20;
  background: #0b0f0d73;
}
.dialog {
  position: fixed;
  inset: 0;
  z-index: 20;
  max-width: calc(100vw - 32px);
  height: fit-content;
  margin: auto;
  border-radius: 12px;
  background: var(--panel);
  box-shadow: var(--lift);
  outline: none;
}
.dialog > form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 32px);
  outline: none;
}
.dialog .top {
  display: flex;
  gap: 12px;
  padding: 16px 14px 12px 20px;
  overflow-wrap: anywhere;
}
.dialog .title {
  font-size: 16px;
  line-height: 28px;
}
.dialog .detail {
  color: var(--muted);
}
.dialog .body {
  position: relative;
  gap: 12px;
  padding: 4px 20px 20px;
  overflow: hidden auto;
}
.dialog footer {
  justify-content: end;
  padding: 12px 20px;
  border-top: 1px solid var(--line);
}
.dialog footer .button {
  height: 32px;
  padding: 0 14px;
}
</style>
