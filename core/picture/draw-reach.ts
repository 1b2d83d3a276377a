import { contains, grown, wholeOf, type Area, type Point } from '../base/geometry'
import { buildingOf } from '../game/game-data'
import { isOnMap } from '../model/farm-map'
import type { Placement } from '../model/placement'
import { isOfPlannedFamily, reachOf } from '../model/problem'
import { areaOfEffectOf } from '../scoring/area-of-effect'
import { visitsFrom } from '../scoring/land'
import type { SceneContent } from './scene'
import type { Context2D } from './surface'
import { fillWith, strokeWith, traceOutline, traceTiles, type TileTest } from './tracing'
import { boxOf, centreOf, isNear, type View } from './view'

export function drawRings(context: Context2D, scene: SceneContent, view: View): void {
  const { problem, map } = scene.evaluation
  const line = Math.max(view.scale / 16, 1)
  context.save()
  context.beginPath()
  context.rect(...boxOf(view, wholeOf(map)))
  context.clip()
  for (const placement of problem.placements.filter((one) => isOfPlannedFamily(problem, one))) {
    const { shape, radius, blockedByWalls } = reachOf(
      problem,
      buildingOf(problem.gameData, placement.building),
    )
    const at = centreOf(view, placement)
    if (!isNear(view, at, (radius + 1) * view.scale)) continue
    context.beginPath()
    if (blockedByWalls) traceOutline(context, view, ...reachedTiles(scene, placement))
    else if (shape === 'square') context.rect(...boxOf(view, squareAbout(placement, radius)))
    else context.arc(at.left, at.top, radius * view.scale, 0, 2 * Math.PI)
    strokeWith(context, scene.theme.ring, line, [4 * line, 3 * line])
  }
  context.restore()
}

/** Shades exactly the tiles that a building reaches. */
export function drawReach(
  context: Context2D,
  scene: SceneContent,
  view: View,
  placement: Placement,
): void {
  const tiles = reachedTiles(scene, placement)
  traceTiles(context, view, ...tiles)
  fillWith(context, 'rgba(255, 255, 255, 0.22)')
  traceOutline(context, view, ...tiles)
  strokeWith(context, scene.theme.paper, 3.5)
  strokeWith(context, scene.theme.ink, 1.5)
}

function reachedTiles({ evaluation }: SceneContent, site: Placement): [Area, TileTest] {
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
