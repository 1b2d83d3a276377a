import type { Point } from '#core/base/geometry'
import { rowOf } from '#core/base/lookup'
import { evaluate } from '#core/scoring/evaluation'
import { defineStore } from 'pinia'
import { computed, proxyRefs, shallowRef, toRef, watch } from 'vue'
import type { Editor, Gesture } from '../tools/tool'
import { tools } from '../tools/tools'
import { useDisplayStore } from './display'
import { useDocumentStore } from './document'
import { useEditorStore } from './editor'
import { useNoticeStore } from './notices'
import { usePaintingStore } from './painting'
import { usePaletteStore } from './palette'
import { useSelectionStore } from './selection'

/** Drives the chosen tool, for the pointer and the keyboard alike. */
export const useGestureStore = defineStore('gesture', () => {
  const doc = useDocumentStore()
  const editor = useEditorStore()
  const toolEditor = editorOverStores()

  const gesture = shallowRef<Gesture>()
  const tool = computed(() => rowOf(tools, editor.toolId, 'tool'))
  const isActive = computed(() => gesture.value !== undefined)

  function press(tile: Point): void {
    editor.pointAt(tile)
    gesture.value = tool.value.begin(toolEditor, tile)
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

function editorOverStores(): Editor {
  const doc = useDocumentStore()
  const editor = useEditorStore()
  const display = useDisplayStore()
  const { buildingAt, selectArea, selectBuilding, pickTool } = editor
  return proxyRefs({
    project: toRef(() => doc.project),
    placements: toRef(() => doc.placements),
    // Not the scene's, which during a run is of a layout that the document does not yet hold.
    evaluation: computed(() => evaluate(doc.problem)),
    theme: toRef(() => display.theme),
    palette: usePaletteStore(),
    selection: toRef(() => editor.selection),
    pendingPaste: toRef(() => editor.pendingPaste),
    ...{ buildingAt, selectArea, selectBuilding, pickTool },
    commit: doc.commit,
    paint: usePaintingStore().paint,
    put: useSelectionStore().put,
    tell: useNoticeStore().tell,
  })
}
