<script setup lang="ts">
import { InputError } from '#core/base/input-error'
import { withDesignChanged } from '#core/model/designs'
import { ref } from 'vue'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import DialogFrame from './DialogFrame.vue'

const dialogs = useDialogStore()
const doc = useDocumentStore()

const isDesign = dialogs.current === 'renameDesign'
const title = isDesign ? 'Rename the design' : 'Rename the project'
const oldName = isDesign ? doc.design.name : doc.project.name
const typed = ref(oldName)

function rename(): void {
  const name = typed.value.trim()
  const { project } = doc
  if (name === '') throw new InputError('A name cannot be empty.')
  if (name !== oldName) {
    if (isDesign && project.designs.some((design) => design.name === name)) {
      throw new InputError(`There is already a design called ${name}.`)
    }
    doc.commit(
      title,
      isDesign ? withDesignChanged(project, project.activeDesign, { name }) : { name },
    )
  }
  dialogs.close()
}
</script>

<template>
  <DialogFrame :title="title" :width="380" @submit="rename">
    <input v-model="typed" type="text" aria-label="Name" maxlength="100" data-first />
    <template #buttons><button class="button primary">Rename</button></template>
  </DialogFrame>
</template>
