import { safeFileName, stemOf } from '#core/formats/file-name'
import { inFile } from '#core/formats/refusals'
import { planMarksOf, sameMapIn } from '#core/formats/save/marking'
import { markedSaveAdvice, missingModWarning } from '#core/report/into-game'
import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import type { ChosenFile } from '../../electron/ipc/bridge'
import { ask } from './desktop'
import { useDocumentStore } from './document'

/** Exporting a copy of the colony's save with the design as plan marks. */
export const usePlanMarkStore = defineStore('planMarks', () => {
  const doc = useDocumentStore()

  /** The save to copy: the one last imported into the open document, or chosen for it. */
  const source = shallowRef<ChosenFile>()
  const isBusy = ref(false)
  watch(
    () => doc.identity,
    () => (source.value = undefined),
    { flush: 'sync' },
  )

  async function chooseSource(): Promise<ChosenFile | undefined> {
    const file = await ask('chooseToOpen', 'save')
    return file ? (source.value = file) : undefined
  }

  /** Gives what to tell the player, or nothing if they back out. */
  async function exportCopy(): Promise<string | undefined> {
    isBusy.value = true
    try {
      const file = source.value ?? (await chooseSource())
      return file && (await copyOf(file))
    } finally {
      isBusy.value = false
    }
  }

  async function copyOf(file: ChosenFile): Promise<string | undefined> {
    const { project } = doc
    // Read afresh, since the game may have saved over it.
    const save = await ask('importSave', file.id)
    if (!save) return undefined
    const present = inFile(file.name, () => sameMapIn(save, project))
    const marks = inFile(file.name, () => planMarksOf(project, present))
    const copy = await ask(
      'chooseToSave',
      'markedSave',
      `${safeFileName(stemOf(file.name))} plan.rws`,
    )
    if (!copy) return undefined
    const added = await ask('writeMarkedSave', file.id, copy.id, marks)
    const advice = markedSaveAdvice(project, added, marks.tiles.length)
    // The dialog already warns of the save that was imported, but this may be another.
    const lacking = !missingModWarning(project) && missingModWarning(project, present.colony)
    return [`Saved ${copy.name}.`, ...advice, lacking].filter(Boolean).join(' ')
  }

  return { source, isBusy, chooseSource, exportCopy }
})
