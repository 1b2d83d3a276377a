import { contains, grown, wholeOf, type Area, type Point } from '../base/geometry'
import { buildingOf } from '../game/game-data'
import { isOnMap } from '../model/farm-map'
import type { Placement } from '../model/placement'
import { isOfPlannedFamily, reachOf } from '../model/problem'
import { areaOfEffectOf } from '../scoring/area-of-effect'
import { visitsFrom } from '../scoring/land'
import type { Scene } from './scene'
import type { Pen } from './surface'
import { fillWith, strokeWith, traceOutline, traceTiles, type TileTest } from './tracing'
import { boxOf, centreOf, isNear, type View } from './view'

export function drawRings(pen: Pen, scene: Scene, view: View): void {
  const { problem, map } = scene.evaluation
  const line = Math.max(view.scale / 16, 1)
  pen.save()
  pen.beginPath()
  pen.rect(...boxOf(view, wholeOf(map)))
  pen.clip()
  for (const placement of problem.placements.filter((one) => isOfPlannedFamily(problem, one))) {
    const { shape, radius, blockedByWalls } = reachOf(
      problem,
      buildingOf(problem.gameData, placement.building),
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

function reachedTiles({ evaluation }: Scene, site: Placement): [Area, TileTest] {
  const areaOfEffect = areaOfEffectOf(
    evaluation.problem,
    buildingOf(evaluation.problem.gameData, site.building),
  )
  const area = squareAbout(site, areaOfEffect.reach.radius)
  const cell = (x: number, y: number): number => (y - area.y) * area.width + x - area.x
  const reached = new Uint8Array(area.width * area.height)
  reached[cell(site.x, site.y)] = 1
  for (const { dx, dy } of visitsFrom(evaluation, areaOfEffect, site)) {
    reached[cell(site.x + dx, site.y + dy)] = 1
  }
  return [
    area,
    (x, y) =>
      contains(area, { x, y }) && isOnMap(evaluation.map, { x, y }) && reached[cell(x, y)] === 1,
  ]
}

function squareAbout({ x, y }: Point, radius: number): Area {
  return grown({ x, y, width: 1, height: 1 }, Math.floor(radius))
}
