import { plural } from '../base/format'
import { grown, overlaps, type Area, type Point } from '../base/geometry'
import { effectOf, type Building, type Family } from '../game/buildings'
import { buildingOf } from '../game/game-data'
import { footprintOf, middleOf } from '../model/placement'
import { isPlanter } from '../model/planters'
import { misplaced } from '../scoring/validity/checks'
import { blend, inkOn } from './colour'
import { drawPlanter } from './draw-planters'
import { drawTag, TAG_DROP, tagBox } from './draw-tags'
import type { SceneContent } from './scene'
import { fontOf, type Context2D } from './surface'
import { fillWith, strokeWith } from './tracing'
import {
  boxOf,
  centreOf,
  isClear,
  isNear,
  visibleArea,
  type Box,
  type ScreenPoint,
  type View,
} from './view'

const FAMILY_COLOURS: Record<Family['id'], string> = {
  sprinkler: '#12233d',
  lamp: '#ffe066',
  cultivator: '#1d6b3c',
  pump: '#6741a8',
  planter: '#dfe7e9',
  custom: '#c2255c',
}

/** More buildings than this are drawn small, and without numbers until zoomed in. */
const CROWD = 150
const LEAST_LABELLED = 7
const LEAST_DETAILED = 3
const SPOKES = 8
/** How far each sticks out, in a marker's radii. */
const RAYS_TO = 1.8
const TEETH_TO = 1.4
const RAY_EDGE = '#8a5a00'
/** In a thumbnail, tags would hide the map. */
const LEAST_TAGGED_WIDTH = 240

export interface Marker {
  readonly colour: string
  /** Pinned buildings are square, and the others round. */
  readonly pinned: boolean
  readonly label?: string
  /** It is drawn with a sun's rays. */
  readonly lights?: boolean
  /** It is drawn with a gear's teeth. */
  readonly tends?: boolean
}

/** All of a building's marker that does not depend on where it stands. */
export function lookOf(building: Building): Required<Pick<Marker, 'colour' | 'lights' | 'tends'>> {
  return {
    colour: buildingColour(building),
    lights: effectOf(building, 'lights') !== undefined,
    tends: effectOf(building, 'tends') !== undefined,
  }
}

export function buildingColour({ id, family }: Building): string {
  return id === 'sprinkler-1' ? '#ffffff' : FAMILY_COLOURS[family]
}

/** A marker outgrows its tile to stay readable, but not so far that a crowd would hide the map. */
export function markerRadius(view: View, buildings: number): number {
  const readable = Math.max(9, view.width / 110)
  const least =
    buildings <= CROWD ? Math.min(readable, view.scale * 3) : Math.min(4, view.scale * 2.5)
  return Math.max(view.scale * 0.58, least, 1.5)
}

export function drawMarker(
  context: Context2D,
  at: ScreenPoint,
  radius: number,
  marker: Marker,
): void {
  const ink = inkOn(marker.colour)
  const half = radius * 0.92
  if (marker.lights && radius >= LEAST_DETAILED) {
    traceSpokes(context, at, {
      from: 0.85 * radius,
      to: RAYS_TO * radius,
      root: 0.4,
      tip: 0,
      turn: 0.5,
    })
    fillWith(context, FAMILY_COLOURS.lamp)
    strokeWith(context, RAY_EDGE, radius / 14)
  }
  if (marker.tends && radius >= LEAST_DETAILED) {
    traceSpokes(context, at, {
      from: 0.85 * radius,
      to: TEETH_TO * radius,
      root: 0.3,
      tip: 0.14,
      turn: 0,
    })
    fillWith(context, marker.colour)
    strokeWith(context, ink, radius / 10)
  }
  context.beginPath()
  if (marker.pinned)
    context.roundRect(at.left - half, at.top - half, 2 * half, 2 * half, radius * 0.28)
  else context.arc(at.left, at.top, radius, 0, 2 * Math.PI)
  fillWith(context, marker.colour)
  if (radius >= LEAST_DETAILED) strokeWith(context, ink, radius / 6)
  if (marker.label === undefined || radius < LEAST_LABELLED) return
  context.font = fontOf(Math.round(radius * Math.min(1.15, 2.3 / marker.label.length)), 600)
  context.textAlign = 'center'
  context.textBaseline = 'middle'
  context.fillStyle = ink
  context.fillText(marker.label, at.left, at.top + radius * 0.06)
}

/** Each runs between two distances, and is so many radians wide to each side at its root and tip. */
function traceSpokes(
  context: Context2D,
  { left, top }: ScreenPoint,
  { from, to, root, tip, turn }: Record<'from' | 'to' | 'root' | 'tip' | 'turn', number>,
): void {
  context.beginPath()
  for (let spoke = 0; spoke < SPOKES; spoke++) {
    const angle = (2 * Math.PI * (spoke + turn)) / SPOKES
    const corners = [-root, -tip, tip, root]
    corners.forEach((side, index) => {
      const distance = index === 1 || index === 2 ? to : from
      context.lineTo(
        left + distance * Math.cos(angle + side),
        top + distance * Math.sin(angle + side),
      )
    })
  }
}

/** All of a building's drawing that does not depend on the view. */
interface Drawn extends Marker {
  readonly label: string
  readonly footprint: Area
  readonly middle: Point
  readonly isPlanter: boolean
  readonly hasMarker: boolean
}

