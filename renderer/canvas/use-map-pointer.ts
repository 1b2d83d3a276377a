import { samePoint, type Point } from '#core/base/geometry'
import { footprintOf, middleOf } from '#core/model/placement'
import { markerRadius } from '#core/picture/draw-buildings'
import { centreOf, tileUnder, type ScreenPoint } from '#core/picture/view'
import { useEventListener } from '@vueuse/core'
import { ref, type Ref } from 'vue'
import { useBuildingStore } from '../stores/buildings'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { useGestureStore } from '../stores/gesture'
import { useViewportStore } from '../stores/viewport'

const BUTTONS = { main: 0, middle: 1, second: 2 }
const WHEEL_ZOOM = 0.0018
/** A trackpad's pinch arrives as a wheel with Ctrl held, in much smaller steps. */
const PINCH_ZOOM = 0.01
const LEAST_DRAG = 4

/** Turns the mouse, a pen or fingers into gestures, panning and zooming. */
export function useMapPointer(
  element: Readonly<Ref<HTMLElement | null>>,
  isSpaceHeld: Readonly<Ref<boolean>>,
): { isPanning: Ref<boolean> } {
  const doc = useDocumentStore()
  const editor = useEditorStore()
  const gesture = useGestureStore()
  const viewport = useViewportStore()
  const pressed = new Map<number, ScreenPoint>()
  const isPanning = ref(false)
  /** Where a press on a marker was, until the pointer has clearly left it. */
  let pressedAt: ScreenPoint | undefined

  function positionOf(event: MouseEvent): ScreenPoint {
    const box = element.value?.getBoundingClientRect()
    return { left: event.clientX - (box?.left ?? 0), top: event.clientY - (box?.top ?? 0) }
  }

  /** Zoomed out, a marker is larger than its tile, and all of it can be taken hold of. */
  function tileAt(position: ScreenPoint): Point {
    const { view } = viewport
    const tile = tileUnder(view, position)
    if (gesture.isActive || !gesture.tool.pans || editor.buildingAt(tile)) return tile
    const radius = markerRadius(view, doc.placements.length)
    const marked = doc.placements.findLast(
      (one) =>
        distance(centreOf(view, middleOf(footprintOf(doc.gameData, one))), position) <= radius,
    )
    return marked ? { x: marked.x, y: marked.y } : tile
  }

  useEventListener(element, 'pointerdown', (event) => {
    const position = positionOf(event)
    element.value?.setPointerCapture(event.pointerId)
    pressed.set(event.pointerId, position)
    if (pressed.size > 1 || event.button === BUTTONS.middle || isSpaceHeld.value) {
      gesture.cancel()
      isPanning.value = true
    } else if (event.button === BUTTONS.main) {
      gesture.press(tileAt(position))
      isPanning.value = !gesture.isActive && gesture.tool.pans === true
      pressedAt = gesture.isActive && gesture.tool.pans ? position : undefined
    } else if (event.button === BUTTONS.second && editor.toolId === 'place') {
      const building = editor.buildingAt(tileAt(position))
      if (building)
        useBuildingStore().remove('Delete a building', (one) => samePoint(one, building))
    }
  })

  useEventListener(element, 'pointermove', (event) => {
    const position = positionOf(event)
    const last = pressed.get(event.pointerId)
    if (last) pressed.set(event.pointerId, position)
    if (last && isPanning.value) {
      drag(last, position, [...pressed].find(([id]) => id !== event.pointerId)?.[1])
    } else if (!pressedAt || distance(pressedAt, position) >= LEAST_DRAG) {
      pressedAt = undefined
      // A busy frame merges events, and a stroke needs the whole path between them.
      const path = gesture.isActive ? event.getCoalescedEvents().map(positionOf) : []
      for (const along of [...path, position]) gesture.moveTo(tileAt(along))
    }
  })

  function drag(from: ScreenPoint, to: ScreenPoint, otherFinger?: ScreenPoint): void {
    if (!otherFinger) viewport.pan(to.left - from.left, to.top - from.top)
    else
      viewport.zoom(
        distance(to, otherFinger) / Math.max(distance(from, otherFinger), 1),
        otherFinger,
      )
  }

  useEventListener(element, ['pointerup', 'pointercancel'], (event) => {
    if (!pressed.delete(event.pointerId)) return
    isPanning.value &&= pressed.size > 0
    pressedAt = undefined
    if (event.type === 'pointerup') gesture.release()
    else gesture.cancel()
  })

  useEventListener(element, 'pointerleave', () => {
    if (!gesture.isActive) editor.pointAt(undefined)
  })

  useEventListener(
    element,
    'wheel',
    (event) => {
      event.preventDefault()
      const isPinch = event.ctrlKey && Math.abs(event.deltaY) < 50
      if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) viewport.pan(-event.deltaX, 0)
      else
        viewport.zoom(
          Math.exp(-event.deltaY * (isPinch ? PINCH_ZOOM : WHEEL_ZOOM)),
          positionOf(event),
        )
    },
    { passive: false },
  )

  return { isPanning }
}

function distance(a: ScreenPoint, b: ScreenPoint): number {
  return Math.hypot(a.left - b.left, a.top - b.top)
}
