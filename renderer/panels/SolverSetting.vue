<script setup lang="ts">
import { checkSettings, type SettingSpec } from '#core/solvers/settings'
import { computed } from 'vue'
import FormField from '../controls/FormField.vue'
import NumberField from '../controls/NumberField.vue'
import SelectField from '../controls/SelectField.vue'
import { useAdvancedStore } from '../stores/advanced'
import { useDocumentStore } from '../stores/document'

const props = defineProps<{ field: SettingSpec }>()

const doc = useDocumentStore()
const advanced = useAdvancedStore()
const value = computed(() =>
  props.field.id in doc.project.settings ? doc.project.settings[props.field.id] : undefined,
)

const check = (changed: number): void => checkSettings({ [props.field.id]: changed })
const change = (changed: number | string | boolean): void =>
  advanced.changeSetting(props.field.id, changed)
</script>

<template>
  <FormField :label="field.label" :help="field.help">
    <SelectField
      v-if="field.choices"
      :label="field.label"
      :choices="field.choices"
      :model-value="`${value ?? field.default}`"
      @update:model-value="change"
    />
    <input
      v-else-if="field.kind === 'switch'"
      type="checkbox"
      :aria-label="field.label"
      :checked="(value ?? field.default) === true"
      @change="change((value ?? field.default) !== true)"
    />
    <NumberField
      v-else
      :label="field.label"
      :whole="field.kind === 'integer'"
      :check="check"
      :placeholder="`${field.default ?? 'Not set'}`"
      :model-value="typeof value === 'number' ? value : undefined"
      @update:model-value="change"
      @clear="advanced.changeSetting(field.id, undefined)"
    />
  </FormField>
</template>
