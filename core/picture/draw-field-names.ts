import type { Area } from '../base/geometry'
import { pointOf, type FarmMap } from '../model/farm-map'
import type { Tile } from '../model/tile'
import { cropColour } from './crop-colours'
import { buildingBoxes } from './draw-buildings'
import { TAG_DROP } from './draw-tags'
import type { Scene } from './scene'
import { fitted, fontOf, type Context2D } from './surface'
import { fillWith } from './tracing'
import { boxOf, isClear, type Box, type View } from './view'

/** Tiles of one crop and zone that join side to side. */
interface Field {
  readonly tile: Tile
  readonly tiles: number
  /** The first unbroken stretch of its top row, and of its bottom row. */
  readonly top: Area
  readonly bottom: Area
}

/** A field that is smaller on screen than this many pixels goes without a name. */
const LEAST_NAMED_AREA = 900
const MOST_NAMES = 60
const MOST_TAGGED = 150

/**
 * Names each field's crop, and its zone where there is room, largest field first. A name steps
 * aside for buildings, or is left out. Returns the room that the names took.
 */
export function drawFieldNames(context: Context2D, scene: Scene, view: View): Box[] {
  const { theme, evaluation, crops } = scene
  const { map, gameData } = evaluation.problem
  if (crops.length < 2 && map.legend.every(({ zone }) => zone === undefined)) return []
  const size = Math.max(11, Math.round(view.width / 90))
  context.font = fontOf(size, 600)
  context.textAlign = 'left'
  context.textBaseline = 'middle'
  const taken = withRoomForTags(buildingBoxes(scene, view))
  const drawn: Box[] = []
  const namedZones = new Set<string>()
  const fits = (box: Box): boolean =>
    isInView(view, box) && isClear(box, drawn) && isClear(box, taken)

  for (const field of fieldsOf(map)) {
    if (field.tiles * view.scale ** 2 < LEAST_NAMED_AREA || drawn.length === MOST_NAMES) break
    const { crop: id, zone, leftOut } = field.tile
    const crop = gameData.crops.find((one) => one.id === id)
    // An aisle cuts a zone in two, and one name does for both parts.
    const zoneKey = JSON.stringify([id, zone])
    if (!crop || namedZones.has(zoneKey)) continue
    const short = fitted(context, crop.label, 12 * size) + (leftOut ? ' (off)' : '')
    const isOwnName = zone !== undefined && zone !== crop.label
    const full = isOwnName ? `${short} · ${fitted(context, zone, 14 * size)}` : short
    const room = Math.sqrt(field.tiles) * view.scale
    const text = context.measureText(full).width < room ? full : short
    const width = context.measureText(text).width + 2 * size
    const box = boxesBeside(view, field, width / 2, 0.75 * size).find(fits)
    if (!box) continue
    drawn.push(box)
    if (zone !== undefined) namedZones.add(zoneKey)
    const left = box.left - box.halfWidth
    context.beginPath()
    context.roundRect(left, box.top - box.halfHeight, width, 2 * box.halfHeight, 0.4 * size)
    fillWith(context, `${theme.paper}e0`)
    context.beginPath()
    context.arc(left + 0.75 * size, box.top, 0.36 * size, 0, 2 * Math.PI)
    fillWith(context, cropColour(gameData.crops, crop))
    context.fillStyle = leftOut ? theme.faintInk : theme.ink
    context.fillText(text, left + 1.45 * size, box.top + 0.5)
  }
  return drawn
}

/** Buildings that crowd together get their numbers in a tag, which matters more than a name. */
function withRoomForTags(buildings: readonly Box[]): readonly Box[] {
  if (buildings.length > MOST_TAGGED) return buildings
  return buildings.map((box) => {
    const core = { ...box, halfWidth: box.halfWidth / 2, halfHeight: box.halfHeight / 2 }
    const others = buildings.filter((other) => other !== box)
    if (isClear(core, others)) return box
    const rise = TAG_DROP / 2
    return { ...box, top: box.top - rise, halfWidth: TAG_DROP, halfHeight: box.halfHeight + rise }
  })
}

/** Inside the field first, since a name outside it might be taken for its neighbour's. */
function boxesBeside(view: View, field: Field, halfWidth: number, halfHeight: number): Box[] {
  const step = 1.6 * halfHeight
  const [topLeft, top, topWidth] = boxOf(view, field.top)
  const [bottomLeft, lastRow, bottomWidth] = boxOf(view, field.bottom)
  const [over, under] = [topLeft + topWidth / 2, bottomLeft + bottomWidth / 2]
  const bottom = lastRow + view.scale
  const inside = [
    { left: over, top: top + step },
    { left: under, top: bottom - step },
  ]
  const outside = [
    { left: over, top: top - step },
    { left: under, top: bottom + step },
  ]
  const isRoomy = bottom - top > 4 * step
  return (isRoomy ? [...inside, ...outside] : outside).map((at) => ({
    ...at,
    halfWidth,
    halfHeight,
  }))
}

function isInView({ width, height }: View, { left, top, halfWidth, halfHeight }: Box): boolean {
  const isAcross = left >= halfWidth && left <= width - halfWidth
  return isAcross && top >= halfHeight && top <= height - halfHeight
}

const fieldsByMap = new WeakMap<FarmMap, Field[]>()

function fieldsOf(map: FarmMap): Field[] {
  const fields = fieldsByMap.get(map) ?? findFields(map).sort((a, b) => b.tiles - a.tiles)
  fieldsByMap.set(map, fields)
  return fields
}

function findFields(map: FarmMap): Field[] {
  const { width, legend } = map
  const keys = legend.map(
    ({ crop, zone, leftOut }) => crop && JSON.stringify([crop, zone, leftOut]),
  )
  const kinds = Int32Array.from(keys, (key) => (key === undefined ? -1 : keys.indexOf(key)))
  const kindAt = (index: number): number => kinds[map.tiles[index]]
  const stretchFrom = (index: number, step: 1 | -1): Area => {
    const { x, y } = pointOf(map, index)
    const most = step > 0 ? width - x : x + 1
    let length = 1
    while (length < most && kindAt(index + step * length) === kindAt(index)) length++
    return { x: step > 0 ? x : x + 1 - length, y, width: length, height: 1 }
  }

  const seen = new Uint8Array(map.tiles.length)
  const queue = new Int32Array(map.tiles.length)
  const fields: Field[] = []
  for (let first = 0; first < seen.length; first++) {
    const kind = kinds[map.tiles[first]]
    if (kind >= 0 && !seen[first]) fields.push(fieldFrom(first, kind))
  }
  return fields

  function fieldFrom(first: number, kind: number): Field {
    let [tiles, last] = [0, first]
    const visit = (index: number): void => {
      if (seen[index] !== 0 || kindAt(index) !== kind) return
      seen[index] = 1
      queue[tiles++] = index
      last = Math.max(last, index)
    }
    visit(first)
    for (let next = 0; next < tiles; next++) {
      const index = queue[next]
      if (index % width > 0) visit(index - 1)
      if (index % width < width - 1) visit(index + 1)
      if (index >= width) visit(index - width)
      if (index + width < seen.length) visit(index + width)
    }
    const tile = legend[map.tiles[first]]
    return { tile, tiles, top: stretchFrom(first, 1), bottom: stretchFrom(last, -1) }
  }
}
