import { withDesignAdded, withDesignRemoved } from '#core/model/designs'
import { isMovable } from '#core/model/problem'
import { withoutPowerLines, withPowerLines } from '#core/planners/power-lines'
import * as icons from '@lucide/vue'
import { ask } from '../stores/desktop'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import { useFarmStore } from '../stores/farm'
import { useRunStore } from '../stores/run'
import { useSavingStore } from '../stores/saving'
import { useSearchStore } from '../stores/search'
import { afterTheRun, type Action } from './action'

const isIdle = (): boolean => !useSearchStore().isBusy
const isRunning = (): boolean => useRunStore().isRunning
const isFarm = (): boolean => useDocumentStore().goal.farm !== undefined
const hasSeveralDesigns = (): boolean => useDocumentStore().project.designs.length > 1

export const optimize: Action = {
  id: 'plan.optimize',
  label: 'Optimize',
  keys: ['Mod+Enter'],
  readsFields: true,
  enabled: isIdle,
  run: () => useRunStore().optimize(),
}

export const keepImproving: Action = {
  id: 'plan.keepImproving',
  label: 'Keep Improving',
  icon: icons.TrendingUp,
  keys: ['Mod+Shift+Enter'],
  readsFields: true,
  enabled() {
    const { problem } = useDocumentStore()
    return isIdle() && problem.placements.some((one) => isMovable(problem, one))
  },
  run: () => useRunStore().optimize({ keepImproving: true }),
}

export const pause: Action = {
  id: 'plan.pause',
  label: 'Pause',
  keys: ['Mod+P'],
  enabled: isRunning,
  checked: () => isRunning() && useSearchStore().progress?.paused === true,
  run: () => useSearchStore().control(pause.checked?.() ? 'resume' : 'pause'),
}

export const stop: Action = {
  id: 'plan.stop',
  label: 'Stop',
  icon: icons.Square,
  keys: ['Mod+.'],
  enabled: isRunning,
  run: () => useSearchStore().control('stop'),
}

export const saveCheckpoint: Action = {
  id: 'plan.saveCheckpoint',
  label: 'Save a Checkpoint…',
  icon: icons.Flag,
  enabled: isRunning,
  async run() {
    // Taken first, since the run may well end while the player picks a folder.
    const checkpoint = await ask('takeCheckpoint')
    await useSavingStore().exportAs('checkpoint', '', () => checkpoint)
  },
}

export const resumeCheckpoint: Action = {
  id: 'plan.resumeCheckpoint',
  label: 'Resume a Checkpoint…',
  enabled: isIdle,
  run: () => useRunStore().resumeCheckpoint(),
}

export const feed: Action = {
  id: 'plan.feed',
  label: 'Feed My Colony…',
  run: () => useDialogStore().open('feed'),
}

export const powerLines: Action = {
  id: 'plan.powerLines',
  label: 'Lay Power Lines',
  enabled: isIdle,
  checked: () => useDocumentStore().design.conduits !== undefined,
  run() {
    const doc = useDocumentStore()
    if (doc.design.conduits) doc.commit('Remove the power lines', withoutPowerLines(doc.project))
    else doc.commit('Lay power lines', withPowerLines(doc.project))
  },
}

export const howMany: Action = {
  id: 'plan.howMany',
  label: 'How Many Do I Need?',
  icon: icons.ChartLine,
  enabled: () => isIdle() && !isFarm(),
  run: () => useDialogStore().open('howMany'),
}

export const designFarm: Action = {
  id: 'plan.designFarm',
  label: 'Design My Farm',
  checked: isFarm,
  run: () => (isFarm() ? useFarmStore().leave() : useFarmStore().begin()),
}

export const morePower: Action = {
  id: 'plan.morePower',
  label: 'What Does More Power Buy?',
  enabled: () => isIdle() && isFarm(),
  run: () => useDialogStore().open('morePower'),
}

export const compareSolvers: Action = {
  id: 'plan.compareSolvers',
  label: 'Compare Solvers…',
  enabled: () => isIdle() && !isFarm(),
  run: () => useDialogStore().open('compareSolvers'),
}

export const showYear: Action = {
  id: 'plan.showYear',
  label: 'Climate and the Year…',
  run: () => useDialogStore().open('year'),
}

export const editGameData: Action = {
  id: 'plan.editGameData',
  label: 'Crops, Soils and Mods…',
  run: () => useDialogStore().open('gameData'),
}

export const defineBuilding: Action = {
  id: 'plan.defineBuilding',
  label: 'Your Own Buildings…',
  run: () => useDialogStore().open('customBuilding'),
}

export const addDesign: Action = {
  id: 'plan.addDesign',
  label: 'Add Design',
  icon: icons.Plus,
  run() {
    const doc = useDocumentStore()
    const placements = doc.placements.filter(({ pinned }) => pinned)
    const name = `Design ${doc.project.designs.length + 1}`
    doc.commit(
      'Add a design',
      withDesignAdded(doc.project, {
        name,
        goal: doc.goal,
        placements,
        byHand: false,
        ...(doc.design.conduits && { conduits: [] }),
      }),
    )
  },
}

export const duplicateDesign: Action = {
  id: 'plan.duplicateDesign',
  label: 'Duplicate Design',
  icon: icons.CopyPlus,
  keys: ['Mod+D'],
  run() {
    const doc = useDocumentStore()
    doc.commit('Duplicate a design', withDesignAdded(doc.project, doc.design))
  },
}

export const renameDesign: Action = {
  id: 'plan.renameDesign',
  label: 'Rename Design…',
  icon: icons.Pencil,
  keys: ['F2'],
  run: () => useDialogStore().open('renameDesign'),
}

export const deleteDesign: Action = {
  id: 'plan.deleteDesign',
  label: 'Delete Design',
  icon: icons.Trash2,
  enabled: hasSeveralDesigns,
  run() {
    const doc = useDocumentStore()
    doc.commit('Delete a design', withDesignRemoved(doc.project, doc.project.activeDesign))
  },
}

export const compareDesigns: Action = {
  id: 'plan.compareDesigns',
  label: 'Compare Designs…',
  icon: icons.Columns2,
  enabled: hasSeveralDesigns,
  run: afterTheRun(() => useDialogStore().open('compareDesigns')),
}
