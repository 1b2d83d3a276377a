import { formatNumber, signed } from '#core/base/format'
import { keptOn, samePoint, type Area, type Point } from '#core/base/geometry'
import { blueprintAnchor } from '#core/formats/blueprint'
import { buildingOf } from '#core/game/game-data'
import { defaultGoal } from '#core/model/goal'
import type { MapFragment } from '#core/model/map-fragment'
import { stroke } from '#core/model/shapes'
import type { Span } from '#core/model/tile-set'
import { buildingColour, drawMarker, markerRadius } from '#core/picture/draw-buildings'
import { drawReach } from '#core/picture/draw-reach'
import { drawAnchor, drawTag } from '#core/picture/draw-tags'
import { sceneOf } from '#core/picture/scene'
import type { Pen, Surface } from '#core/picture/surface'
import { fillWith, strokeWith, traceOutline } from '#core/picture/tracing'
import { boxOf, centreOf, cornerOf } from '#core/picture/view'
import { siteRefusal } from '#core/scoring/checks'
import { evaluate } from '#core/scoring/evaluation'
import { computed } from 'vue'
import { useDisplayStore } from '../stores/display'
import { useDocumentStore } from '../stores/document'
import { useEditorStore } from '../stores/editor'
import { useGestureStore } from '../stores/gesture'
import { useGoalStore } from '../stores/goal'
import { usePaletteStore } from '../stores/palette'
import { useSceneStore } from '../stores/scene'
import { areaCentredOn } from '../stores/selection'
import { useViewportStore } from '../stores/viewport'
import { createCanvas } from './create-canvas'

/** Draws what follows the pointer, over a map that need not be drawn again for it. */
export function useOverlay(): (pen: Pen) => void {
  const doc = useDocumentStore()
  const editor = useEditorStore()
  const gesture = useGestureStore()
  const palette = usePaletteStore()
  const goal = useGoalStore()
  const shown = useSceneStore()
  const display = useDisplayStore()
  const viewport = useViewportStore()

  const held = computed(() => editor.preview?.carried?.fragment ?? editor.stamp)
  const heldBitmap = computed(() => held.value && bitmapOf(held.value))

  function bitmapOf(fragment: MapFragment): Surface {
    const evaluation = evaluate({ ...fragment, goal: defaultGoal })
    return sceneOf(evaluation, undefined, display.theme, createCanvas).bitmap
  }

  function drawSpans(pen: Pen, spans: readonly Span[], colour: string): void {
    pen.beginPath()
    for (const { y, left, right } of spans) {
      pen.rect(...boxOf(viewport.view, { x: left, y, width: right - left, height: 1 }))
    }
    fillWith(pen, colour)
  }

  function drawFrame(pen: Pen, area: Area, dashes: number[] = []): void {
    pen.beginPath()
    pen.rect(...boxOf(viewport.view, area))
    strokeWith(pen, display.theme.paper, 3)
    strokeWith(pen, display.theme.ink, 1.5, dashes)
  }

  function drawHeld(pen: Pen, { map }: MapFragment, corner: Point): void {
    const area = { x: corner.x, y: corner.y, width: map.width, height: map.height }
    pen.imageSmoothingEnabled = false
    if (heldBitmap.value) pen.drawImage(heldBitmap.value, ...boxOf(viewport.view, area))
    drawFrame(pen, area, [5, 4])
  }

  function drawBrushTip(pen: Pen, tile: Point): void {
    const size = gesture.tool.options.includes('size') ? palette.brushSize : 1
    const tip = new Map(stroke(tile, tile, size).map((span) => [span.y, span]))
    const area = areaCentredOn(tile, { width: size + 2, height: size + 2 })
    traceOutline(pen, viewport.view, area, (x, y) => {
      const span = tip.get(y)
      return span !== undefined && x >= span.left && x < span.right
    })
    strokeWith(pen, display.theme.paper, 3)
    strokeWith(pen, display.theme.ink, 1.2)
  }

  /** The building that a click would place: its exact reach, and what it would do to the score. */
  function drawGhost(pen: Pen, site: Point): void {
    const { view } = viewport
    const ghost = { ...site, building: palette.building, pinned: false }
    const at = centreOf(view, site)
    const radius = markerRadius(view, doc.placements.length)
    drawReach(pen, shown.scene, view, ghost)
    drawMarker(pen, at, radius, {
      colour: buildingColour(buildingOf(doc.gameData, ghost.building)),
      pinned: false,
      label: '+',
    })
    if (!shown.gains) return
    const { objective, family } = goal
    const gain = signed(shown.gains.at(site), (size) => formatNumber(size, objective.decimals))
    const unit = objective.setsCount ? `crops ${family.served}` : objective.unit(family)
    drawTag(pen, display.theme, { left: at.left, top: at.top - radius }, `${gain} ${unit}`)
  }

  function drawBuildingsInHand(pen: Pen): void {
    const { placements } = shown.evaluation.problem
    const dragged = editor.preview?.placements?.find((one) => !doc.placements.includes(one))
    const showsHover = gesture.tool.options.length === 0 || editor.toolId === 'place'
    const sites = dragged
      ? [dragged]
      : [editor.selectedSite, showsHover ? editor.hovered : undefined]
    for (const building of placements.filter((one) =>
      sites.some((site) => site && samePoint(one, site)),
    )) {
      drawReach(pen, shown.scene, viewport.view, building)
    }
    const selected = dragged ?? editor.selectedBuilding
    if (!selected) return
    const { left, top } = centreOf(viewport.view, selected)
    pen.beginPath()
    pen.arc(left, top, 1.25 * markerRadius(viewport.view, placements.length) + 3, 0, 2 * Math.PI)
    strokeWith(pen, display.theme.paper, 4.5)
    strokeWith(pen, display.theme.ink, 2)
  }

  return (pen) => {
    const { preview, hovered, stamp, pointed } = editor
    drawBuildingsInHand(pen)
    if (preview?.stroke) drawSpans(pen, preview.stroke.tiles.spans(), preview.stroke.colour)
    if (preview?.carried) drawHeld(pen, preview.carried.fragment, preview.carried.corner)

    const selection = preview && editor.toolId === 'select' ? preview.selection : editor.selection
    if (selection) drawFrame(pen, selection, [5, 4])
    if (preview?.selection) {
      const { x, y, width, height } = preview.selection
      drawTag(
        pen,
        display.theme,
        cornerOf(viewport.view, { x: x + width / 2, y }),
        `${width} × ${height}`,
      )
    }

    const anchor = editor.showsAnchor ? blueprintAnchor(doc.project) : undefined
    if (anchor) drawAnchor(pen, display.theme, viewport.view, anchor)

    const isPlacing = editor.toolId === 'place' && !gesture.isActive
    if (stamp && pointed) drawHeld(pen, stamp, keptOn(doc.map, areaCentredOn(pointed, stamp.map)))
    else if (hovered && isPlacing && !siteRefusal(shown.evaluation, hovered))
      drawGhost(pen, hovered)
    else if (hovered && !editor.buildingAt(hovered)) drawBrushTip(pen, hovered)
  }
}
