import { pointsIn, type Point, type Size } from '../../base/geometry'
import { canTurn, effectOf, type Building } from '../../game/buildings'
import { pointOf } from '../../model/farm-map'
import type { FarmGoal } from '../../model/goal'
import { middleOf } from '../../model/placement'
import { isPlanter } from '../../model/planters'
import { markedTiles } from '../../model/rooms'
import { buildingRefusal } from '../../model/tile-refusals'
import { areaOfEffectOf, reachedAreaOf } from '../area-of-effect'
import type { Evaluation } from '../evaluation'
import { sitesKeptDark } from '../kept-dark'
import { cellsIn, type Raster } from '../raster'
import { Kernel } from './kernel'

/** What a tile can get from a building, but for water. A set of them is a bit for each. */
export const services = ['daylight', 'constant', 'drone', 'nano', 'spray'] as const

/** What a tile has on it. Those above `BUILT` are the kinds of planter. */
export const GROUND = 0
export const BUILT = 1

/** Water is counted in whole doses, of which the strongest sprinkler gives no more than this. */
const MOST_DOSES = 64

export interface Supply {
  /** An index in `services`. */
  readonly service: number
  readonly kernel: Kernel
}

/** One kind of building, turned one way. Its site is the cell of its top left tile. */
export interface Shape {
  readonly index: number
  readonly building: Building
  readonly rotation: number
  readonly watts: number
  /** As offsets from its site, as is `middle`, from which it reaches. */
  readonly footprint: Int32Array
  readonly middle: number
  /** What it puts on the tiles of its footprint. */
  readonly cover: number
  readonly dose: number
  readonly waters: Kernel | undefined
  readonly supplies: readonly Supply[]
  /** It acts on tiles beside its own. All others are plain planters. */
  readonly isMachine: boolean
  /** 1 for each site at which it fits, before anything new is built. */
  readonly fitsAt: Uint8Array
  readonly sites: Int32Array
}

export interface Dosing {
  /** The boost of one dose. */
  readonly unit: number
  /** If not, doses are rounded up: scores are a little high, and bounds are still true. */
  readonly isExact: boolean
}

export function dosingOf({ problem }: Evaluation, buildings: readonly Building[]): Dosing {
  const boosts = buildings.map((building) => areaOfEffectOf(problem, building).boost)
  const strongest = Math.max(...boosts) || 1
  const isWhole = (doses: number): boolean => Math.abs(doses - Math.round(doses)) < 1e-9
  for (let doses = 1; doses <= MOST_DOSES; doses++) {
    const unit = strongest / doses
    if (boosts.every((boost) => isWhole(boost / unit))) return { unit, isExact: true }
  }
  return { unit: strongest / MOST_DOSES, isExact: false }
}

/** Those of the buildings, turned each way, that fit somewhere. */
export function shapesOf(
  standing: Evaluation,
  goal: FarmGoal,
  buildings: readonly Building[],
  raster: Raster,
  { unit }: Dosing,
): Shape[] {
  const marked = markedTiles(standing.problem, goal)
  const { tiles } = standing.map
  const unbuilt = raster.maskOf((index) => marked[index] === 1 && standing.built[index] === 0)
  const offsetOf = ({ x, y }: Point): number => y * raster.rowLength + x
  const planters = buildings.filter(isPlanter)
  const shapes = buildings.flatMap((building) => {
    const takesIt = standing.map.legend.map(
      (tile, entry) =>
        standing.traits[entry].buildable && !buildingRefusal(standing.problem, tile, building),
    )
    const isFree = unbuilt.slice()
    raster.eachTile((cell, index) => (isFree[cell] &= Number(takesIt[tiles[index]])))
    const keptDark = Array.from(sitesKeptDark(standing, standing.problem, [building.id]), (index) =>
      pointOf(raster, index),
    )
    const watering = areaOfEffectOf(standing.problem, building)
    const dose = watering.boost > 0 ? Math.ceil(watering.boost / unit - 1e-6) : 0
    const waters = dose > 0 ? new Kernel(raster, standing, watering) : undefined
    const supplies = suppliesOf(standing, building, raster)
    return turnsOf(building).map((size, rotation) => {
      const area = { x: 0, y: 0, ...size }
      const footprint = Int32Array.from(pointsIn(area), offsetOf)
      const middle = offsetOf(middleOf(area))
      const fitsAt = isFree.slice()
      for (const offset of footprint.subarray(1)) {
        for (let site = 0; site + offset < fitsAt.length; site++)
          fitsAt[site] &= isFree[site + offset]
      }
      for (const { x, y } of keptDark) fitsAt[raster.cellAt(x, y) - middle] = 0
      return {
        building,
        rotation,
        watts: building.watts,
        footprint,
        middle,
        cover: BUILT + 1 + planters.indexOf(building),
        dose,
        waters,
        supplies,
        isMachine: dose > 0 || supplies.length > 0,
        fitsAt,
        sites: cellsIn(fitsAt),
      }
    })
  })
  return shapes.filter(({ sites }) => sites.length > 0).map((shape, index) => ({ ...shape, index }))
}

function turnsOf(building: Building): Size[] {
  const { size } = building
  return canTurn(building) ? [size, { width: size.height, height: size.width }] : [size]
}

function suppliesOf(standing: Evaluation, building: Building, raster: Raster): Supply[] {
  const given = [
    ['lights', effectOf(building, 'lights')?.schedule],
    ['tends', effectOf(building, 'tends')?.by],
    ['sprays', 'spray'],
  ] as const
  return given.flatMap(([kind, service]) => {
    const area = reachedAreaOf(standing.problem, building, kind)
    if (!area || !service) return []
    return { service: services.indexOf(service), kernel: new Kernel(raster, standing, area) }
  })
}
