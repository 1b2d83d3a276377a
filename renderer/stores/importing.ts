import type { Point } from '#core/base/geometry'
import type { ImportedMap, ImportedSave } from '#core/formats/save/imported-save'
import type { FarmMap } from '#core/model/farm-map'
import { isOtherPlace, updateFromSave } from '#core/model/later-save'
import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import type { ChosenFile } from '../../electron/ipc/bridge'
import { ask } from './desktop'
import { useDialogStore } from './dialogs'
import { useDocumentStore } from './document'
import { useNoticeStore } from './notices'
import { usePlanMarkStore } from './plan-marks'
import { useSavingStore } from './saving'

const openAnswer = { id: 'open', label: 'Open as a new project' } as const
const updateAnswer = { id: 'update', label: 'Update this project' } as const

export const useImportStore = defineStore('importing', () => {
  const doc = useDocumentStore()
  const dialogs = useDialogStore()

  const fileName = ref('')
  const progress = ref(0)
  const save = shallowRef<ImportedSave>()
  let saveFile: ChosenFile | undefined
  const chosen = shallowRef<ImportedMap>()
  /** What the last update could not keep as it was drawn. None after a first import. */
  const builtOver = shallowRef<readonly string[]>()

  window.furrow.on('importProgress', (share) => (progress.value = share))

  /** Nothing if it is cancelled. */
  async function load(file: ChosenFile): Promise<ImportedSave | undefined> {
    fileName.value = file.name
    progress.value = 0
    dialogs.open('importProgress')
    const imported = await ask('importSave', file.id).finally(dialogs.close)
    if (!imported) return undefined
    saveFile = file
    return (save.value = imported)
  }

  async function read(file: ChosenFile): Promise<void> {
    const imported = await load(file)
    if (!imported) return
    if (imported.maps.length > 1) dialogs.open('chooseMap')
    else await take(imported.maps[0])
  }

  /** For the summary of an import: asks for the game's folder, and reads the same map with it. */
  async function readWithChosenGame(): Promise<void> {
    const index = doc.project.colony?.mapIndex ?? 0
    if (!saveFile || !(await ask('chooseGame'))) return
    const imported = (await load(saveFile))?.maps.at(index)
    const isUntouched = !builtOver.value && doc.undoLabel === undefined
    if (imported) await take(imported, isUntouched ? 'open' : 'update')
  }

  async function take(imported: ImportedMap, known?: 'open' | 'update'): Promise<void> {
    dialogs.close()
    const purpose = known ?? (doc.project.colony ? await askPurpose(imported.project.map) : 'open')
    if (purpose === 'update') {
      const update = updateFromSave(doc.project, imported.project)
      doc.commit('Update from a save', update.project, shiftBetween(doc.map, update.project.map))
      builtOver.value = update.builtOver
    } else if (purpose === 'open' && (known ?? (await useSavingStore().mayDiscard()))) {
      doc.open(imported.project)
      builtOver.value = undefined
    } else {
      return
    }
    chosen.value = imported
    usePlanMarkStore().source = saveFile
    useNoticeStore().clear()
    dialogs.open('importSummary')
  }

  function askPurpose(map: FarmMap): Promise<'open' | 'update' | undefined> {
    if (doc.map.origin && isOtherPlace(doc.map, map)) {
      return dialogs.pose({
        title: 'This looks like another colony',
        detail: `Its ground is unlike that of ${doc.project.name}. Updating would put your designs on it.`,
        answers: [updateAnswer, openAnswer],
      })
    }
    return dialogs.pose({
      title: `Is this a later save of ${doc.project.name}?`,
      detail:
        'Updating brings in the new map and keeps your designs, all that you painted, and your corrections.',
      answers: [openAnswer, updateAnswer],
    })
  }

  return { fileName, progress, save, chosen, builtOver, read, readWithChosenGame, take }
})

function shiftBetween({ origin: from }: FarmMap, { origin: to }: FarmMap): Point | undefined {
  return from && to && { x: to.x - from.x, y: from.z - to.z }
}
