import { traitsOf, type Catalog, type Traits } from '../model/catalog'
import { indexOf, isOnMap, type FarmMap } from '../model/farm-map'
import type { Point } from '../base/geometry'
import { litOffsets } from './lamplight'
import type { AreaOfEffect, Visit } from './area-of-effect'

/** A map with its legend looked up in the catalog. */
export interface Land {
  readonly map: FarmMap
  /** In the order of the map's legend. */
  readonly traits: readonly Traits[]
}

export function landOf(map: FarmMap, catalog: Catalog): Land {
  return { map, traits: map.legend.map((tile) => traitsOf(catalog, tile)) }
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
