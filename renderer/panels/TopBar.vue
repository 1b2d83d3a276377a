<script setup lang="ts">
import icon from '../../build/icon.svg'
import { redo, undo } from '../actions/edit'
import {
  exportPicture,
  importSave,
  intoGame,
  newMap,
  open,
  renameProject,
  save,
} from '../actions/file'
import { guide } from '../actions/menus'
import { darkTheme } from '../actions/view'
import ActionButton from '../controls/ActionButton.vue'
import { useDocumentStore } from '../stores/document'

const doc = useDocumentStore()
</script>

<template>
  <header class="row">
    <img :src="icon" alt="" width="24" height="24" />
    <h1 class="clip">
      <button type="button" class="clip" title="Rename the project" @click="renameProject.run()">
        {{ doc.project.name }}
      </button>
    </h1>
    <span class="note grow state">{{ doc.isModified ? 'Modified' : doc.file ? 'Saved' : '' }}</span>
    <div class="group">
      <ActionButton :action="undo" :tip="doc.undoLabel && `Undo: ${doc.undoLabel}`" />
      <ActionButton :action="redo" :tip="doc.redoLabel && `Redo: ${doc.redoLabel}`" />
    </div>
    <div class="group">
      <ActionButton
        v-for="action in [newMap, open, importSave, save]"
        :key="action.id"
        :action="action"
      />
    </div>
    <div class="group">
      <ActionButton :action="darkTheme" />
      <ActionButton :action="guide" aria-label="Help" />
    </div>
    <ActionButton :action="exportPicture" text="Export PNG" />
    <ActionButton :action="intoGame" text="Take into the game" />
  </header>
</template>

<style scoped>
header {
  height: 44px;
  padding: 0 14px 0 12px;
  border-bottom: 1px solid var(--line);
}
h1 {
  font-size: 14px;
}
h1 button {
  display: block;
  max-width: 100%;
  outline-offset: -2px;
}
.state {
  min-width: 56px;
}
.group {
  display: flex;
  gap: 2px;
  padding-right: 8px;
  border-right: 1px solid var(--line);
}
</style>
