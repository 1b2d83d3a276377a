import type { Point } from '#core/base/geometry'
import { uniformMap } from '#core/model/farm-map'
import { committed, historyOf, redone, undone, withDesignShown } from '#core/model/history'
import type { Problem } from '#core/model/problem'
import { newProject, type Project } from '#core/model/project'
import { openGround } from '#core/model/tile'
import { withPowerLinesRenewed } from '#core/planners/power-lines'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { ChosenFile } from '../../electron/ipc/bridge'

/** Stands in while nothing is open, so that no reader has to allow for no project. */
const nothing = newProject('Furrow', uniformMap(1, 1, openGround))

export const useDocumentStore = defineStore('document', () => {
  const history = shallowRef(historyOf(nothing))
  /** New for each document opened, so that late work can tell that its document is gone. */
  const identity = shallowRef<symbol>()
  /** Where Save writes. A text map, a game save or an example has none. */
  const file = shallowRef<ChosenFile>()
  const savedRevision = shallowRef<symbol>()

  const isOpen = computed(() => identity.value !== undefined)
  const version = computed(() => history.value.present)
  const project = computed(() => version.value.project)
  const isModified = computed(() => isOpen.value && version.value.revision !== savedRevision.value)
  const undoLabel = computed(() => history.value.past.at(-1)?.label)
  const redoLabel = computed(() => history.value.future.at(-1)?.label)

  // Each part apart, so that renaming a design or changing a setting rescores nothing.
  const map = computed(() => project.value.map)
  const gameData = computed(() => project.value.gameData)
  const conditions = computed(() => project.value.conditions)
  const design = computed(() => project.value.designs[project.value.activeDesign])
  const goal = computed(() => design.value.goal)
  const placements = computed(() => design.value.placements)
  const problem = computed<Problem>(() => ({
    map: map.value,
    gameData: gameData.value,
    conditions: conditions.value,
    goal: goal.value,
    placements: placements.value,
  }))

  function open(opened: Project, from?: ChosenFile, isUnsaved = false): void {
    history.value = historyOf(opened)
    identity.value = Symbol()
    file.value = from
    savedRevision.value = isUnsaved ? undefined : version.value.revision
  }

  function close(): void {
    open(nothing)
    identity.value = undefined
  }

  /** One step that can be undone, along with the power lines that it makes necessary. */
  function commit(label: string, change: Partial<Project>, shift?: Point): void {
    const changed = withPowerLinesRenewed(project.value, { ...project.value, ...change })
    history.value = committed(history.value, label, changed, shift)
  }

  function markSaved(to: ChosenFile, revision: symbol): void {
    file.value = to
    savedRevision.value = revision
  }

  function showDesign(index: number): void {
    history.value = withDesignShown(history.value, index)
  }

  function undo(): void {
    history.value = undone(history.value)
  }

  function redo(): void {
    history.value = redone(history.value)
  }

  return {
    ...{ identity, file, isOpen, isModified, version, undoLabel, redoLabel },
    ...{ project, map, gameData, conditions, goal, design, placements, problem },
    ...{ open, close, commit, markSaved, showDesign, undo, redo },
  }
})
