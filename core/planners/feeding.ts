import { formatList, formatNumber, plural } from '../base/format'
import { pointsIn, type Area, type Point } from '../base/geometry'
import { InputError } from '../base/input-error'
import type { Crop, Def, Terrain } from '../game/defs'
import { isGuess } from '../game/game-data'
import { plotKey, type Plot } from '../game/growth'
import { ripeningOf } from '../game/ripening'
import { nutritionPerColonistOf, type Conditions } from '../model/conditions'
import { indexOf, isOnMap, placeName, pointOf, repainted } from '../model/farm-map'
import { footprintOf } from '../model/placement'
import { problemOf, type Project } from '../model/project'
import { paintedOver, type Tile } from '../model/tile'
import { sowingRefusal } from '../model/tile-refusals'
import { traitsOf } from '../model/traits'
import { hasSownCrop, withoutUnsownZones } from '../model/zones'
import { climateText } from '../report/year'
import { evaluate, itemsPerDayAt, plotAt, tileKindAt, type Evaluation } from '../scoring/evaluation'
import { landOf, traitsAt } from '../scoring/land'
import {
  chooseRectangles,
  MOST_RECTANGLES,
  yieldOf,
  type Ground,
  type Rectangle,
} from './rectangles'
import { isWalkable, walksFrom } from './walking'

export interface FeedingRequest {
  readonly colonists: number
  readonly crop: Crop
  /** By default, `homeOf` the project. */
  readonly home?: Point
}

export interface SuggestedField extends Area {
  /** A day's, as the year's mean. */
  readonly nutrition: number
  /** The mean of its tiles. */
  readonly fertility: number
}

export interface Feeding extends Required<FeedingRequest> {
  /** The largest yield first. */
  readonly fields: readonly SuggestedField[]
  /** Nutrition a day: what the fields yield with nothing new built, and what the colonists eat. */
  readonly grown: number
  readonly eaten: number
  /** Says so where the yield rests on assumed figures. */
  readonly guess?: string
}

export const MOST_COLONISTS = 1000
const MOST_SURPLUS = 1.1
/** Keeps a sum inside its range in whatever order it is added up. */
const ROUNDING = 1e-9

export function isFieldFood(crop: Crop): boolean {
  return cropRefusal(crop) === undefined
}

function cropRefusal({ label, nutrition, harvestYield, sowTags }: Crop): string | undefined {
  if (nutrition * harvestYield === 0) {
    return `${label} feeds no colonist. Choose a food crop, such as rice.`
  }
  return sowTags.includes('Ground') ? undefined : `${label} is sown in planters, not in fields.`
}

/** Where the colonists stand, if that is on the map; otherwise the open tile nearest its middle. */
export function homeOf(project: Project): Point {
  const { map, colony } = project
  const stood = colony?.colonists?.home
  const home = stood && map.origin && { x: stood.x - map.origin.x, y: map.origin.z - stood.z }
  const wanted = home && isOnMap(map, home) ? home : { x: map.width >> 1, y: map.height >> 1 }
  const isOpen = landOf(project).traits.map(isWalkable)
  let [nearest, least] = [wanted, Infinity]
  map.tiles.forEach((entry, index) => {
    const tile = pointOf(map, index)
    const distance = Math.hypot(tile.x - wanted.x, tile.y - wanted.y)
    if (isOpen[entry] && distance < least) [nearest, least] = [tile, distance]
  })
  return nearest
}

/** New fields that yield from 1 to 1.1 times what some colonists eat, on good soil near home. */
export function suggestFields(project: Project, request: FeedingRequest): Feeding {
  const { colonists, crop, home = homeOf(project) } = request
  checkRequest(project, { colonists, crop, home })
  const sown = withAllSown(project, crop)
  const ground = groundOf(project, sown, home)
  const eaten = colonists * nutritionPerColonistOf(project.conditions)
  const least = eaten * (1 + ROUNDING)
  const all = ground.yields.reduce((sum, nutrition) => sum + nutrition)
  const chosen = all < least ? [] : rectanglesFor(ground, least, eaten * (MOST_SURPLUS - ROUNDING))
  if (yieldOf(chosen) < least) {
    const [subject, most] =
      all < least
        ? ['all the free ground that they can walk to', all]
        : [`the best ${MOST_RECTANGLES} rectangles found`, yieldOf(chosen)]
    // Rounded down, so that too little never reads as enough.
    const fed = formatNumber(Math.floor((10 * colonists * most) / eaten) / 10, 1)
    const climate = project.conditions.climate ? ' in this climate' : ''
    throw new InputError(
      barrenCause(sown, crop, all) ??
        `There is too little ground for ${plural(colonists, 'colonist')}: with ${nameOf(crop)}${climate}, ${subject} would feed ${fed}.`,
    )
  }
  const soilsIn = (area: Area): Terrain[] =>
    pointsIn(area).map((tile) => traitsAt(sown, indexOf(project.map, tile)).terrain)
  const guessed = [crop, ...new Set(chosen.flatMap(soilsIn))].filter(isGuess).map(nameOf)
  const guess = guessed.length > 0 && {
    guess: `That rests on assumed figures for ${formatList(guessed)}.`,
  }
  const fields = chosen.map(({ yield: nutrition, cost: _, ...area }) => {
    const soils = soilsIn(area)
    const fertility = soils.reduce((sum, soil) => sum + soil.fertility, 0) / soils.length
    return { ...area, nutrition, fertility }
  })
  return { colonists, crop, home, fields, grown: yieldOf(chosen), eaten, ...guess }
}

