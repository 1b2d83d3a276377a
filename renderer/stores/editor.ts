import { formatSize } from '#core/base/format'
import { samePoint, type Area, type Point } from '#core/base/geometry'
import { isOnMap } from '#core/model/farm-map'
import type { MapFragment } from '#core/model/map-fragment'
import { placementAt, type Placement } from '#core/model/placement'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Preview } from '../tools/tool'
import { useDocumentStore } from './document'

/** What the player is pointing at, holding and has selected. None of it is saved. */
export const useEditorStore = defineStore('editor', () => {
  const doc = useDocumentStore()

  const toolId = ref('pointer')
  /** Under the pointer or the keyboard's cursor, and maybe off the map. */
  const pointed = shallowRef<Point>()
  const preview = shallowRef<Preview>()
  const selection = shallowRef<Area>()
  const selectedSite = shallowRef<Point>()
  /** Pasted, and following the pointer until a click puts it down. */
  const pendingPaste = shallowRef<MapFragment>()
  /** The tile to click in the game, once a blueprint has been asked for. */
  const showsAnchor = ref(false)

  const hovered = computed(() =>
    pointed.value && isOnMap(doc.map, pointed.value) ? pointed.value : undefined,
  )
  const selectedBuilding = computed(() => buildingAt(selectedSite.value))

  /** The size of what is being dragged out. */
  const measure = computed(() => {
    const { measure: own, selection: area } = preview.value ?? {}
    return own ?? (area && { area, text: formatSize(area) })
  })

  function buildingAt(site: Point | undefined): Placement | undefined {
    return site && placementAt(doc.gameData, doc.placements, site)
  }

  function pointAt(tile: Point | undefined): void {
    if (!tile || !pointed.value || !samePoint(tile, pointed.value)) pointed.value = tile
  }

  function deselect(): void {
    selection.value = selectedSite.value = pendingPaste.value = undefined
  }

  function selectArea(area?: Area): void {
    deselect()
    selection.value = area
  }

  function selectBuilding(site?: Point): void {
    deselect()
    selectedSite.value = site
  }

  function pickTool(id: string): void {
    toolId.value = id
    pendingPaste.value = undefined
  }

  const mapSize = computed(() => `${doc.map.width} ${doc.map.height}`)
  watch(mapSize, deselect, { flush: 'sync' })
  watch(
    () => doc.identity,
    () => {
      deselect()
      pickTool('pointer')
      pointed.value = undefined
      showsAnchor.value = false
    },
    { flush: 'sync' },
  )

  return {
    ...{ toolId, pointed, hovered, preview, selection, selectedSite, selectedBuilding, measure },
    ...{
      pendingPaste,
      showsAnchor,
      buildingAt,
      pointAt,
      deselect,
      selectArea,
      selectBuilding,
      pickTool,
    },
  }
})