const drawnByScene = new WeakMap<SceneContent, Drawn[]>()

function drawnIn(scene: SceneContent): Drawn[] {
  const known = drawnByScene.get(scene)
  if (known) return known
  const { evaluation, theme } = scene
  const { placements, gameData } = evaluation.problem
  const flagged = new Set(misplaced(evaluation, placements))
  const drawn = placements.map((placement, index): Drawn => {
    const building = buildingOf(gameData, placement.building)
    const footprint = footprintOf(gameData, placement)
    const { colour, lights, tends } = lookOf(building)
    const isFlagged = flagged.has(placement)
    return {
      colour: isFlagged ? theme.alarm : colour,
      label: isFlagged ? '!' : `${index + 1}`,
      pinned: placement.pinned,
      lights,
      tends,
      footprint,
      middle: middleOf(footprint),
      isPlanter: isPlanter(building),
      hasMarker: lights || !isPlanter(building),
    }
  })
  // Lamps and cultivators are few and large, so they go on top.
  const rank = ({ lights, tends }: Drawn): number => Number(lights === true || tends === true)
  drawn.sort((a, b) => rank(a) - rank(b))
  drawnByScene.set(scene, drawn)
  return drawn
}

/** The room that the buildings in sight take, which no label may cover. */
export function buildingBoxes(scene: SceneContent, view: View): Box[] {
  const drawn = drawnIn(scene)
  const radius = markerRadius(view, drawn.length)
  const near = grown(visibleArea(view, scene.evaluation.map), Math.ceil(radius / view.scale))
  return drawn
    .filter(({ footprint }) => overlaps(footprint, near))
    .map(({ footprint, lights, tends }) => {
      const extent = radius * (lights ? RAYS_TO : tends ? TEETH_TO : 1)
      const [left, top, width, height] = boxOf(view, footprint)
      return {
        left: left + width / 2,
        top: top + height / 2,
        halfWidth: Math.max(width / 2, extent),
        halfHeight: Math.max(height / 2, extent),
      }
    })
}

/** Each is labelled with its number in the design, as in the checklist and the CSV. */
export function drawBuildings(
  context: Context2D,
  scene: SceneContent,
  view: View,
  names: readonly Box[],
  tilesHaveNumbers: boolean,
): void {
  const { evaluation, theme } = scene
  const { placements } = evaluation.problem
  const radius = markerRadius(view, placements.length)
  const drawn = drawnIn(scene)
  const visible = visibleArea(view, evaluation.map)
  for (const one of drawn.filter(({ footprint }) => overlaps(footprint, visible))) {
    if (one.isPlanter) drawPlanter(context, view, one, tilesHaveNumbers)
    else if (one.footprint.width * one.footprint.height > 1) {
      context.beginPath()
      context.roundRect(...boxOf(view, one.footprint), view.scale / 5)
      fillWith(context, blend(one.colour, theme.paper, 0.45))
    }
  }
  const markers = drawn
    .filter((one) => one.hasMarker)
    .map((marker) => {
      const { left, top } = centreOf(view, marker.middle)
      return { left, top, marker }
    })
    .filter((at) => isNear(view, at, 2 * radius))

  const mayOverlap = radius > 0.6 * view.scale && placements.length <= CROWD
  const unlabelled: (typeof markers)[] = []
  const least = Math.min(Math.max(0.58 * view.scale, 3.5), radius)
  for (const cluster of mayOverlap
    ? clusters(markers, 1.5 * radius)
    : markers.map((one) => [one])) {
    const size = cluster.length === 1 ? radius : least
    for (const at of cluster) drawMarker(context, at, size, at.marker)
    if (size < LEAST_LABELLED && radius >= LEAST_LABELLED) unlabelled.push(cluster)
  }
  if (unlabelled.length === 0 || view.width < LEAST_TAGGED_WIDTH) return
  const taken = [...names, ...buildingBoxes(scene, view)]
  for (const cluster of unlabelled) {
    const left = cluster.reduce((sum, one) => sum + one.left, 0) / cluster.length
    const tops = cluster.map((one) => one.top)
    const text =
      cluster.length <= 4
        ? cluster.map(({ marker }) => marker.label).join(', ')
        : plural(cluster.length, 'building')
    // Above or below. With room for neither, the numbers wait for a closer zoom.
    const spot = [Math.min(...tops) - least, Math.max(...tops) + least + TAG_DROP]
      .map((top) => ({ left, top }))
      .find((at) => isClear(tagBox(context, at, text), taken))
    if (!spot) continue
    taken.push(tagBox(context, spot, text))
    drawTag(context, theme, spot, text)
  }
}

/** Groups markers that would hide one another, as stacked sprinklers do when zoomed out. */
function clusters<Spot extends ScreenPoint>(spots: readonly Spot[], gap: number): Spot[][] {
  let groups: Spot[][] = []
  for (const spot of spots) {
    const touches = (group: Spot[]): boolean =>
      group.some(({ left, top }) => Math.hypot(left - spot.left, top - spot.top) < gap)
    groups = [
      ...groups.filter((group) => !touches(group)),
      [...groups.filter(touches).flat(), spot],
    ]
  }
  return groups
}
