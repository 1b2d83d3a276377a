import { buildingOf } from '../model/catalog'
import { reachOf, standingPlacements, type Problem } from '../model/problem'
import { landOf } from './land'
import { objectiveOf } from './objectives'

/**
 * Equal for two problems that pose the same problem, wherever their movable buildings stand. A proof
 * or a checkpoint holds only while this is unchanged. It ignores names and the legend's order.
 */
export function fingerprintOf(problem: Problem): string {
  const { map, catalog, goal } = problem
  const effectOf = (id: string): unknown => {
    const { shape, radius, blockedByWalls } = reachOf(problem, buildingOf(catalog, id))
    return [id, shape, radius, blockedByWalls]
  }
  const { setsCount } = objectiveOf(goal.objective)
  const setting = JSON.stringify([
    [map.width, map.height, catalog.turnaroundDays],
    [goal.objective, goal.model, goal.model === 'classic' ? goal.rounds : 0],
    goal.stock.map(({ building, count }) => [effectOf(building), setsCount ? 0 : count]),
    standingPlacements(problem)
      .sort((a, b) => a.y - b.y || a.x - b.x)
      .map(({ building, x, y }) => [effectOf(building), x, y]),
  ])
  const tileHashes = landOf(map, catalog).traits.map(({ crop, terrain, ...tile }) =>
    hashOf(
      JSON.stringify([
        [tile.buildable, tile.blocksLight, tile.target],
        crop && [terrain.fertility, tile.lighting, crop.growingDays, crop.yield],
        crop && [crop.marketValue, crop.sensitivity, crop.leastFertility],
        ...(crop && tile.indoors ? ['indoors'] : []),
      ]),
    ),
  )
  let tiles = 0
  for (let index = 0; index < map.tiles.length; index++) {
    tiles = mixed(tiles, tileHashes[map.tiles[index]])
  }
  return [tiles, hashOf(setting)].map((hash) => (hash >>> 0).toString(16).padStart(8, '0')).join('')
}

function mixed(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1)
  return (product ^ (product >>> 15)) + 1
}

export function hashOf(text: string): number {
  let hash = 0
  for (let at = 0; at < text.length; at++) hash = mixed(hash, text.charCodeAt(at))
  return hash
}
