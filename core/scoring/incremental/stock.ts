import { buildingOf } from '../../game/game-data'
import type { QuotaLine } from '../../model/goal'
import type { Problem } from '../../model/problem'
import { areaOfEffectOf } from '../area-of-effect'
import type { Evaluation } from '../evaluation'
import type { BatchShape } from './batch'
import type { Grid } from './grid'
import { Shade } from './shade'

/** The largest boost of which that of every sprinkler in the problem or the quota is a multiple. */
export function boostUnit(problem: Problem, quota: readonly QuotaLine[]): number {
  const ids = new Set([...quota, ...problem.placements].map(({ building }) => building))
  const boosts = [...ids].map(
    (id) => areaOfEffectOf(problem, buildingOf(problem.gameData, id)).boost,
  )
  return boosts.reduce(commonMeasure, 0)
}

function commonMeasure(a: number, b: number): number {
  let [larger, smaller] = [a, b]
  while (smaller > 1e-9 * (a + b)) {
    ;[larger, smaller] = [smaller, Math.abs(larger - Math.round(larger / smaller) * smaller)]
  }
  return larger
}

/** Sorts the quota into batches, strongest first. Doses are in waterings, or in `unit`s of boost. */
export function batchShapes(
  evaluation: Evaluation,
  quota: readonly QuotaLine[],
  grid: Grid,
  unit: number | undefined,
): BatchShape[] {
  const { problem } = evaluation
  const shapes = new Map<string, BatchShape>()
  for (const { building, count } of quota.filter((line) => line.count > 0)) {
    const areaOfEffect = areaOfEffectOf(problem, buildingOf(problem.gameData, building))
    const { shape, radius, blockedByWalls } = areaOfEffect.reach
    const strength = unit === undefined ? 1 : Math.round(areaOfEffect.boost / unit)
    const key = [shape, radius, blockedByWalls, strength].join()
    shapes.set(key, {
      buildings: [...(shapes.get(key)?.buildings ?? []), ...Array<string>(count).fill(building)],
      doses: new Map(
        areaOfEffect.visits.map(({ dx, dy, waterings }) => [
          dy * grid.stride + dx,
          waterings * strength,
        ]),
      ),
      totalDose: areaOfEffect.visits.reduce((sum, { waterings }) => sum + waterings * strength, 0),
      span: Math.floor(radius),
      shade: blockedByWalls ? new Shade(grid, evaluation, areaOfEffect) : undefined,
    })
  }
  return [...shapes.values()].sort((a, b) => b.totalDose - a.totalDose)
}
