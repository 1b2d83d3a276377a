import { heatmapKinds } from '#core/picture/heatmap-kinds'
import {
  CircleDashed,
  Grid3x3,
  Hash,
  Maximize,
  Minus,
  Moon,
  Plus,
  Ruler,
  Sparkles,
} from '@lucide/vue'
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

export const darkTheme: Action = {
  id: 'view.darkTheme',
  label: 'Dark Theme',
  icon: Moon,
  standsAlone: true,
  checked: () => useDisplayStore().isDark,
  run: () => (useDisplayStore().themeSource = useDisplayStore().isDark ? 'light' : 'dark'),
}

export const systemTheme: Action = {
  id: 'view.systemTheme',
  label: 'Follow the System’s Theme',
  standsAlone: true,
  checked: () => useDisplayStore().themeSource === 'system',
  run() {
    const display = useDisplayStore()
    const present = display.isDark ? 'dark' : 'light'
    display.themeSource = display.themeSource === 'system' ? present : 'system'
  },
}

/** From the tools to the map to the plan, without a Tab for each control on the way. */
export const nextPane: Action = {
  id: 'view.nextPane',
  label: 'Go to the Next Pane',
  keys: ['F6'],
  run() {
    const panes = [...document.querySelectorAll<HTMLElement>('[data-pane]')]
    const { activeElement } = document
    const index = panes.findIndex((pane) => pane.contains(activeElement))
    const next =
      index < 0 ? panes.find((pane) => pane.tabIndex === 0) : panes[(index + 1) % panes.length]
    ;(next?.querySelector<HTMLElement>(':is(button, select, input):enabled') ?? next)?.focus()
  },
}

type Toggle = 'bestSpots' | 'grid' | 'rings' | 'numbers' | 'rulers'

function toggle(name: Toggle, label: string, key: string, icon: Component): Action {
  return {
    id: `view.${name}`,
    label,
    icon,
    keys: [key],
    checked: () => useDisplayStore()[name],
    run: () => (useDisplayStore()[name] = !useDisplayStore()[name]),
  }
}

export const bestSpots = toggle('bestSpots', 'Best Spots', 'T', Sparkles)

export const detailToggles: readonly Action[] = [
  toggle('rings', 'All Reach Rings', 'C', CircleDashed),
  toggle('numbers', 'Numbers When Zoomed In', 'U', Hash),
  toggle('grid', 'Grid', 'G', Grid3x3),
  toggle('rulers', 'Rulers', 'Shift+G', Ruler),
]
