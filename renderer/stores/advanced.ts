import { capitalized, formatNumber } from '#core/base/format'
import { defaultGoal, type Goal } from '#core/model/goal'
import type { SolverSettings } from '#core/model/project'
import { settingSpecs, type SettingSpec } from '#core/solvers/settings'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useDocumentStore } from './document'
import { useGoalStore } from './goal'

export interface ChangedSetting {
  readonly id: string
  readonly label: string
  readonly value: string
  reset(): void
}

/** The parts of a goal that are set under Advanced. */
export const advancedGoalLabels = {
  radius: 'Radius',
  shape: 'Shape',
  model: 'Watering model',
  rounds: 'Rounds',
} as const satisfies Partial<Record<keyof Goal, string>>

/** The settings under Advanced, which change a result while they are out of sight. */
export const useAdvancedStore = defineStore('advanced', () => {
  const doc = useDocumentStore()
  const goal = useGoalStore()

  /** No value gives the setting its default again. */
  function changeSetting(id: string, value: SolverSettings[string] | undefined): void {
    const others = Object.entries(doc.project.settings).filter(([other]) => other !== id)
    const settings = Object.fromEntries(value === undefined ? others : [...others, [id, value]])
    doc.commit('Change a setting', { settings })
  }

  function ofSolver({ id, label, choices, default: usual }: SettingSpec): ChangedSetting[] {
    const { settings } = doc.project
    if (!(id in settings) || settings[id] === usual) return []
    const value = choices?.find((choice) => choice.id === settings[id])?.label
    const reset = (): void => changeSetting(id, undefined)
    return [{ id, label, value: value ?? written(settings[id]), reset }]
  }

  function ofGoal(id: keyof typeof advancedGoalLabels): ChangedSetting[] {
    const value = doc.goal[id]
    if (value === undefined || value === defaultGoal[id]) return []
    const reset = (): void => goal.change({ [id]: defaultGoal[id] })
    return [{ id, label: advancedGoalLabels[id], value: written(value), reset }]
  }

  const changed = computed(() => [
    ...settingSpecs.flatMap(ofSolver),
    ...(['radius', 'shape', 'model', 'rounds'] as const).flatMap(ofGoal),
  ])

  return { changed, changeSetting }
})

function written(value: SolverSettings[string]): string {
  if (typeof value === 'boolean') return value ? 'On' : 'Off'
  return typeof value === 'number' ? formatNumber(value, 12) : capitalized(value)
}
