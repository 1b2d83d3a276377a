import { formatSize, plural } from '#core/base/format'
import { areaBetween, clipped, type Area, type Point } from '#core/base/geometry'
import { isOnMap, repainted, tileAt } from '#core/model/farm-map'
import { ellipse, flood, rectangle, stroke } from '#core/model/shapes'
import type { Tile } from '#core/model/tile'
import { TileSet, type Span } from '#core/model/tile-set'
import { Brush, Circle, Eraser, PaintBucket, Pipette, Slash, Square } from '@lucide/vue'
import { ground, paints } from './paints'
import type { Editor, Gesture, Tool } from './tool'

/** What a gesture does to each tile that it covers, and the colour that shows it meanwhile. */
interface TileEdit {
  readonly colour: string
  change(tile: Tile): Tile
}

/** A dragged shape's tiles, the area round it, and its size in words. */
interface Shape {
  readonly spans: Span[]
  readonly area: Area
  readonly text: string
}

const eyedropper: Tool = {
  id: 'eyedropper',
  label: 'Eyedropper',
  key: 'I',
  icon: Pipette,
  hint: 'Click a tile to paint with what is on it.',
  options: ['paint'],
  begin(editor, point) {
    const { project, palette } = editor
    if (!isOnMap(project.map, point)) return undefined
    const tile = tileAt(project.map, point)
    const paint = paints.findLast((one) => one.isOn(tile, project)) ?? ground
    palette.takeUp(paint, tile)
    editor.pickTool('brush')
    return undefined
  },
}

const eraser: Tool = {
  id: 'eraser',
  label: 'Eraser',
  key: 'E',
  icon: Eraser,
  hint: 'Leaves open ground, or takes off only Protected or Target if chosen.',
  options: ['size', 'paint'],
  begin(editor, start) {
    const { paint, settings } = editor.palette
    return freehand(editor, 'Erase', start, {
      colour: editor.theme.terrains.soil,
      change: (tile) =>
        paint.erase?.(tile) ?? {
          ...ground.apply(tile, { ...settings, soil: undefined, light: undefined }),
          protected: false,
          target: false,
        },
    })
  },
}

const brush: Tool = {
  id: 'brush',
  label: 'Brush',
  key: 'B',
  icon: Brush,
  hint: 'Drag to paint. Escape cancels a stroke.',
  options: ['size', 'paint', 'paintSettings'],
  begin: (editor, start) => freehand(editor, 'Brush', start, chosenEdit(editor)),
}

const line: Tool = {
  id: 'line',
  label: 'Line',
  key: 'L',
  icon: Slash,
  hint: 'Drag from one end to the other.',
  options: ['size', 'paint', 'paintSettings'],
  begin: (editor, start) =>
    dragged(editor, 'Line', (end) => {
      const area = areaBetween(start, end)
      const text = plural(Math.max(area.width, area.height), 'tile')
      return { spans: stroke(start, end, editor.palette.brushSize), area, text }
    }),
}

const rectangleTool: Tool = {
  id: 'rectangle',
  label: 'Rectangle',
  key: 'R',
  icon: Square,
  hint: 'Drag from one corner to the opposite one.',
  options: ['paint', 'paintSettings'],
  begin: (editor, start) =>
    dragged(editor, 'Rectangle', (end) => {
      const area = clipped(areaBetween(start, end), editor.project.map)
      return { spans: rectangle(area), area, text: formatSize(area) }
    }),
}

const ellipseTool: Tool = {
  id: 'ellipse',
  label: 'Ellipse',
  key: 'O',
  icon: Circle,
  hint: 'Drag from one corner to the opposite one.',
  options: ['paint', 'paintSettings'],
  begin: (editor, start) =>
    dragged(editor, 'Ellipse', (end) => {
      const area = areaBetween(start, end)
      return { spans: ellipse(area), area, text: formatSize(area) }
    }),
}

const fill: Tool = {
  id: 'fill',
  label: 'Fill',
  key: 'F',
  icon: PaintBucket,
  hint: 'Click to paint a tile and all like it that join it.',
  options: ['paint', 'paintSettings'],
  begin(editor, tile) {
    const { map } = editor.project
    if (!isOnMap(map, tile)) return undefined
    apply(editor, 'Fill', new TileSet(map).addAll(flood(map, tile)), chosenEdit(editor))
    return undefined
  },
}

export const drawingTools = [eyedropper, eraser, brush, line, rectangleTool, ellipseTool, fill]

function chosenEdit({ palette: { paint, settings }, theme }: Editor): TileEdit {
  return { colour: paint.colour(theme, settings), change: (tile) => paint.apply(tile, settings) }
}

function apply(editor: Editor, label: string, tiles: TileSet, edit: TileEdit): void {
  const map = repainted(editor.project.map, tiles.indexes(), (tile) => edit.change(tile))
  editor.paint(label, { map, gameData: editor.palette.settings.gameData })
}

/** Covers the whole way from each tile where the pointer was seen to the next. */
function freehand(editor: Editor, label: string, start: Point, edit: TileEdit): Gesture {
  const tiles = new TileSet(editor.project.map)
  let last = start
  return {
    moveTo(tile) {
      tiles.addAll(stroke(last, tile, editor.palette.brushSize))
      last = tile
      return { stroke: { tiles, colour: edit.colour } }
    },
    finish: () => apply(editor, label, tiles, edit),
  }
}

/** Covers only the shape that the pointer's latest tile gives. */
function dragged(editor: Editor, label: string, shapeTo: (tile: Point) => Shape): Gesture {
  const { map } = editor.project
  const edit = chosenEdit(editor)
  let tiles = new TileSet(map)
  return {
    moveTo(tile) {
      const { spans, ...measure } = shapeTo(tile)
      tiles = new TileSet(map).addAll(spans)
      return { stroke: { tiles, colour: edit.colour }, measure }
    },
    finish: () => apply(editor, label, tiles, edit),
  }
}
