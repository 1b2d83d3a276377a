import { pointsIn, type Point } from '../base/geometry'
import { indexOf, isOnMap, type FarmMap } from '../model/farm-map'
import { footprintOf } from '../model/placement'
import { isPlanter, plantedTile } from '../model/planters'
import type { Problem } from '../model/problem'
import { traitsOf, type Rules, type Traits } from '../model/traits'
import type { AreaOfEffect, Visit } from './area-of-effect'
import { litOffsets } from './lamplight'

/** A map with its legend looked up in the game data. */
export interface Land {
  readonly map: FarmMap
  /** In the order of the map's legend. */
  readonly traits: readonly Traits[]
}

/** A save's legend has hundreds of entries, and is looked up again for every layout. */
const knownTraits = new WeakMap<FarmMap['legend'], Rules & Pick<Land, 'traits'>>()

export function landOf({ map, gameData, conditions }: Rules & { readonly map: FarmMap }): Land {
  const known = knownTraits.get(map.legend)
  if (known?.gameData === gameData && known.conditions === conditions)
    return { map, traits: known.traits }
  const traits = map.legend.map((tile) => traitsOf({ gameData, conditions }, tile))
  knownTraits.set(map.legend, { gameData, conditions, traits })
  return { map, traits }
}

/** The land with each planter laid over it as tiles of rich soil, sown with its crop. */
export function plantedLandOf(problem: Problem): Land {
  const { map, gameData } = problem
  const bare = landOf(problem)
  const planterIds = new Set(gameData.buildings.filter(isPlanter).map(({ id }) => id))
  const planters = problem.placements.filter(({ building }) => planterIds.has(building))
  if (planters.length === 0) return bare
  const [legend, traits, tiles] = [[...map.legend], [...bare.traits], map.tiles.slice()]
  const entries = new Map<string, number>()
  for (const placement of planters) {
    for (const point of pointsIn(footprintOf(gameData, placement))) {
      const ground = map.tiles[indexOf(map, point)]
      const key = [ground, placement.building, placement.crop, placement.inGame].join()
      if (!entries.has(key)) {
        const planted = plantedTile(problem, map.legend[ground], placement)
        entries.set(key, legend.push(planted.tile) - 1)
        traits.push(planted.traits)
      }
      tiles[indexOf(map, point)] = entries.get(key) ?? ground
    }
  }
  return { map: { ...map, legend, tiles }, traits }
}

export function traitsAt({ map, traits }: Land, index: number): Traits {
  return traits[map.tiles[index]]
}

/** The visits of a building on a site that no wall stops. Some may fall off the map. */
export function visitsFrom(land: Land, areaOfEffect: AreaOfEffect, site: Point): readonly Visit[] {
  if (!areaOfEffect.reach.blockedByWalls) return areaOfEffect.visits
  return litOffsets(areaOfEffect.reach, areaOfEffect.visits, (dx, dy) => {
    const point = { x: site.x + dx, y: site.y + dy }
    return !isOnMap(land.map, point) || traitsAt(land, indexOf(land.map, point)).blocksLight
  })
}

/** Calls `visit` for each tile of the map that a building on a site reaches. */
export function eachReached(
  land: Land,
  areaOfEffect: AreaOfEffect,
  site: Point,
  visit: (index: number, waterings: number) => void,
): void {
  const { width, height } = land.map
  for (const { dx, dy, waterings } of visitsFrom(land, areaOfEffect, site)) {
    const x = site.x + dx
    const y = site.y + dy
    if (x >= 0 && y >= 0 && x < width && y < height) visit(y * width + x, waterings)
  }
}
