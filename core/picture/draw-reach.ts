import { contains, grown, wholeOf, type Area, type Point } from '../base/geometry'
import type { Reach } from '../game/buildings'
import { buildingOf } from '../game/game-data'
import { isOnMap } from '../model/farm-map'
import { footprintOf, middleOf, type Placement } from '../model/placement'
import { reachOf } from '../model/problem'
import type { Evaluation } from '../scoring/evaluation'
import { visitsFrom } from '../scoring/land'
import { offsetsInReach, spanOf } from '../scoring/reach'
import type { SceneContent } from './scene'
import type { Context2D } from './surface'
import { fillWith, strokeWith, traceOutline, traceTiles, type TileTest } from './tracing'
import { boxOf, centreOf, isNear, type View } from './view'

const ringOf = {
  waters: 'waters',
  sprays: 'waters',
  lights: 'lights',
  tends: 'tends',
  reaches: 'other',
} as const

/** A dashed line round all that each building waters, lights or tends, in a colour for each. */
export function drawRings(context: Context2D, scene: SceneContent, view: View): void {
  const { problem, map } = scene.evaluation
  const line = Math.max(view.scale / 16, 1)
  context.save()
  context.beginPath()
  context.rect(...boxOf(view, wholeOf(map)))
  context.clip()
  for (const placement of problem.placements) {
    const building = buildingOf(problem.gameData, placement.building)
    const site = middleOf(footprintOf(problem.gameData, placement))
    const at = centreOf(view, site)
    for (const effect of building.effects) {
      // A whole farm stacks its sprinklers by the dozen, and their rings would hide it.
      if (!('reach' in effect) || (problem.goal.farm && effect.kind === 'waters')) continue
      const reach = effect === building.effects[0] ? reachOf(problem, building) : effect.reach
      const { shape, radius, blockedByWalls } = reach
      if (!isNear(view, at, (spanOf(reach) + 2) * view.scale)) continue
      context.beginPath()
      if (blockedByWalls || reach.centre)
        traceOutline(context, view, ...reachedTiles(scene, site, reach))
      else if (shape === 'square') context.rect(...boxOf(view, squareAbout(site, radius)))
      else context.arc(at.left, at.top, radius * view.scale, 0, 2 * Math.PI)
      const colour = scene.theme.rings[ringOf[effect.kind]]
      strokeWith(context, colour, line, [4 * line, 3 * line])
    }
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
  const { problem } = scene.evaluation
  const reach = reachOf(problem, buildingOf(problem.gameData, placement.building))
  if (reach.radius === 0) return
  const tiles = reachedTiles(scene, middleOf(footprintOf(problem.gameData, placement)), reach)
  traceTiles(context, view, ...tiles)
  fillWith(context, 'rgba(255, 255, 255, 0.22)')
  traceOutline(context, view, ...tiles)
  strokeWith(context, scene.theme.paper, 3.5)
  strokeWith(context, scene.theme.ink, 1.5)
}

/** Flooding light round walls is too slow to repeat for each lamp in each frame. */
const reachedByEvaluation = new WeakMap<Evaluation, Map<string, [Area, TileTest]>>()

function reachedTiles({ evaluation }: SceneContent, site: Point, reach: Reach): [Area, TileTest] {
  const known = reachedByEvaluation.get(evaluation) ?? new Map<string, [Area, TileTest]>()
  const key = JSON.stringify([site.x, site.y, reach])
  const tiles = known.get(key) ?? findReached(evaluation, site, reach)
  reachedByEvaluation.set(evaluation, known.set(key, tiles))
  return tiles
}

function findReached(evaluation: Evaluation, site: Point, reach: Reach): [Area, TileTest] {
  const visits = offsetsInReach(reach).map(({ dx, dy }) => ({ dx, dy, waterings: 1 }))
  const area = squareAbout(site, spanOf(reach))
  const cell = (x: number, y: number): number => (y - area.y) * area.width + x - area.x
  const reached = new Uint8Array(area.width * area.height)
  reached[cell(site.x, site.y)] = 1
  for (const { dx, dy } of visitsFrom(evaluation, { reach, visits, boost: 0 }, site)) {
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
