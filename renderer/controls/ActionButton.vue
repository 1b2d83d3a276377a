<script setup lang="ts">
import { TooltipContent, TooltipPortal, TooltipRoot, TooltipTrigger } from 'reka-ui'
import { computed } from 'vue'
import { isEnabled, type Action } from '../actions/action'
import KeyCap from './KeyCap.vue'

defineOptions({ inheritAttrs: false })
const props = defineProps<{
  action: Action
  /** Shown beside the icon. Without it the button is its icon alone. */
  text?: string
  tip?: string
}>()

const name = computed(() => props.action.label.replace('…', ''))
</script>

<template>
  <TooltipRoot :disabled="text !== undefined && !action.keys" ignore-non-keyboard-focus>
    <TooltipTrigger as-child>
      <button
        type="button"
        class="button"
        :class="{ 'quiet icon': !text }"
        :aria-label="text ? undefined : name"
        :aria-pressed="action.checked?.()"
        :disabled="!isEnabled(action)"
        v-bind="$attrs"
        @click="action.run()"
      >
        <component :is="action.icon" v-if="action.icon" aria-hidden="true" />
        {{ text }}
      </button>
    </TooltipTrigger>
    <TooltipPortal>
      <TooltipContent class="tooltip" side="bottom" :side-offset="6" :collision-padding="6">
        {{ tip ?? name }}
        <KeyCap v-if="action.keys" :shortcut="action.keys[0]" />
      </TooltipContent>
    </TooltipPortal>
  </TooltipRoot>
</template>
