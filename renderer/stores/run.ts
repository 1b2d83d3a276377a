import { InputError } from '#core/base/input-error'
import type { Version } from '#core/model/history'
import type { Placement } from '#core/model/placement'
import type { Project, RunRecord } from '#core/model/project'
import { checkSolvable } from '#core/scoring/validity/checks'
import { carriedOver, delivered, indexOfStart } from '#core/scoring/validity/delivery'
import { auto } from '#core/solvers/auto'
import type { RunRequest, RunResult } from '#core/solvers/run'
import { checkSettings, withDefaults } from '#core/solvers/settings'
import { until } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { ask } from './desktop'
import { useDocumentStore } from './document'
import { useFirstLayoutStore } from './first-layout'
import { useNoticeStore } from './notices'
import { useSearchStore, type Sample } from './search'

interface FinishedRun extends RunResult {
  readonly samples: readonly Sample[]
}

/** Optimizing the open document, which the player may go on editing meanwhile. */
export const useRunStore = defineStore('run', () => {
  const doc = useDocumentStore()
  const search = useSearchStore()
  const notices = useNoticeStore()
  const firstLayouts = useFirstLayoutStore()

  /** The version that the present run began on. */
  const start = shallowRef<Version>()
  const finished = shallowRef<FinishedRun>()
  const isRunning = computed(() => start.value !== undefined)
  const isUnedited = computed(() => start.value?.revision === doc.version.revision)

  /** The best layout so far, while the design that it is for is on screen. */
  const liveLayout = computed(() => {
    if (!start.value || !search.bestLayout) return undefined
    if (indexOfStart(start.value, doc.version) !== doc.project.activeDesign) return undefined
    return carriedOver(search.bestLayout, start.value, doc.version)
  })

  /** The project as it would be, were the run to end now. None while there is no layout to add. */
  function projectSoFar(): Project | undefined {
    return (
      start.value && search.bestLayout && delivered(start.value, doc.version, search.bestLayout)
    )
  }

  /** Stops a run whose layout is on screen, so that what comes next is about that layout. */
  async function settle(): Promise<void> {
    if (!liveLayout.value) return
    await search.control('stop')
    await until(isRunning).toBe(false)
  }

  watch(
    () => doc.identity,
    () => {
      start.value = finished.value = undefined
      void search.control('stop')
      if (doc.identity) void ask('prepareOptimizer')
    },
    { flush: 'sync' },
  )

  function deliver(from: Version, placements: readonly Placement[], record?: RunRecord): void {
    const next = delivered(from, doc.version, placements, record)
    const isNewDesign = next.designs.length > doc.project.designs.length
    doc.commit('Optimize', next)
    if (!isNewDesign) return
    notices.tell(
      `So that nothing is overwritten, the layout is in a new design, ${next.designs.at(-1)?.name ?? ''}.`,
    )
  }

  async function optimize(
    how: Pick<RunRequest, 'keepImproving' | 'checkpoint'> = {},
  ): Promise<void> {
    if (search.isBusy) return
    const { problem, version, project } = doc
    checkSolvable(problem)
    if (!how.checkpoint) checkSettings(project.settings)
    const isFromScratch = !how.checkpoint && !how.keepImproving
    const isAuto = withDefaults(project.settings).solver === auto.id
    const firstLayout = isFromScratch && isAuto ? firstLayouts.layoutFor(problem) : undefined
    notices.clear()
    start.value = version
    finished.value = undefined
    const isWanted = (): boolean => start.value === version
    try {
      const result = await search.run({ problem, settings: project.settings, ...how }, firstLayout)
      // A run that ends before it has scored anything only spreads its buildings about.
      const shown = result.record.evaluations === 0 ? await firstLayout : undefined
      if (!isWanted()) return
      if (shown) {
        deliver(version, shown)
        return
      }
      deliver(version, result.placements, result.record)
      if (result.mismatch) notices.warn(result.mismatch)
      finished.value = { ...result, samples: search.samples }
    } catch (error) {
      if (isWanted() && search.bestLayout) deliver(version, search.bestLayout)
      throw error
    } finally {
      start.value = undefined
    }
  }

  async function resumeCheckpoint(): Promise<void> {
    const file = await ask('chooseToOpen', 'checkpoint')
    if (!file) return
    const opened = await ask('open', file.id)
    if (opened.kind !== 'document') throw new InputError(`${file.name} is not a checkpoint.`)
    await optimize({ checkpoint: new TextDecoder().decode(opened.bytes) })
  }

  return {
    isRunning,
    isUnedited,
    liveLayout,
    finished,
    projectSoFar,
    settle,
    optimize,
    resumeCheckpoint,
  }
})
