import { parseProject, writeProject } from '#core/formats/project-file'
import { useDebounceFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { Recovery } from '../../electron/ipc/bridge'
import { ask } from './desktop'
import { useDialogStore } from './dialogs'
import { useDocumentStore } from './document'
import { useSavingStore } from './saving'

const QUIET_MILLISECONDS = 1000
const LONGEST_WAIT_MILLISECONDS = 10_000

/** Keeps a copy of unsaved work apart from the project, and offers what a crash left behind. */
export const useRecoveryStore = defineStore('recovery', () => {
  const doc = useDocumentStore()
  const dialogs = useDialogStore()
  const offered = shallowRef<readonly Recovery[]>([])

  function autosave(): Promise<void> {
    const text = doc.isModified ? writeProject(doc.project) : null
    return ask('autosave', doc.project.name, text, doc.file?.id ?? null)
  }

  const autosaveSoon = useDebounceFn(autosave, QUIET_MILLISECONDS, {
    maxWait: LONGEST_WAIT_MILLISECONDS,
  })
  watch(
    () => [doc.version.revision, doc.isModified],
    () => (doc.isModified ? autosaveSoon() : autosave()),
  )

  /** For a window that is closing with the player's leave. */
  function forget(): Promise<void> {
    doc.close()
    return autosave()
  }

  async function look(): Promise<void> {
    offered.value = await ask('recoveries')
  }

  async function drop(recovery: Recovery): Promise<void> {
    await ask('discardRecovery', recovery.id)
    await look()
  }

  async function restore(recovery: Recovery): Promise<void> {
    const { text, file } = await ask('recover', recovery.id)
    const project = parseProject(text, recovery.name)
    if (!(await useSavingStore().mayDiscard())) return
    doc.open(project, file ?? undefined, true)
    await autosave()
    await drop(recovery)
  }

  async function discard(recovery: Recovery): Promise<void> {
    const answer = await dialogs.pose({
      title: `Discard the unsaved work on ${recovery.name}?`,
      detail: 'It cannot be brought back afterwards.',
      answers: [{ id: 'discard', label: 'Discard' }],
    })
    if (answer === 'discard') await drop(recovery)
  }

  return { offered, look, restore, discard, forget }
})
