import { areaAround, type Area, type Point } from '../base/geometry'
import { rowOf } from '../base/lookup'
import type { Crop } from '../game/defs'
import { indexOf, pointOf, sidesOf, type FarmMap } from './farm-map'
import { fertileTiles } from './fertile-soil'
import type { Project } from './project'
import type { Tile } from './tile'
import { TileSet } from './tile-set'
import { traitsOf } from './traits'

const NEARLY_ALL = 0.95

/** A patch of one crop that the project sows and the colony does not. */
export interface NewZone {
  readonly crop: Crop
  /** The least that holds it. */
  readonly area: Area
  readonly tiles: readonly Point[]
}

/** Those suggested or painted on a map from a save, from north to south. */
export function newZonesOf(project: Project): NewZone[] {
  const { map, gameData } = project
  const newCropOf = (tile: Tile): string | undefined => {
    const { terrain, crop } = traitsOf(project, tile)
    const original = tile.saved?.original
    return original && original.crop !== crop?.id && terrain.look !== 'basin' ? crop?.id : undefined
  }
  const crops = map.legend.map(newCropOf)
  const seen = new Set<number>()
  const zones: NewZone[] = []
  map.tiles.forEach((entry, first) => {
    const crop = crops[entry]
    if (crop === undefined || seen.has(first)) return
    const patch = [first]
    seen.add(first)
    for (const index of patch) {
      const sides = sidesOf(map, index).filter((side) => crops[map.tiles[side]] === crop)
      for (const side of sides.filter((one) => !seen.has(one))) {
        seen.add(side)
        patch.push(side)
      }
    }
    const tiles = patch.sort((a, b) => a - b).map((index) => pointOf(map, index))
    const area = areaAround(tiles)
    if (area) zones.push({ crop: rowOf(gameData.crops, crop, 'crop'), area, tiles })
  })
  const wholesale = [...new Set(zones.map(({ crop }) => crop))].filter((crop) =>
    isSownEverywhere(project, crop, zones),
  )
  return zones.filter(({ crop }) => !wholesale.includes(crop))
}

/** Planting all the fertile soil is a way to find the best spots, and no plan to draw zones by. */
function isSownEverywhere(project: Project, crop: Crop, zones: readonly NewZone[]): boolean {
  const sown = zones.reduce((sum, zone) => sum + (zone.crop === crop ? zone.tiles.length : 0), 0)
  return sown / (sown + fertileTiles(project, crop.id).length) > NEARLY_ALL
}

export function isRectangle({ area, tiles }: NewZone): boolean {
  return tiles.length === area.width * area.height
}

/** The zone itself if it is a rectangle, and otherwise each run of its tiles along a row. */
export function rectanglesOf(map: FarmMap, zone: NewZone): Area[] {
  if (isRectangle(zone)) return [zone.area]
  const spans = new TileSet(map).addAll(
    zone.tiles.map(({ x, y }) => ({ y, left: x, right: x + 1 })),
  )
  return spans.spans().map(({ y, left, right }) => ({ x: left, y, width: right - left, height: 1 }))
}

/** The tiles along its edge. */
export function outlineOf(map: FarmMap, { tiles }: NewZone): Point[] {
  const inside = new Set(tiles.map((tile) => indexOf(map, tile)))
  return tiles.filter(
    (tile) => sidesOf(map, indexOf(map, tile)).filter((side) => inside.has(side)).length < 4,
  )
}
