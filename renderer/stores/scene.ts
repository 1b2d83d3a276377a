import { buildingOf } from '#core/game/game-data'
import type { Placement } from '#core/model/placement'
import { powerLinesOf } from '#core/picture/draw-power'
import { gainHeatmap, heatmapOf } from '#core/picture/heatmap-kinds'
import type { SceneContent } from '#core/picture/scene'
import { evaluate } from '#core/scoring/evaluation'
import { gainsOf } from '#core/scoring/incremental/gains'
import { watchThrottled } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { useDisplayStore } from './display'
import { useDocumentStore } from './document'
import { useEditorStore } from './editor'
import { useGoalStore } from './goal'
import { usePaletteStore } from './palette'
import { useRunStore } from './run'

/** A live layout rescores the whole map, so a larger map shows it less often. */
const TILES_A_MILLISECOND = 700

/** What is on screen: the design, or the layout being dragged or searched for in its place. */
export const useSceneStore = defineStore('scene', () => {
  const doc = useDocumentStore()
  const editor = useEditorStore()
  const display = useDisplayStore()
  const palette = usePaletteStore()
  const goal = useGoalStore()
  const run = useRunStore()

  const pacedLayout = shallowRef<readonly Placement[] | undefined>(run.liveLayout)
  const showLiveLayout = (): void => {
    pacedLayout.value = run.liveLayout
  }
  watchThrottled(() => run.liveLayout, showLiveLayout, {
    throttle: () => doc.map.tiles.length / TILES_A_MILLISECOND,
  })
  watch([() => doc.version, () => run.isRunning], showLiveLayout)

  const temporaryLayout = computed(() => editor.preview?.placements ?? pacedLayout.value)
  const evaluation = computed(() =>
    evaluate({ ...doc.problem, placements: temporaryLayout.value ?? doc.placements }),
  )
  /** They are laid for a layout once it is in the design. */
  const conduits = computed(() => (temporaryLayout.value ? undefined : doc.design.conduits))
  const hasPowerLines = computed(() => doc.design.conduits !== undefined)
  const powerLines = computed(() =>
    hasPowerLines.value ? powerLinesOf(evaluation.value, conduits.value ?? []) : undefined,
  )
  const refusal = computed(() => goal.objective.refusal?.(evaluation.value))
  /** A whole farm also has lamps and basins, whose gains the sprinklers' tables cannot give. */
  const gains = computed(() => {
    const { family, size } = buildingOf(doc.gameData, palette.building)
    const isCompiled = family === goal.family.id && size.width * size.height === 1
    return refusal.value || !isCompiled ? undefined : gainsOf(evaluation.value, palette.building)
  })

  const heatmap = computed(() => {
    if (display.bestSpots && gains.value) return gainHeatmap(gains.value.everywhere())
    return display.heatmapKind && heatmapOf(evaluation.value, display.heatmapKind)
  })
  const content = computed<SceneContent>(() => ({
    evaluation: evaluation.value,
    heatmap: heatmap.value,
    theme: display.theme,
    powerLines: powerLines.value,
  }))

  return { evaluation, conduits, refusal, gains, content }
})
