<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import {
  addDesign,
  compareDesigns,
  deleteDesign,
  duplicateDesign,
  renameDesign,
} from '../actions/plan'
import ActionButton from '../controls/ActionButton.vue'
import { useDocumentStore } from '../stores/document'

const doc = useDocumentStore()
const tabs = useTemplateRef<HTMLElement>('tabs')

watch(
  () => doc.project.activeDesign,
  (index) => tabs.value?.children.item(index)?.scrollIntoView({ inline: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <div class="designs">
    <div ref="tabs" class="tabs" role="radiogroup" aria-label="Designs">
      <label
        v-for="(design, index) in doc.project.designs"
        :key="index"
        class="choice clip"
        :title="design.name"
        @dblclick="renameDesign.run()"
      >
        <input
          type="radio"
          name="design"
          :checked="index === doc.project.activeDesign"
          @change="doc.showDesign(index)"
        />
        {{ design.name }}
      </label>
    </div>
    <ActionButton :action="addDesign" />
    <span class="grow" />
    <ActionButton
      v-for="action in [duplicateDesign, renameDesign, deleteDesign, compareDesigns]"
      :key="action.id"
      :action="action"
    />
  </div>
</template>

<style scoped>
.designs {
  display: flex;
  flex: none;
  align-items: center;
  gap: 2px;
  height: 40px;
  padding: 0 8px;
  border-bottom: 1px solid var(--line);
}
.tabs {
  display: flex;
  gap: 2px;
  overflow: auto hidden;
}
.choice {
  flex: none;
  max-width: 180px;
  padding: 0 12px;
  border-radius: var(--radius);
  line-height: 28px;
}
</style>
