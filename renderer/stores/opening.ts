import { readDocument } from '#core/formats/document'
import type { Project } from '#core/model/project'
import { defineStore } from 'pinia'
import type { ChosenFile, OpenKind } from '../../electron/ipc/bridge'
import { ask } from './desktop'
import { useDialogStore } from './dialogs'
import { useDocumentStore } from './document'
import { useImportStore } from './importing'
import { useNoticeStore } from './notices'
import { useSavingStore } from './saving'

/** Replacing the open document. A file is read whole first, so a bad one changes nothing. */
export const useOpeningStore = defineStore('opening', () => {
  const doc = useDocumentStore()
  const saving = useSavingStore()

  async function openProject(project: Project, file?: ChosenFile): Promise<void> {
    if (!(await saving.mayDiscard())) return
    useDialogStore().close()
    useNoticeStore().clear()
    doc.open(project, file)
  }

  async function openFile(file: ChosenFile): Promise<void> {
    const opened = await ask('open', file.id)
    if (opened.kind === 'save') return useImportStore().read(file)
    const { project, format } = readDocument(opened.bytes, file.name)
    if (file.path !== doc.file?.path || !doc.isModified) {
      return openProject(project, format === 'project' ? file : undefined)
    }
    // Saving on the way would outdate what was just read, so it is read again.
    if (!(await saving.mayDiscard())) return
    doc.close()
    return openFile(file)
  }

  async function chooseAndOpen(kind: OpenKind): Promise<void> {
    const file = await ask('chooseToOpen', kind)
    if (file) await openFile(file)
  }

  async function closeProject(): Promise<void> {
    if (await saving.mayDiscard()) doc.close()
  }

  return { openProject, openFile, chooseAndOpen, closeProject }
})
