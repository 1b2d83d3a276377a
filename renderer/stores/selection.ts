import { parseTextMap, writeTextMap } from '#core/formats/text-map'
import { cleared, fragmentOf, pasted, type MapFragment } from '#core/model/map-fragment'
import { areaCentredOn, keptOn, wholeOf, type Area } from '#core/base/geometry'
import { InputError } from '#core/base/input-error'
import { problemOf } from '#core/model/project'
import { reframed } from '#core/model/reframing'
import { plural } from '#core/base/format'
import { defineStore } from 'pinia'
import { useDocumentStore } from './document'
import { useEditorStore } from './editor'
import { useNoticeStore } from './notices'

/** What can be done with a selected area, and with the clipboard. */
export const useSelectionStore = defineStore('selection', () => {
  const doc = useDocumentStore()
  const editor = useEditorStore()
  const notices = useNoticeStore()
  /** A text map knows no soils or crops, so a copy made here is pasted from this instead. */
  let copied: { text: string; fragment: MapFragment } | undefined

  function selectAll(): void {
    editor.pickTool('select')
    editor.selectArea(wholeOf(doc.map))
  }

  async function copy(): Promise<void> {
    const fragment = fragmentOf(doc.project, editor.selection ?? wholeOf(doc.map))
    copied = { text: writeTextMap(fragment), fragment }
    await navigator.clipboard.writeText(copied.text)
    notices.tell(`Copied ${fragment.map.width} × ${fragment.map.height} tiles, also as a text map.`)
  }

  function clear(): void {
    if (editor.selection) doc.commit('Clear', cleared(doc.project, editor.selection))
  }

  async function cut(): Promise<void> {
    await copy()
    clear()
  }

  async function paste(): Promise<void> {
    const text = (await navigator.clipboard.readText()).replaceAll('\r\n', '\n')
    const fragment =
      text === copied?.text ? copied.fragment : problemOf(parseTextMap(text, 'The clipboard'))
    editor.deselect()
    editor.pickTool('select')
    editor.pendingPaste = fragment
  }

  /** Nothing is cut off: a piece is nudged onto the map, and refused if it cannot fit. */
  function put(label: string, fragment: MapFragment, wanted: Area, from?: Area): void {
    if (wanted.width > doc.map.width || wanted.height > doc.map.height) {
      throw new InputError(
        `${wanted.width} × ${wanted.height} tiles do not fit on a map of ${doc.map.width} × ` +
          `${doc.map.height}. Resize the map first.`,
      )
    }
    const area = keptOn(doc.map, wanted)
    doc.commit(label, pasted(from ? cleared(doc.project, from) : doc.project, fragment, area))
    editor.pendingPaste = undefined
    editor.selection = area
  }

  function transform(label: string, change: (fragment: MapFragment) => MapFragment): void {
    const { pendingPaste, selection } = editor
    if (pendingPaste) editor.pendingPaste = change(pendingPaste)
    if (pendingPaste || !selection) return
    const fragment = change(fragmentOf(doc.project, selection))
    const centre = {
      x: selection.x + Math.floor(selection.width / 2),
      y: selection.y + Math.floor(selection.height / 2),
    }
    put(label, fragment, areaCentredOn(centre, fragment.map), selection)
  }

  function reframe(label: string, area: Area): void {
    const count = (): number => doc.project.designs.flatMap(({ placements }) => placements).length
    const before = count()
    doc.commit(label, reframed(doc.project, area), area)
    editor.deselect()
    const lost = before - count()
    if (lost > 0)
      notices.tell(`${plural(lost, 'building')} fell outside the map. Undo brings them back.`)
  }

  return { selectAll, copy, cut, paste, clear, put, transform, reframe }
})
