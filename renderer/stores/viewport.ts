import { wholeOf, type Area, type Point, type Size } from '#core/base/geometry'
import { farmArea } from '#core/model/farm-area'
import { centreOf, viewFitting, zoomedAbout, type ScreenPoint, type View } from '#core/picture/view'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { useDocumentStore } from './document'
import { useRunStore } from './run'

export const scaleLimits = { least: 0.25, fitted: 36, most: 96 } as const
/** The pixels a tile that count as 100%. */
const USUAL_SCALE = 16
/** Leaves room for the controls and the legend that float over the map. */
export const fitMargin = 52
const LEGEND_GAP = 16

export const useViewportStore = defineStore('viewport', () => {
  const doc = useDocumentStore()
  const run = useRunStore()
  const view = shallowRef<View>({ left: 0, top: 0, width: 1, height: 1, scale: 1 })
  /** Kept fitted as the window changes, until the player pans or zooms. */
  let fitted: { readonly area: Area; readonly isFarm: boolean } | undefined
  /** The pixels that the legend takes beyond the margin, when it runs to several rows. */
  let legendExcess = 0

  const zoomLevel = computed(() => view.value.scale / USUAL_SCALE)

  function fit(area: Area, isFarm: boolean): void {
    fitted = { area, isFarm }
    const { width, height } = view.value
    const clear = { width, height: height - (isFarm ? legendExcess : 0) }
    view.value = { ...viewFitting(area, clear, fitMargin, scaleLimits.fitted), height }
  }

  const fitFarm = (): void => fit(farmArea(doc.problem), true)
  const fitMap = (): void => fit(wholeOf(doc.map), false)

  function resize({ width, height }: Size): void {
    view.value = { ...view.value, width, height }
    if (fitted) fit(fitted.area, fitted.isFarm)
  }

  /** It counts from the next fit on, so that the map never moves under a brush. */
  function setLegendHeight(height: number): void {
    legendExcess = Math.max(height + LEGEND_GAP - fitMargin, 0)
  }

  // A run may put a building beside the fields, where the legend or the controls would hide it.
  watch(
    () => run.finished,
    (finished) => {
      const { width, height } = view.value
      const [top, bottom] = [fitMargin, height - fitMargin - legendExcess]
      const isHidden = doc.placements
        .map((one) => centreOf(view.value, one))
        .some((at) => at.left < 0 || at.left > width || at.top < top || at.top > bottom)
      // A whole farm brings its own crops, so the farm that was fitted may be another by now.
      const isOutdated = isHidden || doc.goal.farm !== undefined
      if (finished && fitted?.isFarm && isOutdated) fitFarm()
    },
  )

  /** Some of the map always stays in sight. */
  function moveTo({ left, top, scale, width, height }: View): void {
    const inSight = (offset: number, tiles: number, room: number): number =>
      Math.min(Math.max(offset, fitMargin - tiles * scale), room - fitMargin)
    fitted = undefined
    view.value = {
      ...{ scale, width, height },
      left: inSight(left, doc.map.width, width),
      top: inSight(top, doc.map.height, height),
    }
  }

  function pan(across: number, down: number): void {
    moveTo({ ...view.value, left: view.value.left + across, top: view.value.top + down })
  }

  function zoom(factor: number, anchor?: ScreenPoint): void {
    const { scale, width, height } = view.value
    const next = Math.min(Math.max(scale * factor, scaleLimits.least), scaleLimits.most)
    moveTo(zoomedAbout(view.value, anchor ?? { left: width / 2, top: height / 2 }, next))
  }

  function reveal(tile: Point): void {
    const { left, top } = centreOf(view.value, tile)
    const overshoot = (at: number, room: number): number =>
      Math.max(fitMargin / 2 - at, 0) + Math.min(room - fitMargin / 2 - at, 0)
    const [across, down] = [overshoot(left, view.value.width), overshoot(top, view.value.height)]
    if (across !== 0 || down !== 0) pan(across, down)
  }

  watch([() => doc.identity, () => doc.map.width, () => doc.map.height], fitFarm, {
    immediate: true,
  })

  return { view, zoomLevel, fitFarm, fitMap, resize, setLegendHeight, pan, zoom, reveal }
})
