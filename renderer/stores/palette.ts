import type { Point } from '#core/base/geometry'
import { rowOf } from '#core/base/lookup'
import { canTurn } from '#core/game/buildings'
import { starterGameData } from '#core/game/built-in'
import { buildingOf, withDefsFrom } from '#core/game/game-data'
import { isFromSave } from '#core/model/painting-rules'
import type { Placement } from '#core/model/placement'
import { canHold } from '#core/model/planters'
import { riceField, type Light, type Tile } from '#core/model/tile'
import { defineStore } from 'pinia'
import { computed, reactive, ref, watch } from 'vue'
import { paints, type Paint, type PaintSettings } from '../tools/paints'
import type { Palette } from '../tools/tool'
import { useDocumentStore } from './document'
import { useFarmStore } from './farm'
import { useGoalStore } from './goal'

export const largestBrush = 50

/** A paint's settings as the player chose them, by id. */
interface Choices {
  readonly crop?: string
  readonly soil?: string
  readonly light?: Light
}

/** What the drawing tools put on the map. */
export const usePaletteStore = defineStore('palette', () => {
  const doc = useDocumentStore()
  const goal = useGoalStore()
  const farm = useFarmStore()

  const paintId = ref('crop')
  const choicesByPaint = reactive(new Map<string, Choices>())
  const brushSize = ref(3)
  const buildingId = ref<string>()
  const isTurned = ref(false)
  const door = ref<Palette['door']>('south')
  const hasRoof = ref(true)
  /** The player has asked to paint over a save's own terrain, rock and walls. */
  const changesGround = ref(false)
  watch(
    () => doc.identity,
    () => (changesGround.value = false),
    { flush: 'sync' },
  )

  const isImported = computed(() => isFromSave(doc.map))
  const keepsGround = computed(() => isImported.value && !changesGround.value)
  /** With every row that a paint may name, which a file written by hand could lack. */
  const gameData = computed(() => withDefsFrom(doc.gameData, starterGameData()))
  const paint = computed(() => rowOf(paints, paintId.value, 'paint'))
  const settings = computed(() => settingsOf(paint.value))
  const buildings = computed(() => (farm.goal ? farm.buildings : goal.buildings))
  const building = computed(
    () =>
      buildings.value.find(({ id }) => id === buildingId.value)?.id ?? doc.goal.quota[0].building,
  )

  function placementAt(tile: Point): Placement {
    const chosen = buildingOf(doc.gameData, building.value)
    const crop = farm.crops.find(({ id }) => id === farm.goal?.crop)
    return {
      building: chosen.id,
      ...tile,
      ...(isTurned.value && canTurn(chosen) && { rotation: 1 }),
      ...(crop && canHold(chosen, crop) && { crop: crop.id }),
      pinned: false,
    }
  }

  /** Choices outlast the document that they were made in, so each falls back if it is gone. */
  function settingsOf(owner: Paint): PaintSettings {
    const { crop = riceField.crop, soil, light } = choicesByPaint.get(owner.id) ?? {}
    const { crops, terrains } = gameData.value
    return {
      gameData: gameData.value,
      conditions: doc.conditions,
      crop: crops.find(({ id }) => id === crop) ?? crops[0],
      soil: keepsGround.value ? undefined : terrains.find(({ id }) => id === soil),
      light,
    }
  }

  /** Changes settings of the chosen paint, and of no other. */
  function choose(changed: Choices): void {
    choicesByPaint.set(paintId.value, { ...choicesByPaint.get(paintId.value), ...changed })
  }

  function takeUp(found: Paint, { crop, terrain, light }: Tile): void {
    paintId.value = found.id
    // On a save, each tile has a soil and a roof of its own.
    if (found.settings) choose(keepsGround.value ? { crop } : { crop, soil: terrain, light })
  }

  function resizeBrush(step: number): void {
    brushSize.value = Math.min(Math.max(brushSize.value + step, 1), largestBrush)
  }

  return {
    ...{ paintId, brushSize, buildingId, door, hasRoof, changesGround, isImported, keepsGround },
    ...{ isTurned, buildings, building, placementAt },
    ...{ paint, settings, settingsOf, choose, takeUp, resizeBrush },
  }
})
