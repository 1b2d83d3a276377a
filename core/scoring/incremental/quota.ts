import { buildingOf } from '../../game/game-data'
import type { QuotaLine } from '../../model/goal'
import type { Problem } from '../../model/problem'
import { areaOfEffectOf } from '../area-of-effect'
import type { Evaluation } from '../evaluation'
import type { Raster } from '../raster'
import { Shade } from '../shade'
import type { ClassDefinition } from './building-class'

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

/** Sorts the quota into classes, strongest first. Doses are in waterings, or in `unit`s of boost. */
export function classDefinitions(
  evaluation: Evaluation,
  quota: readonly QuotaLine[],
  raster: Raster,
  unit: number | undefined,
): ClassDefinition[] {
  const { problem } = evaluation
  const definitions = new Map<string, ClassDefinition>()
  for (const { building, count } of quota.filter((line) => line.count > 0)) {
    const areaOfEffect = areaOfEffectOf(problem, buildingOf(problem.gameData, building))
    const { shape, radius, blockedByWalls } = areaOfEffect.reach
    const strength = unit === undefined ? 1 : Math.round(areaOfEffect.boost / unit)
    const key = [shape, radius, blockedByWalls, strength].join()
    definitions.set(key, {
      buildings: [
        ...(definitions.get(key)?.buildings ?? []),
        ...Array<string>(count).fill(building),
      ],
      doses: new Map(
        areaOfEffect.visits.map(({ dx, dy, waterings }) => [
          dy * raster.rowLength + dx,
          waterings * strength,
        ]),
      ),
      totalDose: areaOfEffect.visits.reduce((sum, { waterings }) => sum + waterings * strength, 0),
      span: Math.floor(radius),
      shade: blockedByWalls ? new Shade(raster, evaluation, areaOfEffect) : undefined,
    })
  }
  return [...definitions.values()].sort((a, b) => b.totalDose - a.totalDose)
}
