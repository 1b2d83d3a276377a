import { keptOn, type Point } from '#core/base/geometry'
import { tileUnder } from '#core/picture/view'
import { useEventListener } from '@vueuse/core'
import { ref, type Ref } from 'vue'
import { actionFor, isTyping } from '../actions/use-shortcuts'
import { useDialogStore } from '../stores/dialogs'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { useGestureStore } from '../stores/gesture'
import { useViewportStore } from '../stores/viewport'

const [up, left, down, right] = [
  { x: 0, y: -1 },
  { x: -1, y: 0 },
  { x: 0, y: 1 },
  { x: 1, y: 0 },
]

/** By position on the keyboard, so that WASD is ZQSD on a French one. */
const DIRECTIONS: Partial<Record<string, Point>> = {
  ...{ ArrowUp: up, ArrowLeft: left, ArrowDown: down, ArrowRight: right },
  ...{ KeyW: up, KeyA: left, KeyS: down, KeyD: right },
}
const PAN_STEP = 60

/** Arrows and WASD pan. With Shift they move a cursor, and Enter is its mouse button. */
export function useMapKeys(element: Readonly<Ref<HTMLElement | null>>): {
  isSpaceHeld: Ref<boolean>
} {
  const doc = useDocumentStore()
  const dialogs = useDialogStore()
  const editor = useEditorStore()
  const gesture = useGestureStore()
  const viewport = useViewportStore()
  const isSpaceHeld = ref(false)

  function cursor(step: Point = { x: 0, y: 0 }): Point {
    const { view } = viewport
    const from = editor.pointed ?? tileUnder(view, { left: view.width / 2, top: view.height / 2 })
    const { x, y } = keptOn(doc.map, {
      x: from.x + step.x,
      y: from.y + step.y,
      width: 1,
      height: 1,
    })
    return { x, y }
  }

  function move(direction: Point, movesCursor: boolean): void {
    if (!movesCursor) {
      viewport.pan(-direction.x * PAN_STEP, -direction.y * PAN_STEP)
      return
    }
    const tile = cursor(direction)
    element.value?.focus()
    gesture.moveTo(tile)
    viewport.reveal(tile)
  }

  useEventListener('keydown', (event) => {
    const hasModifier = event.ctrlKey || event.metaKey || event.altKey
    if (event.defaultPrevented || hasModifier || dialogs.isAnyOpen || isTyping(event)) return
    const isOnMap = event.target === element.value
    const direction = DIRECTIONS[event.code]
    const isArrowOfControl =
      event.code.startsWith('Arrow') && event.target instanceof HTMLInputElement
    if (direction && !isArrowOfControl && !actionFor(event)) {
      move(direction, event.shiftKey)
    } else if (event.code === 'Space' && (isOnMap || element.value?.matches(':hover'))) {
      isSpaceHeld.value = true
      element.value?.focus()
    } else if (event.key === 'Enter' && isOnMap) {
      if (gesture.isActive) gesture.release()
      else gesture.press(cursor())
    } else {
      return
    }
    event.preventDefault()
  })

  useEventListener('keyup', (event) => (isSpaceHeld.value &&= event.code !== 'Space'))
  useEventListener('blur', () => (isSpaceHeld.value = false))

  return { isSpaceHeld }
}
