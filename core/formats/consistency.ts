import { areaWithin, pointsIn, wholeOf } from '../base/geometry'
import { tableIds, type GameData } from '../game/game-data'
import { indexOf, type FarmMap } from '../model/farm-map'
import { footprintOf } from '../model/placement'
import type { Problem } from '../model/problem'
import { objectives } from '../scoring/objectives/table'
import { quoted } from './refusals'
import type { Flaw } from './validation'

/** Flaws are found lazily, so that the first is reported without looking for the rest. */
export function firstOf(flaws: Iterable<Flaw>): Flaw | undefined {
  const [first] = flaws
  return first
}

function idsOf(rows: readonly { readonly id: string }[]): Set<string> {
  return new Set(rows.map(({ id }) => id))
}

function* strayId(id: string | undefined, ids: Set<string>, path: Flaw['path']): Generator<Flaw> {
  if (id !== undefined && !ids.has(id)) yield { path, message: `${quoted(id)} is not known` }
}

export function* groundFlaws({
  map,
  gameData,
}: Pick<Problem, 'map' | 'gameData'>): Generator<Flaw> {
  yield* gameDataFlaws(gameData)
  yield* legendFlaws(map, gameData)
}

export function* gameDataFlaws(gameData: GameData): Generator<Flaw> {
  for (const table of tableIds) {
    const seen = new Set<string>()
    for (const [at, { id }] of gameData[table].entries()) {
      const path = ['gameData', table, at, 'id']
      if (seen.has(id)) yield { path, message: `${quoted(id)} is already taken` }
      seen.add(id)
    }
  }
}

function* legendFlaws(map: FarmMap, gameData: GameData): Generator<Flaw> {
  for (const field of ['terrain', 'obstacle', 'crop'] as const) {
    const ids = idsOf(gameData[`${field}s`])
    for (const [at, tile] of map.legend.entries()) {
      yield* strayId(tile[field], ids, ['map', 'legend', at, field])
    }
  }
}

export function* designFlaws(
  { map, gameData }: Pick<Problem, 'map' | 'gameData'>,
  { goal, placements }: Pick<Problem, 'goal' | 'placements'>,
  path: Flaw['path'],
): Generator<Flaw> {
  const buildings = idsOf(gameData.buildings)
  yield* strayId(goal.objective, idsOf(objectives), [...path, 'goal', 'objective'])
  for (const [at, { building }] of goal.quota.entries()) {
    yield* strayId(building, buildings, [...path, 'goal', 'quota', at, 'building'])
  }
  for (const [at, building] of (goal.farm?.use ?? []).entries()) {
    yield* strayId(building, buildings, [...path, 'goal', 'farm', 'use', at])
  }
  yield* strayId(goal.farm?.crop, idsOf(gameData.crops), [...path, 'goal', 'farm', 'crop'])
  yield* placementFlaws({ map, gameData }, placements, [...path, 'placements'])
}

export function* placementFlaws(
  { map, gameData }: Pick<Problem, 'map' | 'gameData'>,
  placements: Problem['placements'],
  path: Flaw['path'],
): Generator<Flaw> {
  const buildings = idsOf(gameData.buildings)
  const crops = idsOf(gameData.crops)
  const taken = new Set<number>()
  for (const [at, placement] of placements.entries()) {
    const flaw = (cause: string): Flaw => ({
      path: [...path, at],
      message: `${placement.x},${placement.y} ${cause}`,
    })
    yield* strayId(placement.building, buildings, [...path, at, 'building'])
    yield* strayId(placement.crop, crops, [...path, at, 'crop'])
    const footprint = footprintOf(gameData, placement)
    if (!areaWithin(footprint, wholeOf(map))) {
      yield flaw(`is outside the ${map.width} × ${map.height} map`)
    }
    for (const tile of pointsIn(footprint)) {
      if (taken.has(indexOf(map, tile))) yield flaw('already holds another building')
      taken.add(indexOf(map, tile))
    }
  }
}
