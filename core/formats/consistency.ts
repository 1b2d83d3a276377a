import { gameBuildings } from '../model/buildings'
import { allBuildings, type Catalog } from '../model/catalog'
import { indexOf, isOnMap, type FarmMap } from '../model/farm-map'
import type { Placement, Problem } from '../model/problem'
import { objectives } from '../scoring/objectives'
import { quoted } from './refusals'

/** Something wrong with data whose every part has the right shape. */
export interface Flaw {
  readonly path: readonly PropertyKey[]
  readonly message: string
}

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

export function* settingFlaws({
  map,
  catalog,
  goal,
}: Omit<Problem, 'placements'>): Generator<Flaw> {
  yield* catalogFlaws(catalog)
  yield* legendFlaws(map, catalog)
  yield* strayId(goal.objective, idsOf(objectives), ['goal', 'objective'])
  const buildings = idsOf(allBuildings(catalog))
  for (const [at, { building }] of goal.stock.entries()) {
    yield* strayId(building, buildings, ['goal', 'stock', at, 'building'])
  }
}

function* catalogFlaws(catalog: Catalog): Generator<Flaw> {
  for (const table of ['terrains', 'obstacles', 'crops', 'buildings'] as const) {
    const seen = idsOf(table === 'buildings' ? gameBuildings : [])
    for (const [at, { id }] of catalog[table].entries()) {
      const path = ['catalog', table, at, 'id']
      if (seen.has(id)) yield { path, message: `${quoted(id)} is already taken` }
      seen.add(id)
    }
  }
}

function* legendFlaws(map: FarmMap, catalog: Catalog): Generator<Flaw> {
  for (const field of ['terrain', 'obstacle', 'crop'] as const) {
    const ids = idsOf(catalog[`${field}s`])
    for (const [at, tile] of map.legend.entries()) {
      yield* strayId(tile[field], ids, ['map', 'legend', at, field])
    }
  }
}

export function* layoutFlaws(
  { map, catalog }: Pick<Problem, 'map' | 'catalog'>,
  placements: readonly Placement[],
  path: Flaw['path'],
): Generator<Flaw> {
  const buildings = idsOf(allBuildings(catalog))
  const taken = new Set<number>()
  for (const [at, placement] of placements.entries()) {
    const flaw = (cause: string): Flaw => ({
      path: [...path, at],
      message: `${placement.x},${placement.y} ${cause}`,
    })
    yield* strayId(placement.building, buildings, [...path, at, 'building'])
    if (!isOnMap(map, placement)) yield flaw(`is outside the ${map.width} × ${map.height} map`)
    if (taken.has(indexOf(map, placement))) yield flaw('already holds another building')
    taken.add(indexOf(map, placement))
  }
}
