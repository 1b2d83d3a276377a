import { formatSize, plural } from '#core/base/format'
import { areaCentredOn, keptOn, wholeOf, type Area } from '#core/base/geometry'
import { InputError } from '#core/base/input-error'
import { parseTextMap, writeTextMap } from '#core/formats/text-map'
import { buildingOf } from '#core/game/game-data'
import { legendCounts } from '#core/model/farm-map'
import { cleared, fragmentOf, pasted, type MapFragment } from '#core/model/map-fragment'
import { problemOf, type Project } from '#core/model/project'
import { reframed } from '#core/model/reframing'
import { traitsOf } from '#core/model/traits'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useDocumentStore } from './document'
import { useEditorStore } from './editor'
import { useNoticeStore } from './notices'
import { usePaintingStore } from './painting'

/** What can be done with a selected area, and with the clipboard. */
export const useSelectionStore = defineStore('selection', () => {
  const doc = useDocumentStore()
  const editor = useEditorStore()
  const notices = useNoticeStore()
  const painting = usePaintingStore()
  /** A text map knows no soils or crops, so a copy made here is pasted from this instead. */
  let copied: { text: string; fragment: MapFragment } | undefined

  /** What the selected area holds: its buildings, then its crops, then the rest. */
  const contents = computed(() =>
    editor.selection ? contentsOf(doc.project, editor.selection) : [],
  )

  function selectAll(): void {
    editor.pickTool('select')
    editor.selectArea(wholeOf(doc.map))
  }

  async function copy(): Promise<void> {
    const fragment = fragmentOf(doc.project, editor.selection ?? wholeOf(doc.map))
    copied = { text: writeTextMap(fragment), fragment }
    await navigator.clipboard.writeText(copied.text)
    notices.tell(`Copied ${formatSize(fragment.map)} tiles, also as a text map.`)
  }

  function clear(): void {
    if (editor.selection) painting.replace('Clear', cleared(doc.project, editor.selection))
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
        `${formatSize(wanted)} tiles do not fit on a map of ${formatSize(doc.map)}. Resize the map first.`,
      )
    }
    const area = keptOn(doc.map, wanted)
    painting.replace(label, pasted(from ? cleared(doc.project, from) : doc.project, fragment, area))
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

  return { contents, selectAll, copy, cut, paste, clear, put, transform, reframe }
})

interface Tally {
  readonly label: string
  readonly count: number
}

function contentsOf(project: Project, area: Area): Tally[] {
  const { map, gameData, placements } = fragmentOf(project, area)
  const counts = legendCounts(map)
  const tiles = map.legend.map((tile, entry) => {
    const { crop, obstacle, terrain } = traitsOf(project, tile)
    const { label } = crop ?? (obstacle?.blocksBuilding ? obstacle : terrain)
    return { label, count: counts[entry], isCrop: crop !== undefined }
  })
  return [
    placements.map(({ building }) => ({ label: buildingOf(gameData, building).label, count: 1 })),
    tiles.filter(({ isCrop }) => isCrop),
    tiles.filter(({ isCrop }) => !isCrop),
  ].flatMap(summed)
}

/** One for each label, the largest first. */
function summed(tallies: readonly Tally[]): Tally[] {
  const sums = new Map<string, number>()
  for (const { label, count } of tallies) sums.set(label, (sums.get(label) ?? 0) + count)
  return Array.from(sums, ([label, count]) => ({ label, count }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
}
