import { areaBetween, type Point } from '#core/base/geometry'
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
  hint: 'Leaves open ground. With Protected or Target chosen, it takes off only that mark.',
  options: ['size', 'paint'],
  begin(editor, start) {
    const { paint, planting } = editor.palette
    return freehand(editor, 'Erase', start, {
      colour: editor.theme.terrains.soil,
      change: (tile) =>
        paint.erase?.(tile) ?? {
          ...ground.apply(tile, { ...planting, soil: undefined }),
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
  options: ['size', 'paint'],
  begin: (editor, start) => freehand(editor, 'Brush', start, chosenEdit(editor)),
}

const line: Tool = {
  id: 'line',
  label: 'Line',
  key: 'L',
  icon: Slash,
  hint: 'Drag from one end to the other.',
  options: ['size', 'paint'],
  begin: (editor, start) =>
    dragged(editor, 'Line', (end) => stroke(start, end, editor.palette.brushSize)),
}

const rectangleTool: Tool = {
  id: 'rectangle',
  label: 'Rectangle',
  key: 'R',
  icon: Square,
  hint: 'Drag from one corner to the opposite one.',
  options: ['paint'],
  begin: (editor, start) =>
    dragged(editor, 'Rectangle', (end) => rectangle(areaBetween(start, end))),
}

const ellipseTool: Tool = {
  id: 'ellipse',
  label: 'Ellipse',
  key: 'O',
  icon: Circle,
  hint: 'Drag from one corner to the opposite one.',
  options: ['paint'],
  begin: (editor, start) => dragged(editor, 'Ellipse', (end) => ellipse(areaBetween(start, end))),
}

const fill: Tool = {
  id: 'fill',
  label: 'Fill',
  key: 'F',
  icon: PaintBucket,
  hint: 'Click to paint a tile and all like it that join it.',
  options: ['paint'],
  begin(editor, tile) {
    const { map } = editor.project
    if (!isOnMap(map, tile)) return undefined
    apply(editor, 'Fill', new TileSet(map).addAll(flood(map, tile)), chosenEdit(editor))
    return undefined
  },
}

export const drawingTools = [eyedropper, eraser, brush, line, rectangleTool, ellipseTool, fill]

function chosenEdit({ palette: { paint, planting }, theme }: Editor): TileEdit {
  return { colour: paint.colour(theme, planting), change: (tile) => paint.apply(tile, planting) }
}

/** A stroke that changes nothing makes no step. */
function apply(editor: Editor, label: string, tiles: TileSet, edit: TileEdit): void {
  const before = editor.project.map
  const indexes = tiles.indexes()
  const map = repainted(before, indexes, (tile) => edit.change(tile))
  if (indexes.some((index) => map.tiles[index] !== before.tiles[index])) {
    editor.commit(label, { map, gameData: editor.palette.planting.gameData })
  }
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
function dragged(editor: Editor, label: string, shapeTo: (tile: Point) => Span[]): Gesture {
  const { map } = editor.project
  const edit = chosenEdit(editor)
  let tiles = new TileSet(map)
  return {
    moveTo(tile) {
      tiles = new TileSet(map).addAll(shapeTo(tile))
      return { stroke: { tiles, colour: edit.colour } }
    },
    finish: () => apply(editor, label, tiles, edit),
  }
}
