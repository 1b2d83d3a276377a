import { CircleHelp } from '@lucide/vue'
import type { MenuSection } from '../../electron/ipc/bridge'
import { useDialogStore } from '../stores/dialogs'
import { isEnabled, type Action } from './action'
import { brushActions, cancel, paintActions, toolActions } from './drawing'
import * as edit from './edit'
import * as file from './file'
import * as plan from './plan'
import * as view from './view'

export const guide: Action = {
  id: 'help.guide',
  label: 'Guide',
  icon: CircleHelp,
  keys: ['F1'],
  standsAlone: true,
  run: () => useDialogStore().open('guide'),
}

export const shortcuts: Action = {
  id: 'help.shortcuts',
  label: 'Keyboard Shortcuts',
  keys: ['?'],
  standsAlone: true,
  run: () => useDialogStore().open('shortcuts'),
}

const about: Action = {
  id: 'help.about',
  label: 'About Furrow',
  standsAlone: true,
  run: () => useDialogStore().open('about'),
}

interface Menu extends Pick<MenuSection, 'id' | 'label'> {
  readonly groups: readonly (readonly Action[])[]
}

export const menus: readonly Menu[] = [
  {
    id: 'file',
    label: 'File',
    groups: [
      [file.newMap, file.newFromClipboard, file.open, file.importSave, file.chooseGame],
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
    id: 'edit',
    label: 'Edit',
    groups: [
      [edit.undo, edit.redo],
      [edit.cut, edit.copy, edit.paste, edit.remove, edit.selectAll],
      edit.transforms,
      [edit.pin, edit.turn, edit.clearLayout],
      [edit.cropMap, edit.resizeMap],
    ],
  },
  {
    id: 'view',
    label: 'View',
    groups: [
      [view.zoomIn, view.zoomOut, view.fitFarm, view.fitMap],
      [view.nextHeatmap, view.bestSpots],
      view.detailToggles,
      [view.darkTheme, view.systemTheme],
      [view.nextPane],
    ],
  },
  {
    id: 'plan',
    label: 'Plan',
    groups: [
      [plan.optimize, plan.keepImproving, plan.pause, plan.stop],
      [plan.feed, plan.powerLines],
      [plan.designFarm, plan.morePower],
      [plan.howMany, plan.compareSolvers, plan.saveCheckpoint, plan.resumeCheckpoint],
      [
        plan.addDesign,
        plan.duplicateDesign,
        plan.renameDesign,
        plan.deleteDesign,
        plan.compareDesigns,
      ],
      [plan.showYear, plan.editGameData, plan.defineBuilding],
    ],
  },
  { id: 'help', label: 'Help', groups: [[guide, shortcuts, about]] },
]

export const allActions: readonly Action[] = [
  ...menus.flatMap(({ groups }) => groups.flat()),
  ...toolActions,
  ...paintActions,
  ...brushActions,
  cancel,
]

/** Nothing is offered behind a dialog. */
export function menuSections(): MenuSection[] {
  const { isAnyOpen } = useDialogStore()
  return menus.map(({ id, label, groups }) => ({
    id,
    label,
    groups: groups.map((group) =>
      group.map((action) => ({
        id: action.id,
        label: action.label,
        accelerator: action.keys?.[0].replace('Mod', 'CmdOrCtrl').replace(/\+$/, 'Plus'),
        enabled: !isAnyOpen && isEnabled(action),
        checked: action.checked?.(),
      })),
    ),
  }))
}
