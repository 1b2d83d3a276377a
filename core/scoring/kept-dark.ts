import { buildingOf } from '../game/game-data'
import { indexOf, isOnMap, pointOf } from '../model/farm-map'
import type { Problem } from '../model/problem'
import { reachedAreaOf } from './area-of-effect'
import { eachReached, traitsAt, type Land } from './land'

/**
 * The tiles, by index, from which a light among some buildings would kill a crop such as nutrifungus. No
 * run builds on them.
 */
export function sitesKeptDark(
  land: Land,
  problem: Problem,
  buildings = problem.goal.quota.map(({ building }) => building),
): ReadonlySet<number> {
  const { map, traits } = land
  const litAreas = buildings.flatMap(
    (building) => reachedAreaOf(problem, buildingOf(problem.gameData, building), 'lights') ?? [],
  )
  const sites = new Set<number>()
  if (litAreas.length === 0 || !traits.some(({ crop }) => crop?.diesToLight)) return sites
  map.tiles.forEach((entry, index) => {
    if (traits[entry].crop?.diesToLight) sites.add(index)
  })
  const isOpen = (index: number): boolean => !sites.has(index) && traitsAt(land, index).buildable
  for (const crop of Array.from(sites, (index) => pointOf(map, index))) {
    for (const litArea of litAreas) {
      const isNearOpenSite = litArea.visits.some(({ dx, dy }) => {
        const site = { x: crop.x + dx, y: crop.y + dy }
        return isOnMap(map, site) && isOpen(indexOf(map, site))
      })
      // Light takes the same way there as back, so one flood from the crop finds every site.
      if (isNearOpenSite) eachReached(land, litArea, crop, (index) => sites.add(index))
    }
  }
  return sites
}
