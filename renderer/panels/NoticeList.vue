<script setup lang="ts">
import { CircleAlert, Info, X } from '@lucide/vue'
import { useNoticeStore } from '../stores/notices'

const notices = useNoticeStore()
</script>

<template>
  <div class="notices stack" aria-live="polite">
    <div
      v-for="notice in notices.shown"
      :key="notice.text"
      class="notice row"
      :class="notice.kind"
      :role="notice.kind === 'problem' ? 'alert' : undefined"
    >
      <component
        :is="notice.kind === 'problem' ? CircleAlert : Info"
        class="mark"
        aria-hidden="true"
      />
      <p class="grow">{{ notice.text }}</p>
      <button
        v-if="notice.kind === 'problem'"
        type="button"
        class="button quiet icon"
        aria-label="Dismiss"
        @click="notices.dismiss(notice)"
      >
        <X aria-hidden="true" />
      </button>
    </div>
  </div>
</template>

<style scoped>
.notices {
  position: fixed;
  top: 46px;
  left: 50%;
  z-index: 30;
  align-items: center;
  width: 520px;
  translate: -50%;
  pointer-events: none;
}
.notice {
  max-width: 100%;
  padding: 7px 14px 7px 10px;
  border-radius: 8px;
  background: var(--field);
  box-shadow: var(--lift);
  overflow-wrap: anywhere;
}
.mark {
  color: var(--accent);
}
.problem {
  padding-right: 6px;
  border-left: 3px solid var(--danger);
  pointer-events: auto;
  user-select: text;
}
.problem .mark {
  color: var(--danger);
}
</style>
