import { heatmaps } from '#core/picture/heatmaps'
import { CircleDashed, Grid3x3, Hash, Maximize, Minus, Plus, Ruler, Sparkles } from '@lucide/vue'
import type { Component } from 'vue'
import { useDisplayStore } from '../stores/display'
import { useViewportStore } from '../stores/viewport'
import type { Action } from './action'

const ZOOM_STEP = 1.4

export const zoomIn: Action = {
  label: 'Zoom In',
  icon: Plus,
  keys: ['+', '=', 'Mod++', 'Mod+='],
  run: () => useViewportStore().zoom(ZOOM_STEP),
}

export const zoomOut: Action = {
  label: 'Zoom Out',
  icon: Minus,
  keys: ['-', 'Mod+-'],
  run: () => useViewportStore().zoom(1 / ZOOM_STEP),
}

export const fitFarm: Action = {
  label: 'Fit the Farm',
  icon: Maximize,
  keys: ['0'],
  run: () => useViewportStore().fitFarm(),
}

export const fitMap: Action = {
  label: 'Fit the Whole Map',
  keys: ['Mod+0'],
  run: () => useViewportStore().fitMap(),
}

export const nextHeatmap: Action = {
  label: 'Next Heatmap',
  keys: ['H'],
  run() {
    const display = useDisplayStore()
    const place = heatmaps.findIndex(({ id }) => id === display.heatmapId)
    display.showHeatmap(heatmaps.at(place + 1)?.id ?? 'none')
  },
}

type Layer = 'bestSpots' | 'grid' | 'rings' | 'numbers' | 'rulers'

function layer(name: Layer, label: string, key: string, icon: Component): Action {
  return {
    label,
    icon,
    keys: [key],
    checked: () => useDisplayStore()[name],
    run: () => (useDisplayStore()[name] = !useDisplayStore()[name]),
  }
}

export const bestSpots = layer('bestSpots', 'Best Spots', 'T', Sparkles)

export const layers: readonly Action[] = [
  layer('rings', 'All Reach Rings', 'C', CircleDashed),
  layer('numbers', 'Numbers When Zoomed In', 'U', Hash),
  layer('grid', 'Grid', 'G', Grid3x3),
  layer('rulers', 'Rulers', 'Shift+G', Ruler),
]
