import { Keyboard } from '@lucide/vue'
import type { MenuSection } from '../../electron/ipc/bridge'
import { useDialogStore } from '../stores/dialogs'
import { isEnabled, type Action } from './action'
import { brushActions, cancel, paintActions, toolActions } from './drawing'
import * as edit from './edit'
import * as file from './file'
import * as plan from './plan'
import * as view from './view'

export const shortcuts: Action = {
  label: 'Keyboard Shortcuts',
  icon: Keyboard,
  keys: ['F1', '?'],
  standsAlone: true,
  run: () => useDialogStore().open('shortcuts'),
}

const about: Action = {
  label: 'About Furrow',
  standsAlone: true,
  run: () => useDialogStore().open('about'),
}

export const menus: readonly { label: MenuSection['label']; groups: (readonly Action[])[] }[] = [
  {
    label: 'File',
    groups: [
      [file.newMap, file.newFromClipboard, file.open, file.importSave],
      [file.save, file.saveAs, file.renameProject],
      [
        file.exportPicture,
        file.intoGame,
        file.exportText,
        file.exportBuildings,
        file.exportHeatmap,
      ],
      [file.closeProject],
    ],
  },
  {
    label: 'Edit',
    groups: [
      [edit.undo, edit.redo],
      [edit.cut, edit.copy, edit.paste, edit.remove, edit.selectAll],
      edit.transforms,
      [edit.pin, edit.clearLayout],
      [edit.cropMap, edit.resizeMap],
    ],
  },
  {
    label: 'View',
    groups: [
      [view.zoomIn, view.zoomOut, view.fitFarm, view.fitMap],
      [view.nextHeatmap, view.bestSpots],
      view.layers,
    ],
  },
  {
    label: 'Plan',
    groups: [
      [plan.optimize, plan.keepImproving, plan.pause, plan.stop],
      [plan.howMany, plan.compareSolvers, plan.saveCheckpoint, plan.resumeCheckpoint],
      [
        plan.addDesign,
        plan.duplicateDesign,
        plan.renameDesign,
        plan.deleteDesign,
        plan.compareDesigns,
      ],
      [plan.editCatalog, plan.defineBuilding],
    ],
  },
  { label: 'Help', groups: [[shortcuts, about]] },
]

export const allActions: readonly Action[] = [
  ...menus.flatMap(({ groups }) => groups.flat()),
  ...toolActions,
  ...paintActions,
  ...brushActions,
  cancel,
]

/** An action's label is its name between the processes. Nothing is offered behind a dialog. */
export function menuSections(): MenuSection[] {
  const { isAnyOpen } = useDialogStore()
  return menus.map(({ label, groups }) => ({
    label,
    groups: groups.map((group) =>
      group.map((action) => ({
        action: action.label,
        label: action.label,
        accelerator: action.keys?.[0].replace('Mod', 'CmdOrCtrl').replace(/\+$/, 'Plus'),
        enabled: !isAnyOpen && isEnabled(action),
        checked: action.checked?.(),
      })),
    ),
  }))
}
