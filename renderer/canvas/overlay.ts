import { formatNumber, signed } from '#core/base/format'
import { areaCentredOn, contains, keptOn, type Area, type Point } from '#core/base/geometry'
import { blueprintAnchor } from '#core/formats/blueprint'
import { buildingOf } from '#core/game/game-data'
import { indexOf, isOnMap } from '#core/model/farm-map'
import { defaultGoal } from '#core/model/goal'
import type { MapFragment } from '#core/model/map-fragment'
import { footprintOf, middleOf, type Placement } from '#core/model/placement'
import { isPlanter } from '#core/model/planters'
import { stroke } from '#core/model/shapes'
import type { Span } from '#core/model/tile-set'
import { buildingBoxes, drawMarker, lookOf, markerRadius } from '#core/picture/draw-buildings'
import { drawPlanter } from '#core/picture/draw-planters'
import { drawReach } from '#core/picture/draw-reach'
import { drawAnchor, drawTagBeside } from '#core/picture/draw-tags'
import { sceneOf } from '#core/picture/scene'
import type { Context2D, Surface } from '#core/picture/surface'
import { fillWith, strokeWith, traceOutline } from '#core/picture/tracing'
import { boxOf, centreOf, visibleArea } from '#core/picture/view'
import { evaluate } from '#core/scoring/evaluation'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { placementRefusal } from '#core/scoring/validity/checks'
import { computed } from 'vue'
import { useDisplayStore } from '../stores/display'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { useFarmStore } from '../stores/farm'
import { useGestureStore } from '../stores/gesture'
import { useGoalStore } from '../stores/goal'
import { usePaletteStore } from '../stores/palette'
import { useSceneStore } from '../stores/scene'
import { useViewportStore } from '../stores/viewport'
import { createCanvas } from './create-canvas'

const FARM_BOUNDS = '#1f8a5b'

