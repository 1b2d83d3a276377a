import type { Area } from '../base/geometry'
import { isUnderPlanter } from '../model/planters'
import type { Tile } from '../model/tile'
import type { Traits } from '../model/traits'
import { cropColour } from './crop-colours'
import type { Scene } from './scene'
import type { Context2D } from './surface'
import { fillWith, strokeWith, traceOutline, traceTiles, type TileTest } from './tracing'
import { boxOf, type View } from './view'

/** The least pixels a tile at which furrows and ripples can be made out. */
const LEAST_TEXTURED = 5

/** The lines over a map's colours: fields, water, the player's marks and the game's limits. */
export function drawFields(context: Context2D, scene: Scene, view: View, area: Area): void {
  const { theme } = scene
  const line = Math.max(view.scale / 14, 1)
  const dashes = [3 * line, 3 * line]
  const draw = (passes: EntryTest, paint: (isInside: TileTest) => void): void => {
    const isInside = tilesThat(scene, passes)
    if (isInside) paint(isInside)
  }
  const outline = (isInside: TileTest): void => traceOutline(context, view, area, isInside)

  if (view.scale >= LEAST_TEXTURED) {
    draw(isCrop, (isInside) => {
      traceTiles(context, view, area, isInside, 0.22)
      fillWith(context, 'rgba(10, 30, 30, 0.08)')
    })
    draw(isWater, (isInside) => {
      const isRippled: TileTest = (x, y) =>
        (x + 2 * y + (y >> 1)) % 5 === 0 && isInside(x, y) && isInside(x, y + 1)
      traceTiles(context, view, area, isRippled, 0.1)
      fillWith(context, theme.ripple)
    })
  }
  drawCropBorders(context, scene, view, area, line)
  draw(isBasin, (isInside) => {
    outline(isInside)
    strokeWith(context, theme.fieldEdge, 3 * line)
    strokeWith(context, theme.terrains.basin, 1.6 * line)
  })
  draw(isUnsown, (isInside) => {
    outline(isInside)
    strokeWith(context, theme.faintInk, 1.2 * line, dashes)
  })
  draw(isInEdgeStrip, (isInside) => {
    // The map's own edge needs no line.
    const { width, height } = scene.evaluation.map
    const within = (at: number, size: number): number => Math.min(Math.max(at, 0), size - 1)
    outline((x, y) => isInside(within(x, width), within(y, height)))
    strokeWith(context, theme.edgeStrip, 1.2 * line, dashes)
  })
  draw(isProtected, (isInside) => {
    drawHatching(context, view, area, isInside)
    outline(isInside)
    strokeWith(context, theme.fieldEdge, line)
  })
  draw(isTarget, (isInside) => {
    outline(isInside)
    strokeWith(context, theme.paper, 3.6 * line)
    strokeWith(context, theme.target, 2 * line)
  })
}

type EntryTest = (traits: Traits, tile: Tile) => boolean

const isCrop: EntryTest = ({ crop }) => crop !== undefined
const isWater: EntryTest = ({ terrain, obstacle }) => terrain.look === 'water' && !obstacle
const isBasin: EntryTest = (traits, tile) =>
  traits.terrain.look === 'basin' && !isUnderPlanter(traits, tile)
const isUnsown: EntryTest = ({ crop }, tile) => !crop && tile.crop !== undefined
const isInEdgeStrip: EntryTest = (_, { saved }) => saved?.noBuildEdge === true
const isProtected: EntryTest = (traits) => traits.protected
const isTarget: EntryTest = ({ target }) => target

/** A test of tiles by their entry in the legend; none if no tile can pass it. */
function tilesThat({ evaluation }: Scene, passes: EntryTest): TileTest | undefined {
  const { width, height, tiles, legend } = evaluation.map
  const passing = Uint8Array.from(evaluation.traits, (traits, entry) =>
    Number(passes(traits, legend[entry])),
  )
  if (!passing.includes(1)) return undefined
  return (x, y) =>
    x >= 0 && y >= 0 && x < width && y < height && passing[tiles[y * width + x]] === 1
}

/** The side of a tile that faces another crop or none, in tiles: its corner, and which way it runs. */
type Border = readonly [x: number, y: number, isLevel: boolean, inwards: 1 | -1]

/** A line round each crop. Where a heatmap hides the crops, a band of each one's colour is inside it. */
function drawCropBorders(
  context: Context2D,
  scene: Scene,
  view: View,
  area: Area,
  line: number,
): void {
  const { evaluation, heatmap, theme, crops } = scene
  const { left, top, scale } = view
  const borders = bordersByCrop(scene, area)
  const trace = (sides: readonly Border[], offset: number, thickness: number): void => {
    for (const [x, y, isLevel, inwards] of sides) {
      const shift = inwards * offset - thickness / 2
      if (isLevel) context.rect(left + x * scale, top + y * scale + shift, scale, thickness)
      else context.rect(left + x * scale + shift, top + y * scale, thickness, scale)
    }
  }
  if (heatmap && (crops.length > 1 || heatmap.coversGround)) {
    const band = Math.min(Math.max(0.3 * scale, 2), 0.5 * scale, 4 * line)
    crops.forEach((crop, index) => {
      context.beginPath()
      trace(borders[index], band / 2, band)
      fillWith(context, cropColour(evaluation.problem.gameData.crops, crop))
    })
  }
  context.beginPath()
  for (const sides of borders) trace(sides, 0, line)
  fillWith(context, theme.fieldEdge)
}

function bordersByCrop({ evaluation: { map, traits }, crops }: Scene, area: Area): Border[][] {
  const { width, height, tiles } = map
  const cropOf = Int16Array.from(traits, (one, entry) =>
    one.crop && !isUnderPlanter(one, map.legend[entry]) ? crops.indexOf(one.crop) : -1,
  )
  const borders = crops.map((): Border[] => [])
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x, index = y * width + x; x < area.x + area.width; x++, index++) {
      const crop = cropOf[tiles[index]]
      if (crop < 0) continue
      const sides = borders[crop]
      if (y === 0 || cropOf[tiles[index - width]] !== crop) sides.push([x, y, true, 1])
      if (y === height - 1 || cropOf[tiles[index + width]] !== crop)
        sides.push([x, y + 1, true, -1])
      if (x === 0 || cropOf[tiles[index - 1]] !== crop) sides.push([x, y, false, 1])
      if (x === width - 1 || cropOf[tiles[index + 1]] !== crop) sides.push([x + 1, y, false, -1])
    }
  }
  return borders
}

function drawHatching(context: Context2D, view: View, area: Area, isInside: TileTest): void {
  const [left, top, width, height] = boxOf(view, area)
  const gap = view.scale / Math.max(Math.round(view.scale / 7), 0.5)
  context.save()
  traceTiles(context, view, area, isInside)
  context.clip()
  context.beginPath()
  for (let along = 0; along < width + height; along += gap) {
    context.moveTo(left + along, top)
    context.lineTo(left + along - height, top + height)
  }
  strokeWith(context, 'rgba(15, 20, 20, 0.5)', 1.2)
  context.restore()
}
