import { areaAround, clipped, grown, type Area, type Point } from '../base/geometry'
import { isUnderPlanter } from '../model/planters'
import type { Tile } from '../model/tile'
import type { Traits } from '../model/traits'
import type { Land } from '../scoring/land'
import { cropColour } from './crop-colours'
import type { Scene } from './scene'
import type { Context2D } from './surface'
import { fillWith, strokeWith, traceOutline, traceTiles, type TileTest } from './tracing'
import { boxOf, type View } from './view'

/** The least pixels a tile at which each can be made out. */
const LEAST_FURROWED = 5
const LEAST_RIPPLED = 10

/** The lines over a map's colours: fields, water, the player's marks and the game's limits. */
export function drawFields(context: Context2D, scene: Scene, view: View, visible: Area): void {
  const { theme } = scene
  const line = Math.max(view.scale / 14, 1)
  const dashes = [3 * line, 3 * line]
  // One tile more, so that no line is drawn where the view merely ends.
  const searched = clipped(grown(visible, 1), scene.evaluation.map)
  const tilesThat = tileFinder(scene.evaluation, searched)
  const draw = (passes: EntryTest, paint: (...tiles: Tiles) => void): void => {
    const tiles = tilesThat(passes)
    if (tiles) paint(...tiles)
  }

  if (view.scale >= LEAST_RIPPLED) {
    draw(isWater, (area, isInside) => {
      const isRippled: TileTest = (x, y) =>
        (x + 2 * y + (y >> 1)) % 5 === 0 && isInside(x, y) && isInside(x, y + 1)
      traceTiles(context, view, area, isRippled, 0.1)
      fillWith(context, theme.ripple)
    })
  }
  draw(isCrop, (area, isInside) => {
    if (view.scale >= LEAST_FURROWED) {
      traceTiles(context, view, area, isInside, 0.22)
      fillWith(context, 'rgba(10, 30, 30, 0.08)')
    }
    drawCropBorders(context, scene, view, area, line)
  })
  draw(isBasin, (...tiles) => {
    traceOutline(context, view, ...tiles)
    strokeWith(context, theme.fieldEdge, 3 * line)
    strokeWith(context, theme.terrains.basin, 1.6 * line)
  })
  draw(isUnsown, (...tiles) => {
    traceOutline(context, view, ...tiles)
    strokeWith(context, theme.faintInk, 1.2 * line, dashes)
  })
  draw(isClearOfEdge, (area) => {
    traceSidesWithin(context, view, area, searched)
    strokeWith(context, theme.edgeStrip, 1.2 * line, dashes)
  })
  draw(isProtected, (...tiles) => {
    drawHatching(context, view, ...tiles)
    traceOutline(context, view, ...tiles)
    strokeWith(context, theme.fieldEdge, line)
  })
  draw(isTarget, (...tiles) => {
    traceOutline(context, view, ...tiles)
    strokeWith(context, theme.paper, 3.6 * line)
    strokeWith(context, theme.target, 2 * line)
  })
}

/** Some tiles: the area round them, and the test that tells them from the others in it. */
type Tiles = [Area, TileTest]
type EntryTest = (traits: Traits, tile: Tile) => boolean

const isCrop: EntryTest = ({ crop }) => crop !== undefined
const isWater: EntryTest = ({ terrain, obstacle }) => terrain.look === 'water' && !obstacle
const isBasin: EntryTest = (traits, tile) =>
  traits.terrain.look === 'basin' && !isUnderPlanter(traits, tile)
const isUnsown: EntryTest = ({ crop }, tile) => !crop && tile.crop !== undefined
const isClearOfEdge: EntryTest = (_, { saved }) => !saved?.noBuildEdge
const isProtected: EntryTest = (traits) => traits.protected
const isTarget: EntryTest = ({ target }) => target

