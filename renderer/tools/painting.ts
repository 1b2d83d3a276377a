import type { Point } from '#core/base/geometry'
import { repainted } from '#core/model/farm-map'
import { stroke } from '#core/model/shapes'
import type { Tile } from '#core/model/tile'
import { TileSet, type Span } from '#core/model/tile-set'
import { useDisplayStore } from '../stores/display'
import { useDocumentStore } from '../stores/document'
import { usePaletteStore } from '../stores/palette'
import type { Gesture } from './tool'

/** What a gesture does to each tile that it covers, and the colour that shows it meanwhile. */
export interface TileEdit {
  readonly colour: string
  change(tile: Tile): Tile
}

export function chosenTileEdit(): TileEdit {
  const { paint, planting } = usePaletteStore()
  return {
    colour: paint.colour(useDisplayStore().theme, planting),
    change: (tile) => paint.apply(tile, planting),
  }
}

/** A stroke that changes nothing makes no step. */
export function applyTileEdit(label: string, tiles: TileSet, tileEdit: TileEdit): void {
  const doc = useDocumentStore()
  const before = doc.map.tiles
  const map = repainted(doc.map, tiles.indexes(), (tile) => tileEdit.change(tile))
  const isChanged = tiles.spans().some(({ y, left, right }) => {
    for (let index = y * map.width + left; index < y * map.width + right; index++) {
      if (map.tiles[index] !== before[index]) return true
    }
    return false
  })
  if (isChanged) doc.commit(label, { map, gameData: usePaletteStore().gameData })
}

/** Covers the whole way from each place that the pointer was seen to the next. */
export function freehand(label: string, start: Point, tileEdit: TileEdit): Gesture {
  const tiles = new TileSet(useDocumentStore().map)
  let last = start
  return {
    moveTo(tile) {
      tiles.addAll(stroke(last, tile, usePaletteStore().brushSize))
      last = tile
      return { stroke: { tiles, colour: tileEdit.colour } }
    },
    finish: () => applyTileEdit(label, tiles, tileEdit),
  }
}

/** Covers only the shape that the pointer's latest place gives. */
export function dragged(label: string, shapeTo: (tile: Point) => Span[]): Gesture {
  const { map } = useDocumentStore()
  const tileEdit = chosenTileEdit()
  let tiles = new TileSet(map)
  return {
    moveTo(tile) {
      tiles = new TileSet(map).addAll(shapeTo(tile))
      return { stroke: { tiles, colour: tileEdit.colour } }
    },
    finish: () => applyTileEdit(label, tiles, tileEdit),
  }
}
