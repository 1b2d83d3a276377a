import { buildingsCsv, heatmapCsv } from '#core/formats/csv'
import { parseTextMap, writeTextMap } from '#core/formats/text-map'
import { FilePlus, FolderOpen, Gamepad2, Image, Import, Save } from '@lucide/vue'
import { ask } from '../stores/desktop'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import { useNoticeStore } from '../stores/notices'
import { useOpeningStore } from '../stores/opening'
import { useSavingStore } from '../stores/saving'
import { afterTheRun, type Action } from './action'

export const newMap: Action = {
  id: 'file.newMap',
  label: 'New…',
  icon: FilePlus,
  keys: ['Mod+N'],
  standsAlone: true,
  run: () => useDialogStore().open('newMap'),
}

export const newFromClipboard: Action = {
  id: 'file.newFromClipboard',
  label: 'New from Clipboard',
  standsAlone: true,
  async run() {
    const project = parseTextMap(await navigator.clipboard.readText(), 'The clipboard')
    await useOpeningStore().openProject(project)
  },
}

export const open: Action = {
  id: 'file.open',
  label: 'Open…',
  icon: FolderOpen,
  keys: ['Mod+O'],
  standsAlone: true,
  run: () => useOpeningStore().chooseAndOpen('document'),
}

export const importSave: Action = {
  id: 'file.importSave',
  label: 'Import a Save…',
  icon: Import,
  keys: ['Mod+I'],
  standsAlone: true,
  run: () => useOpeningStore().chooseAndOpen('save'),
}

export const chooseGame: Action = {
  id: 'file.chooseGame',
  label: 'Choose the Game’s Folder…',
  standsAlone: true,
  async run() {
    if (!(await ask('chooseGame'))) return
    useNoticeStore().tell('From now on, importing a save also reads its mods from that folder.')
  },
}

export const save: Action = {
  id: 'file.save',
  label: 'Save',
  icon: Save,
  keys: ['Mod+S'],
  run: () => useSavingStore().save(),
}

export const saveAs: Action = {
  id: 'file.saveAs',
  label: 'Save As…',
  keys: ['Mod+Shift+S'],
  run: () => useSavingStore().saveAs(),
}

export const renameProject: Action = {
  id: 'file.renameProject',
  label: 'Rename Project…',
  run: () => useDialogStore().open('renameProject'),
}

export const exportPicture: Action = {
  id: 'file.exportPicture',
  label: 'Export PNG…',
  icon: Image,
  keys: ['Mod+E'],
  run: afterTheRun(() => useDialogStore().open('exportPicture')),
}

export const intoGame: Action = {
  id: 'file.intoGame',
  label: 'Take into the Game…',
  icon: Gamepad2,
  keys: ['Mod+G'],
  run: afterTheRun(() => useDialogStore().open('intoGame')),
}

export const exportText: Action = {
  id: 'file.exportText',
  label: 'Export Text Map…',
  run: afterTheRun(() =>
    useSavingStore().exportAs('text', '.txt', () => writeTextMap(useDocumentStore().problem)),
  ),
}

export const exportBuildings: Action = {
  id: 'file.exportBuildings',
  label: 'Export Buildings as CSV…',
  run: afterTheRun(() =>
    useSavingStore().exportAs('csv', ' buildings.csv', () =>
      buildingsCsv(useDocumentStore().project),
    ),
  ),
}

export const exportHeatmap: Action = {
  id: 'file.exportHeatmap',
  label: 'Export Heatmap as CSV…',
  run: afterTheRun(() =>
    useSavingStore().exportAs('csv', ' heatmap.csv', () => heatmapCsv(useDocumentStore().project)),
  ),
}

export const closeProject: Action = {
  id: 'file.closeProject',
  label: 'Close',
  keys: ['Mod+W'],
  run: () => useOpeningStore().closeProject(),
}