/** Finds tiles in an area by their entry in the legend, with one pass for any number of kinds. */
function tileFinder({ map, traits }: Land, area: Area): (passes: EntryTest) => Tiles | undefined {
  const { width, height, tiles, legend } = map
  const [lefts, tops] = [width, height].map((most) => new Int32Array(legend.length).fill(most))
  const [rights, bottoms] = [0, 0].map(() => new Int32Array(legend.length).fill(-1))
  for (let y = area.y; y < area.y + area.height; y++) {
    const [row, end] = [y * width, area.x + area.width]
    for (let x = area.x; x < end; x++) {
      const entry = tiles[row + x]
      if (x < lefts[entry]) lefts[entry] = x
      while (x + 1 < end && tiles[row + x + 1] === entry) x++
      if (x > rights[entry]) rights[entry] = x
      if (y < tops[entry]) tops[entry] = y
      bottoms[entry] = y
    }
  }
  return (passes) => {
    const passing = new Uint8Array(legend.length)
    const corners = []
    for (let entry = 0; entry < legend.length; entry++) {
      if (!passes(traits[entry], legend[entry])) continue
      passing[entry] = 1
      if (rights[entry] < 0) continue
      corners.push({ x: lefts[entry], y: tops[entry] }, { x: rights[entry], y: bottoms[entry] })
    }
    const around = areaAround(corners)
    const isInside: TileTest = (x, y) =>
      x >= 0 && y >= 0 && x < width && y < height && passing[tiles[y * width + x]] === 1
    return around && [around, isInside]
  }
}

/** Starts a path along those sides of an area that are not also sides of a larger one. */
function traceSidesWithin(context: Context2D, view: View, area: Area, outer: Area): void {
  const [left, top, width, height] = boxOf(view, area)
  const side = (x: number, y: number, across: number, down: number): void => {
    context.moveTo(x, y)
    context.lineTo(x + across, y + down)
  }
  context.beginPath()
  if (area.x > outer.x) side(left, top, 0, height)
  if (area.y > outer.y) side(left, top, width, 0)
  if (area.x + area.width < outer.x + outer.width) side(left + width, top, 0, height)
  if (area.y + area.height < outer.y + outer.height) side(left, top + height, width, 0)
}

/** A straight stretch of a crop's edge, in tiles from its top left end. */
interface Border extends Point {
  readonly isLevel: boolean
  /** 1 if the crop lies below it or to its right. */
  readonly inwards: 1 | -1
  length: number
}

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
    for (const { x, y, isLevel, inwards, length } of sides) {
      const shift = inwards * offset - thickness / 2
      if (isLevel)
        context.rect(left + x * scale, top + y * scale + shift, length * scale, thickness)
      else context.rect(left + x * scale + shift, top + y * scale, thickness, length * scale)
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
  /** The latest along the top and the bottom of a row, and down each side of each column. */
  const latest = new Map<number, Border>()
  const add = (crop: number, x: number, y: number, isLevel: boolean, inwards: 1 | -1): void => {
    const key = inwards * (1 + crop + crops.length * (isLevel ? 0 : 1 + x))
    const last = latest.get(key)
    const goesOn = isLevel
      ? last?.y === y && last.x + last.length === x
      : last && last.y + last.length === y
    if (last && goesOn) last.length++
    else {
      const border = { x, y, isLevel, inwards, length: 1 }
      latest.set(key, border)
      borders[crop].push(border)
    }
  }
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x, index = y * width + x; x < area.x + area.width; x++, index++) {
      const crop = cropOf[tiles[index]]
      if (crop < 0) continue
      if (y === 0 || cropOf[tiles[index - width]] !== crop) add(crop, x, y, true, 1)
      if (y === height - 1 || cropOf[tiles[index + width]] !== crop) add(crop, x, y + 1, true, -1)
      if (x === 0 || cropOf[tiles[index - 1]] !== crop) add(crop, x, y, false, 1)
      if (x === width - 1 || cropOf[tiles[index + 1]] !== crop) add(crop, x + 1, y, false, -1)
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
