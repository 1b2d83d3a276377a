import { canTurn } from '#core/game/buildings'
import { buildingOf } from '#core/game/game-data'
import {
  mirroredLeftToRight,
  mirroredTopToBottom,
  rotatedClockwise,
  type MapFragment,
} from '#core/model/map-fragment'
import { isMovable } from '#core/model/problem'
import * as icons from '@lucide/vue'
import type { Component } from 'vue'
import { useBuildingStore } from '../stores/buildings'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { usePaletteStore } from '../stores/palette'
import { useSelectionStore } from '../stores/selection'
import type { Action } from './action'

const hasSelection = (): boolean => useEditorStore().selection !== undefined
const hasBuilding = (): boolean => useEditorStore().selectedBuilding !== undefined

export const undo: Action = {
  id: 'edit.undo',
  label: 'Undo',
  icon: icons.Undo2,
  keys: ['Mod+Z'],
  yieldsToText: true,
  enabled: () => useDocumentStore().undoLabel !== undefined,
  run: () => useDocumentStore().undo(),
}

export const redo: Action = {
  id: 'edit.redo',
  label: 'Redo',
  icon: icons.Redo2,
  keys: ['Mod+Shift+Z', 'Mod+Y'],
  yieldsToText: true,
  enabled: () => useDocumentStore().redoLabel !== undefined,
  run: () => useDocumentStore().redo(),
}

export const cut: Action = {
  id: 'edit.cut',
  label: 'Cut',
  icon: icons.Scissors,
  keys: ['Mod+X'],
  yieldsToText: true,
  enabled: hasSelection,
  run: () => useSelectionStore().cut(),
}

export const copy: Action = {
  id: 'edit.copy',
  label: 'Copy',
  icon: icons.Copy,
  keys: ['Mod+C'],
  yieldsToText: true,
  run: () => useSelectionStore().copy(),
}

export const paste: Action = {
  id: 'edit.paste',
  label: 'Paste',
  icon: icons.ClipboardPaste,
  keys: ['Mod+V'],
  yieldsToText: true,
  run: () => useSelectionStore().paste(),
}

export const selectAll: Action = {
  id: 'edit.selectAll',
  label: 'Select All',
  keys: ['Mod+A'],
  yieldsToText: true,
  run: () => useSelectionStore().selectAll(),
}

export const remove: Action = {
  id: 'edit.remove',
  label: 'Delete',
  icon: icons.Trash2,
  keys: ['Delete', 'Backspace'],
  enabled: () => hasBuilding() || hasSelection(),
  run() {
    const { selectedBuilding } = useEditorStore()
    if (!selectedBuilding) useSelectionStore().clear()
    else useBuildingStore().remove('Delete a building', (one) => one === selectedBuilding)
  },
}

export const pin: Action = {
  id: 'edit.pin',
  label: 'Pin',
  icon: icons.Pin,
  keys: ['P'],
  enabled: hasBuilding,
  checked: () => useEditorStore().selectedBuilding?.pinned ?? false,
  run() {
    const { selectedBuilding } = useEditorStore()
    if (selectedBuilding) useBuildingStore().togglePin(selectedBuilding)
  },
}

/** While placing, it turns the building in hand, and otherwise the one that is selected. */
export const turn: Action = {
  id: 'edit.turn',
  label: 'Turn Building',
  icon: icons.RotateCw,
  keys: ['Q'],
  enabled() {
    const { toolId, selectedBuilding } = useEditorStore()
    const id = toolId === 'place' ? usePaletteStore().building : selectedBuilding?.building
    return id !== undefined && canTurn(buildingOf(useDocumentStore().gameData, id))
  },
  run() {
    const { toolId, selectedBuilding } = useEditorStore()
    const palette = usePaletteStore()
    if (toolId === 'place') palette.isTurned = !palette.isTurned
    else if (selectedBuilding) useBuildingStore().turn(selectedBuilding)
  },
}

export const clearLayout: Action = {
  id: 'edit.clearLayout',
  label: 'Remove Unpinned Buildings',
  enabled() {
    const { problem } = useDocumentStore()
    return problem.placements.some((one) => isMovable(problem, one))
  },
  run() {
    const { problem } = useDocumentStore()
    useBuildingStore().remove('Remove buildings', (one) => isMovable(problem, one))
  },
}

function transform(
  id: string,
  label: string,
  key: string,
  icon: Component,
  change: (fragment: MapFragment) => MapFragment,
): Action {
  return {
    id,
    label,
    icon,
    keys: [key],
    enabled: () => hasSelection() || useEditorStore().pendingPaste !== undefined,
    run: () => useSelectionStore().transform(label, change),
  }
}

export const transforms: readonly Action[] = [
  transform('edit.rotate', 'Rotate', 'Shift+R', icons.RotateCw, rotatedClockwise),
  transform(
    'edit.mirrorLeftToRight',
    'Mirror Left to Right',
    'Shift+H',
    icons.FlipHorizontal2,
    mirroredLeftToRight,
  ),
  transform(
    'edit.mirrorTopToBottom',
    'Mirror Top to Bottom',
    'Shift+V',
    icons.FlipVertical2,
    mirroredTopToBottom,
  ),
]

export const cropMap: Action = {
  id: 'edit.cropMap',
  label: 'Crop Map to Selection',
  icon: icons.Crop,
  enabled: hasSelection,
  run() {
    const { selection } = useEditorStore()
    if (selection) useSelectionStore().reframe('Crop the map', selection)
  },
}

export const resizeMap: Action = {
  id: 'edit.resizeMap',
  label: 'Resize Map…',
  icon: icons.Scaling,
  run: () => useDialogStore().open('resizeMap'),
}
