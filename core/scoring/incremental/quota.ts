import { stableJson } from '../../base/hashing'
import { effectOf } from '../../game/buildings'
import { buildingOf } from '../../game/game-data'
import type { QuotaLine } from '../../model/goal'
import { areaOfEffectOf, type AreaOfEffect } from '../area-of-effect'
import type { Evaluation } from '../evaluation'
import type { Raster } from '../raster'
import { Shade } from '../shade'
import type { Terms } from '../terms'
import type { ClassDefinition } from './building-class'
import { levelScaleOf, type LevelScale, type WaterSource } from './level-scale'

interface Kind {
  readonly buildings: string[]
  readonly areaOfEffect: AreaOfEffect
  /** The water of one watering. */
  readonly strength: number
}

export interface QuotaClasses {
  /** Those that give the most water come first. */
  readonly definitions: readonly ClassDefinition[]
  readonly scale: LevelScale
}

/** Sorts the quota into classes, and decides how their water is counted in levels. */
export function classesOf(
  evaluation: Evaluation,
  quota: readonly QuotaLine[],
  raster: Raster,
  terms: Terms,
  curveCount: number,
): QuotaClasses {
  const kinds = kindsOf(evaluation, quota, terms.byBoost ?? false)
  const scale = levelScaleOf(
    kinds.map((kind) => sourceOf(kind, terms.form)),
    curveCount,
  )
  const definitions = kinds.map(({ buildings, areaOfEffect }, index): ClassDefinition => {
    const { visits, reach } = areaOfEffect
    const step = scale.steps[index]
    return {
      buildings,
      doses: new Map(
        visits.map(({ dx, dy, waterings }) => [dy * raster.rowLength + dx, waterings * step]),
      ),
      totalDose: wateringsOf(areaOfEffect) * step,
      waterPerLevel: scale.waterAt(step) / step,
      span: Math.floor(reach.radius),
      shade: reach.blockedByWalls ? new Shade(raster, evaluation, areaOfEffect) : undefined,
    }
  })
  return { definitions, scale }
}

function kindsOf({ problem }: Evaluation, quota: readonly QuotaLine[], byBoost: boolean): Kind[] {
  const kinds = new Map<string, Kind>()
  for (const { building, count } of quota.filter((line) => line.count > 0)) {
    const def = buildingOf(problem.gameData, building)
    const areaOfEffect = areaOfEffectOf(problem, def)

    const strength = byBoost && !effectOf(def, 'sprays') ? areaOfEffect.boost : 1
    const key = stableJson([areaOfEffect.reach, strength])
    const buildings = [...(kinds.get(key)?.buildings ?? []), ...Array<string>(count).fill(building)]
    kinds.set(key, { buildings, areaOfEffect, strength })
  }
  const totalOf = ({ areaOfEffect, strength }: Kind): number => strength * wateringsOf(areaOfEffect)
  return [...kinds.values()].sort((a, b) => totalOf(b) - totalOf(a))
}

/** With room to try one building more than the quota, and to look at yet another. */
function sourceOf({ buildings, areaOfEffect, strength }: Kind, form: Terms['form']): WaterSource {
  const each = areaOfEffect.visits.reduce((most, { waterings }) => Math.max(most, waterings), 0)
  const count = form === 'cover' ? Infinity : buildings.length + 1
  return { strength, mostWaterings: Math.min(count * each, wateringsOf(areaOfEffect)) + each }
}

function wateringsOf({ visits }: AreaOfEffect): number {
  return visits.reduce((sum, { waterings }) => sum + waterings, 0)
}
