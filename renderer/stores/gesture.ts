import type { Point } from '#core/base/geometry'
import { rowOf } from '#core/base/lookup'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Gesture } from '../tools/tool'
import { tools } from '../tools/tools'
import { useDocumentStore } from './document'
import { useEditorStore } from './editor'

/** Drives the chosen tool, for the pointer and the keyboard alike. */
export const useGestureStore = defineStore('gesture', () => {
  const doc = useDocumentStore()
  const editor = useEditorStore()

  const gesture = shallowRef<Gesture>()
  const tool = computed(() => rowOf(tools, editor.toolId, 'tool'))
  const isActive = computed(() => gesture.value !== undefined)

  function press(tile: Point): void {
    editor.pointAt(tile)
    gesture.value = tool.value.begin(tile)
    editor.preview = gesture.value?.moveTo(tile)
  }

  function moveTo(tile: Point): void {
    const before = editor.pointed
    editor.pointAt(tile)
    if (gesture.value && editor.pointed !== before) editor.preview = gesture.value.moveTo(tile)
  }

  function cancel(): void {
    gesture.value = editor.preview = undefined
  }

  function release(): void {
    const ended = gesture.value
    cancel()
    ended?.finish()
  }

  // A gesture is about the tool, the map and the design that it began on.
  watch([tool, () => doc.map, () => doc.project.activeDesign], cancel, { flush: 'sync' })

  return { tool, isActive, press, moveTo, release, cancel }
})