/** Draws what follows the pointer, over a map that need not be drawn again for it. */
export function useOverlay(): (context: Context2D) => void {
  const doc = useDocumentStore()
  const editor = useEditorStore()
  const farm = useFarmStore()
  const gesture = useGestureStore()
  const palette = usePaletteStore()
  const goal = useGoalStore()
  const shown = useSceneStore()
  const display = useDisplayStore()
  const viewport = useViewportStore()

  const held = computed(() => editor.preview?.carried?.fragment ?? editor.pendingPaste)
  const heldBitmap = computed(() => held.value && bitmapOf(held.value))

  const buildings = computed(() => buildingBoxes(shown.content, viewport.view))

  function bitmapOf(fragment: MapFragment): Surface {
    const evaluation = evaluate({ ...fragment, goal: defaultGoal })
    return sceneOf(evaluation, undefined, display.theme, createCanvas).bitmap
  }

  function drawSpans(context: Context2D, spans: readonly Span[], colour: string): void {
    context.beginPath()
    for (const { y, left, right } of spans) {
      context.rect(...boxOf(viewport.view, { x: left, y, width: right - left, height: 1 }))
    }
    fillWith(context, colour)
  }

  function drawFrame(context: Context2D, area: Area, dashes: number[] = []): void {
    context.beginPath()
    context.rect(...boxOf(viewport.view, area))
    strokeWith(context, display.theme.paper, 3)
    strokeWith(context, display.theme.ink, 1.5, dashes)
  }

  function drawTagFor(context: Context2D, area: Area, text: string, least = 0): void {
    const [left, top, width, height] = boxOf(viewport.view, area)
    const box = {
      ...{ left: left + width / 2, top: top + height / 2 },
      ...{ halfWidth: Math.max(width / 2, least), halfHeight: Math.max(height / 2, least) },
    }
    drawTagBeside(context, display.theme, viewport.view, { box, text, taken: buildings.value })
  }

  function drawHeld(context: Context2D, { map }: MapFragment, corner: Point): void {
    const area = { x: corner.x, y: corner.y, width: map.width, height: map.height }
    context.imageSmoothingEnabled = false
    if (heldBitmap.value) context.drawImage(heldBitmap.value, ...boxOf(viewport.view, area))
    drawFrame(context, area, [5, 4])
  }

  function drawBrushTip(context: Context2D, tile: Point): void {
    const size = gesture.tool.options.includes('size') ? palette.brushSize : 1
    const tip = new Map(stroke(tile, tile, size).map((span) => [span.y, span]))
    const area = areaCentredOn(tile, { width: size + 2, height: size + 2 })
    traceOutline(context, viewport.view, area, (x, y) => {
      const span = tip.get(y)
      return span !== undefined && x >= span.left && x < span.right
    })
    strokeWith(context, display.theme.paper, 3)
    strokeWith(context, display.theme.ink, 1.2)
  }

  /** The building that a click would place, if it can stand there. */
  const ghost = computed(() => {
    const { hovered } = editor
    if (!hovered || editor.toolId !== 'place' || gesture.isActive) return undefined
    const placement = palette.placementAt(hovered)
    return placementRefusal(shown.evaluation, placement) ? undefined : placement
  })
  const ghostGain = computed(() => {
    if (!ghost.value || shown.refusal) return undefined
    if (shown.gains) return shown.gains.at(ghost.value)
    const { problem } = shown.evaluation
    const placements = [...problem.placements, ghost.value]
    return scoreFromScratch({ ...problem, placements }) - goal.objective.score(shown.evaluation)
  })

  /** With its exact reach, and what it would do to the score. */
  function drawGhost(context: Context2D, placement: Placement): void {
    const { view } = viewport
    const building = buildingOf(doc.gameData, placement.building)
    const footprint = footprintOf(doc.gameData, placement)
    const look = { ...lookOf(building), pinned: false, label: '+' }
    const radius = markerRadius(view, doc.placements.length)
    drawReach(context, shown.content, view, placement)
    if (isPlanter(building)) drawPlanter(context, view, { ...look, footprint })
    else drawMarker(context, centreOf(view, middleOf(footprint)), radius, look)
    if (ghostGain.value === undefined) return
    const { objective, family } = goal
    const gain = signed(ghostGain.value, (size) => formatNumber(size, objective.decimals))
    const unit = objective.setsCount ? `crops ${family.served}` : objective.unit(family)
    drawTagFor(context, footprint, `${gain} ${unit}`, radius)
  }

  function drawFarmBounds(context: Context2D, marked: Uint8Array): void {
    const { map } = doc
    const { view } = viewport
    const isMarked = (x: number, y: number): boolean =>
      isOnMap(map, { x, y }) && marked[indexOf(map, { x, y })] === 1
    traceOutline(context, view, visibleArea(view, map), isMarked)
    strokeWith(context, display.theme.paper, 3.5)
    strokeWith(context, FARM_BOUNDS, 2, [7, 4])
  }

  function drawBuildingsInHand(context: Context2D): void {
    const { placements } = shown.evaluation.problem
    const dragged = editor.preview?.placements?.find((one) => !doc.placements.includes(one))
    const showsHover = gesture.tool.options.length === 0 || editor.toolId === 'place'
    const sites = dragged
      ? [dragged]
      : [editor.selectedSite, showsHover ? editor.hovered : undefined]
    for (const building of placements.filter((one) =>
      sites.some((site) => site && contains(footprintOf(doc.gameData, one), site)),
    )) {
      drawReach(context, shown.content, viewport.view, building)
    }
    const selected = dragged ?? editor.selectedBuilding
    if (!selected) return
    const footprint = footprintOf(doc.gameData, selected)
    if (footprint.width * footprint.height > 1) {
      drawFrame(context, footprint)
      return
    }
    const { left, top } = centreOf(viewport.view, selected)
    context.beginPath()
    context.arc(
      left,
      top,
      1.25 * markerRadius(viewport.view, placements.length) + 3,
      0,
      2 * Math.PI,
    )
    strokeWith(context, display.theme.paper, 4.5)
    strokeWith(context, display.theme.ink, 2)
  }

  return (context) => {
    const { preview, measure, hovered, pendingPaste, pointed } = editor
    if (farm.marked) drawFarmBounds(context, farm.marked)
    drawBuildingsInHand(context)
    if (preview?.stroke) drawSpans(context, preview.stroke.tiles.spans(), preview.stroke.colour)
    if (preview?.carried) drawHeld(context, preview.carried.fragment, preview.carried.corner)

    const selection =
      preview?.selection ?? (preview && editor.toolId === 'select' ? undefined : editor.selection)
    if (selection) drawFrame(context, selection, [5, 4])
    if (measure) drawTagFor(context, measure.area, measure.text)

    const anchor = editor.showsAnchor ? blueprintAnchor(doc.project) : undefined
    if (anchor) drawAnchor(context, display.theme, viewport.view, anchor, buildings.value)

    if (pendingPaste && pointed)
      drawHeld(context, pendingPaste, keptOn(doc.map, areaCentredOn(pointed, pendingPaste.map)))
    else if (ghost.value) drawGhost(context, ghost.value)
    else if (hovered && !editor.buildingAt(hovered)) drawBrushTip(context, hovered)
  }
}
