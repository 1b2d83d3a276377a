import type { Building, Family } from '../model/buildings'
import { buildingOf } from '../model/catalog'
import { isOnMap } from '../model/farm-map'
import { contains, grown, wholeOf, type Area, type Point } from '../model/geometry'
import { isOfPlannedFamily, reachOf, type Placement } from '../model/plan'
import { misplaced } from '../scoring/checks'
import { visitsFrom } from '../scoring/land'
import { sprayOf } from '../scoring/spray'
import { inkOn } from './colour'
import type { Scene } from './scene'
import { fontOf, type Pen } from './surface'
import { fillWith, strokeWith, traceOutline, traceTiles, type TileTest } from './tracing'
import { boxOf, centreOf, type ScreenPoint, type View } from './view'

const FAMILY_COLOURS: Record<Family['id'], string> = {
  sprinkler: '#12233d',
  lamp: '#ffe066',
  cultivator: '#1d6b3c',
  pump: '#6741a8',
  custom: '#c2255c',
}

export interface Marker {
  readonly colour: string
  /** Pinned buildings are square, and the others round. */
  readonly pinned: boolean
  readonly label?: string
}

export function buildingColour({ id, family }: Building): string {
  return id === 'sprinkler-1' ? '#ffffff' : FAMILY_COLOURS[family]
}

/** A marker outgrows its tile to stay readable, but not so far that a crowd would hide the map. */
export function markerRadius(view: View, buildings: number): number {
  const least = buildings <= 150 ? Math.min(9, view.scale * 3) : Math.min(4, view.scale * 2.5)
  return Math.max(view.scale * 0.58, least, 1.5)
}

export function drawMarker(pen: Pen, at: ScreenPoint, radius: number, marker: Marker): void {
  const ink = inkOn(marker.colour)
  const half = radius * 0.92
  pen.beginPath()
  if (marker.pinned) pen.roundRect(at.left - half, at.top - half, 2 * half, 2 * half, radius * 0.28)
  else pen.arc(at.left, at.top, radius, 0, 2 * Math.PI)
  fillWith(pen, marker.colour)
  if (radius >= 3) strokeWith(pen, ink, radius / 6)
  if (marker.label === undefined || radius < 7) return
  pen.font = fontOf(Math.round(radius * Math.min(1.15, 2.3 / marker.label.length)), 600)
  pen.textAlign = 'center'
  pen.textBaseline = 'middle'
  pen.fillStyle = ink
  pen.fillText(marker.label, at.left, at.top + radius * 0.06)
}

/** Each is labelled with its number in the design, as in the checklist and the CSV. */
export function drawBuildings(pen: Pen, { survey, theme }: Scene, view: View): void {
  const { placements, catalog } = survey.plan
  const radius = markerRadius(view, placements.length)
  const flagged = new Set(misplaced(survey, placements))
  placements.forEach((placement, place) => {
    const at = centreOf(view, placement)
    if (!isNear(view, at, radius)) return
    const { pinned, building } = placement
    const marker = flagged.has(placement)
      ? { colour: theme.alarm, pinned, label: '!' }
      : { colour: buildingColour(buildingOf(catalog, building)), pinned, label: `${place + 1}` }
    drawMarker(pen, at, radius, marker)
  })
}

export function drawRings(pen: Pen, scene: Scene, view: View): void {
  const { plan, map } = scene.survey
  const line = Math.max(view.scale / 16, 1)
  pen.save()
  pen.beginPath()
  pen.rect(...boxOf(view, wholeOf(map)))
  pen.clip()
  for (const placement of plan.placements.filter((one) => isOfPlannedFamily(plan, one))) {
    const { shape, radius, blockedByWalls } = reachOf(
      plan,
      buildingOf(plan.catalog, placement.building),
    )
    const at = centreOf(view, placement)
    if (!isNear(view, at, (radius + 1) * view.scale)) continue
    pen.beginPath()
    if (blockedByWalls) traceOutline(pen, view, ...reachedTiles(scene, placement))
    else if (shape === 'square') pen.rect(...boxOf(view, squareAbout(placement, radius)))
    else pen.arc(at.left, at.top, radius * view.scale, 0, 2 * Math.PI)
    strokeWith(pen, scene.theme.ring, line, [4 * line, 3 * line])
  }
  pen.restore()
}

/** Shades exactly the tiles that a building reaches. */
export function drawReach(pen: Pen, scene: Scene, view: View, placement: Placement): void {
  const tiles = reachedTiles(scene, placement)
  traceTiles(pen, view, ...tiles)
  fillWith(pen, 'rgba(255, 255, 255, 0.22)')
  traceOutline(pen, view, ...tiles)
  strokeWith(pen, scene.theme.paper, 3.5)
  strokeWith(pen, scene.theme.ink, 1.5)
}

function reachedTiles({ survey }: Scene, site: Placement): [Area, TileTest] {
  const spray = sprayOf(survey.plan, buildingOf(survey.plan.catalog, site.building))
  const area = squareAbout(site, spray.reach.radius)
  const cell = (x: number, y: number): number => (y - area.y) * area.width + x - area.x
  const reached = new Uint8Array(area.width * area.height)
  reached[cell(site.x, site.y)] = 1
  for (const { dx, dy } of visitsFrom(survey, spray, site)) {
    reached[cell(site.x + dx, site.y + dy)] = 1
  }
  return [
    area,
    (x, y) =>
      contains(area, { x, y }) && isOnMap(survey.map, { x, y }) && reached[cell(x, y)] === 1,
  ]
}

function squareAbout({ x, y }: Point, radius: number): Area {
  return grown({ x, y, width: 1, height: 1 }, Math.floor(radius))
}

function isNear(view: View, { left, top }: ScreenPoint, margin: number): boolean {
  return left > -margin && top > -margin && left < view.width + margin && top < view.height + margin
}