export function withFieldsSown(project: Project, { fields, crop }: Feeding): Project {
  const indexes = fields.flatMap(pointsIn).map((tile) => indexOf(project.map, tile))
  const sow = (tile: Tile): Tile => paintedOver(tile, { ...tile, crop: crop.id })
  const sown = { ...project, map: repainted(project.map, indexes, sow) }
  // Zones where sowing is off were counted only for want of any other crop.
  return hasSownCrop(project) ? sown : withoutUnsownZones(sown)
}

export function suggestionText({ fields, crop, grown, eaten, colonists }: Feeding): string {
  const tiles = plural(
    fields.reduce((sum, { width, height }) => sum + width * height, 0),
    'tile',
  )
  const subject = `${plural(fields.length, 'field')} of ${nameOf(crop)} (${tiles})`
  const eaters = plural(colonists, 'colonist eats', 'colonists eat')
  return `${subject} would grow ${formatNumber(grown, 2)} nutrition a day, and ${eaters} ${formatNumber(eaten, 2)}.`
}

function nameOf({ label }: Def): string {
  return label.toLowerCase()
}

function checkRequest(project: Project, { colonists, crop, home }: Required<FeedingRequest>): void {
  const { map } = project
  if (!Number.isInteger(colonists) || colonists < 1 || colonists > MOST_COLONISTS) {
    throw new InputError(
      `The colonists to feed must be a whole number from 1 to ${formatNumber(MOST_COLONISTS)}, not ${colonists}.`,
    )
  }
  const refusal = cropRefusal(crop)
  if (refusal) throw new InputError(refusal)
  if (!isOnMap(map, home)) {
    throw new InputError(
      `Home is at ${home.x},${home.y}, outside the ${map.width} × ${map.height} map.`,
    )
  }
  if (!isWalkable(traitsAt(landOf(project), indexOf(map, home)))) {
    throw new InputError(`Home is at ${placeName(map, home)}, in rock or undiscovered ground.`)
  }
}

/** The map with the crop on all free ground and nowhere else, and only what is built already. */
function withAllSown(project: Project, crop: Crop): Evaluation {
  const problem = problemOf(project)
  const legend = problem.map.legend.map((tile): Tile => {
    const isFree = tile.crop === undefined && tile.zone === undefined && !tile.protected
    const isGround = traitsOf(project, tile).terrain.look !== 'basin'
    const isSown = isFree && isGround && !sowingRefusal(project, tile, crop)
    return { ...tile, crop: isSown ? crop.id : undefined }
  })
  return evaluate({
    ...problem,
    map: { ...problem.map, legend },
    // Nobody should starve for a lamp that is only assumed.
    conditions: { ...problem.conditions, underRoof: 'dark' },
    placements: problem.placements.filter(({ inGame }) => inGame),
  })
}

function groundOf(project: Project, sown: Evaluation, home: Point): Ground {
  const { map, gameData, conditions, placements } = problemOf(project)
  const walks = walksFrom(sown, home)
  const ripensByKind = new Map<number, boolean>()
  const yields = walks.map((walk, index) => {
    const plot = plotAt(sown, index)
    if (!plot || walk === Infinity) return 0
    const kind = tileKindAt(sown, index)
    if (!ripensByKind.has(kind)) ripensByKind.set(kind, ripens(plot, conditions))
    return ripensByKind.get(kind) ? itemsPerDayAt(sown, index) * plot.crop.nutrition : 0
  })
  for (const tile of placements.flatMap((one) => pointsIn(footprintOf(gameData, one)))) {
    yields[indexOf(map, tile)] = 0
  }
  return { width: map.width, height: map.height, yields, walks }
}

/** The year's mean counts growth that a frost cuts short, but nobody can eat that. */
function ripens(plot: Plot, conditions: Conditions): boolean {
  return ripeningOf(plot, 0, conditions).days < Infinity
}

function rectanglesFor(ground: Ground, least: number, most: number): Rectangle[] {
  const chosen = chooseRectangles(ground, { least, most })
  const richest = ground.yields.reduce((best, nutrition) => Math.max(best, nutrition))
  if (yieldOf(chosen) >= least || least + richest <= most) return chosen
  // One tile gives more than the surplus allowed, so the range may hold no whole number of them.
  return chooseRectangles(ground, { least, most: least + richest })
}

/** Why the free ground, which yields `all`, falls short, if it is not for its size. */
function barrenCause(sown: Evaluation, crop: Crop, all: number): string | undefined {
  const { map, conditions } = sown.problem
  const free = [...map.tiles.keys()].flatMap((index) =>
    map.legend[map.tiles[index]].crop ? (plotAt(sown, index) ?? []) : [],
  )
  if (free.length === 0) {
    return `There is too little ground: no free tile can be sown with ${nameOf(crop)}.`
  }
  if (crop.diesToLight) {
    return all > 0 ? undefined : `${crop.label} dies in light, and no free ground in reach is dark.`
  }
  const outdoors = free.filter(({ indoors }) => !indoors)
  if (outdoors.length === 0 && all === 0) {
    return `${crop.label} needs light, and all the free ground is dark or under a roof.`
  }
  const { climate } = conditions
  const kinds = new Map(outdoors.map((plot) => [plotKey(plot), plot]))
  if (!climate || [...kinds.values()].some((plot) => ripens(plot, conditions))) return undefined
  return `${crop.label} cannot grow ripe outdoors in this climate (${climateText(climate)}). Try another crop, or a greenhouse.`
}
