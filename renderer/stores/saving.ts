import { safeFileName } from '#core/formats/file-name'
import { writeProject } from '#core/formats/project-file'
import { defineStore } from 'pinia'
import type { ChosenFile, SaveKind } from '../../electron/ipc/bridge'
import { ask } from './desktop'
import { useDialogStore } from './dialogs'
import { useDocumentStore } from './document'
import { useNoticeStore } from './notices'
import { useRunStore } from './run'

/** Writing the project and its exports. Each step gives false if the player backs out. */
export const useSavingStore = defineStore('saving', () => {
  const doc = useDocumentStore()
  const dialogs = useDialogStore()
  const notices = useNoticeStore()
  const run = useRunStore()

  async function saveTo(file: ChosenFile, overwrite: boolean): Promise<boolean> {
    const { identity, version } = doc
    const soFar = run.projectSoFar()
    const status = await ask(
      'saveProject',
      file.id,
      writeProject(soFar ?? version.project),
      overwrite,
    )
    if (status === 'changed') return settleConflict(file)
    // With a run's layout in it, the file is no version that undo could come back to.
    if (doc.identity === identity) doc.markSaved(file, soFar ? Symbol() : version.revision)
    notices.clear()
    notices.tell(`Saved ${file.name}${soFar ? ', with the best layout so far' : ''}.`)
    return true
  }

  async function settleConflict(file: ChosenFile): Promise<boolean> {
    const answer = await dialogs.pose({
      title: `${file.name} was changed by another program`,
      detail: 'Saving over it would lose those changes.',
      answers: [
        { id: 'overwrite', label: 'Overwrite' },
        { id: 'saveAs', label: 'Save as…' },
      ],
    })
    if (!answer) return false
    return answer === 'overwrite' ? saveTo(file, true) : saveAs()
  }

  async function saveAs(): Promise<boolean> {
    const name = doc.file?.name ?? `${safeFileName(doc.project.name)}.furrow`
    const file = await ask('chooseToSave', 'project', name)
    // The system's dialog has already asked about replacing a file.
    return file !== null && saveTo(file, true)
  }

  function save(): Promise<boolean> {
    return doc.file ? saveTo(doc.file, false) : saveAs()
  }

  /** Whether the open document may go, once the player has had the chance to save it. */
  async function mayDiscard(): Promise<boolean> {
    if (!doc.isModified && !run.projectSoFar()) return true
    const answer = await dialogs.pose({
      title: `Save changes to ${doc.project.name}?`,
      detail: 'Your changes will be lost if you don’t.',
      answers: [
        { id: 'discard', label: 'Don’t save' },
        { id: 'save', label: 'Save' },
      ],
    })
    return answer === 'save' ? save() : answer === 'discard'
  }

  async function exportAs(
    kind: SaveKind,
    ending: string,
    contentFor: (file: ChosenFile) => string | Uint8Array | Promise<string | Uint8Array>,
  ): Promise<boolean> {
    const file = await ask('chooseToSave', kind, safeFileName(doc.project.name) + ending)
    if (!file) return false
    await ask('writeExport', file.id, await contentFor(file))
    notices.tell(`Exported ${file.name}.`)
    return true
  }

  return { save, saveAs, mayDiscard, exportAs }
})
