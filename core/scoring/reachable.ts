import { buildingOf } from '../model/catalog'
import { indexOf, pointOf } from '../model/farm-map'
import { isOfPlannedFamily, type Plan } from '../model/plan'
import { eachReached, traitsAt, type Land } from './land'
import { sprayOf, type Spray } from './spray'

/** 1 for each crop tile that a building of the stock could water or stand on. */
export function reachableCrops(land: Land, plan: Plan): Uint8Array {
  const { map } = land
  const sites = new Uint8Array(map.tiles.length)
  for (let index = 0; index < sites.length; index++) {
    if (traitsAt(land, index).buildable) sites[index] = 1
  }
  for (const placement of plan.placements) {
    if (!isOfPlannedFamily(plan, placement)) sites[indexOf(map, placement)] = 0
  }

  const sprays = plan.goal.stock.map(({ building }) =>
    sprayOf(plan, buildingOf(plan.catalog, building)),
  )
  const reachable = new Uint8Array(sites.length)
  for (let index = 0; index < sites.length; index++) {
    if (!traitsAt(land, index).crop) continue
    if (sites[index] || sprays.some((spray) => isReached(land, spray, sites, index))) {
      reachable[index] = 1
    }
  }
  return reachable
}

function isReached(land: Land, spray: Spray, sites: Uint8Array, tile: number): boolean {
  const { width, height } = land.map
  const { x, y } = pointOf(land.map, tile)
  return spray.visits.some(({ dx, dy }) => {
    const site = { x: x - dx, y: y - dy }
    if (site.x < 0 || site.y < 0 || site.x >= width || site.y >= height) return false
    if (!sites[indexOf(land.map, site)]) return false
    let isLit = !spray.reach.blockedByWalls
    if (!isLit) eachReached(land, spray, site, (index) => (isLit ||= index === tile))
    return isLit
  })
}
