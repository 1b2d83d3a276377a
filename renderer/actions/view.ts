import { heatmapKinds } from '#core/picture/heatmap-kinds'
import { CircleDashed, Grid3x3, Hash, Maximize, Minus, Plus, Ruler, Sparkles } from '@lucide/vue'
import type { Component } from 'vue'
import { useDisplayStore } from '../stores/display'
import { useViewportStore } from '../stores/viewport'
import type { Action } from './action'

const ZOOM_STEP = 1.4

export const zoomIn: Action = {
  id: 'view.zoomIn',
  label: 'Zoom In',
  icon: Plus,
  keys: ['+', '=', 'Mod++', 'Mod+='],
  run: () => useViewportStore().zoom(ZOOM_STEP),
}

export const zoomOut: Action = {
  id: 'view.zoomOut',
  label: 'Zoom Out',
  icon: Minus,
  keys: ['-', 'Mod+-'],
  run: () => useViewportStore().zoom(1 / ZOOM_STEP),
}

export const fitFarm: Action = {
  id: 'view.fitFarm',
  label: 'Fit the Farm',
  icon: Maximize,
  keys: ['0'],
  run: () => useViewportStore().fitFarm(),
}

export const fitMap: Action = {
  id: 'view.fitMap',
  label: 'Fit the Whole Map',
  keys: ['Mod+0'],
  run: () => useViewportStore().fitMap(),
}

export const nextHeatmap: Action = {
  id: 'view.nextHeatmap',
  label: 'Next Heatmap',
  keys: ['H'],
  run() {
    const display = useDisplayStore()
    const index = heatmapKinds.findIndex(({ id }) => id === display.heatmapId)
    display.showHeatmap(heatmapKinds.at(index + 1)?.id ?? 'none')
  },
}

type Overlay = 'bestSpots' | 'grid' | 'rings' | 'numbers' | 'rulers'

function overlay(name: Overlay, label: string, key: string, icon: Component): Action {
  return {
    id: `view.${name}`,
    label,
    icon,
    keys: [key],
    checked: () => useDisplayStore()[name],
    run: () => (useDisplayStore()[name] = !useDisplayStore()[name]),
  }
}

export const bestSpots = overlay('bestSpots', 'Best Spots', 'T', Sparkles)

export const detailToggles: readonly Action[] = [
  overlay('rings', 'All Reach Rings', 'C', CircleDashed),
  overlay('numbers', 'Numbers When Zoomed In', 'U', Hash),
  overlay('grid', 'Grid', 'G', Grid3x3),
  overlay('rulers', 'Rulers', 'Shift+G', Ruler),
]
