import { rowOf } from '../../base/lookup'
import { effectOf, type Building } from '../../game/buildings'
import { starterGameData } from '../../game/built-in'
import type { Crop } from '../../game/defs'
import { buildingOf, type GameData } from '../../game/game-data'
import { defaultConditions } from '../../model/conditions'
import { plannedFamily, reachOf, standingPlacements, type Problem } from '../../model/problem'
import { landOf } from '../land'
import { objectiveOf } from '../objectives/table'
import { fingerprintFrom, fingerprintOf } from './fingerprint'

/** The crops that release 1 knew. It took any other to be like rice. */
export const release1Crops: readonly string[] = [
  ...['Rice', 'Potato', 'Corn', 'Strawberry', 'Haygrass', 'Cotton', 'Devilstrand', 'Healroot'],
  ...['Psychoid', 'Smokeleaf', 'Hops'],
].map((name) => `Plant_${name}`)

/**
 * How a stored fingerprint, of any release, stands to a problem. That of release 1 left out how
 * buildings light, tend and water, so it may leave this `unsure`: layouts still fit, but no bound holds.
 */
export function compareFingerprint(problem: Problem, stored: string): 'same' | 'unsure' | 'other' {
  const fingerprint = fingerprintOf(problem)
  if (stored === fingerprint) return 'same'
  if (stored !== release1FingerprintOf(problem)) return 'other'
  if (fingerprint !== fingerprintOf(asInRelease1(problem))) return 'other'
  return hasCorrectedEffects(problem) || hasUnrecordedWatering(problem) ? 'unsure' : 'same'
}

/**
 * Whether a standing building may now do something else to the score than it did in release 1.
 * That gave a lit cultivator the wrong light, knew nothing of a nano cultivator's tending, and let
 * only sun lamps spare another. The player's own buildings may have been edited since.
 */
export function hasCorrectedEffects(problem: Problem): boolean {
  const isHarvest = problem.goal.objective === 'harvest'
  if (!isHarvest && plannedFamily(problem).id !== 'lamp') return false
  return standingBuildings(problem).some(
    (building) =>
      (building.id !== 'sun-lamp' && effectOf(building, 'lights') !== undefined) ||
      (isHarvest && effectOf(building, 'tends')?.by === 'nano'),
  )
}

function hasUnrecordedWatering(problem: Problem): boolean {
  return (
    problem.goal.objective === 'harvest' &&
    standingBuildings(problem).some((one) => one.layer === 'player' && effectOf(one, 'waters'))
  )
}

function standingBuildings(problem: Problem): Building[] {
  return standingPlacements(problem).map(({ building }) => buildingOf(problem.gameData, building))
}

/** With only what release 1 could say of it. */
function asInRelease1({ map, gameData, conditions, goal, placements }: Problem): Problem {
  const { objective, quota, radius, shape, model, rounds } = goal
  const { turnaroundDays, underRoof } = conditions
  const legend = map.legend.map(({ terrain, obstacle, crop, light, target, ...tile }) => ({
    ...{ terrain, obstacle, crop, light, target },
    protected: tile.protected,
  }))
  return {
    map: { ...map, legend },
    gameData: gameDataInRelease1(gameData),
    conditions: { ...defaultConditions, turnaroundDays, underRoof },
    goal: { objective, quota, radius, shape, model, rounds },
    placements: placements.map(({ building, x, y, pinned }) => ({ building, x, y, pinned })),
  }
}

function gameDataInRelease1(gameData: GameData): GameData {
  const starter = starterGameData()
  const cropOf = (crop: Crop): Crop => {
    const { id, growDays, harvestYield, marketValue, fertilitySensitivity, fertilityMin } = crop
    const like = rowOf(starter.crops, release1Crops.includes(id) ? id : 'Plant_Rice', 'crop')
    return { ...like, id, growDays, harvestYield, marketValue, fertilitySensitivity, fertilityMin }
  }
  return {
    ...gameData,
    crops: gameData.crops.map(cropOf),
    buildings: [...starter.buildings, ...gameData.buildings],
  }
}

function release1FingerprintOf(problem: Problem): string {
  const { map, gameData, conditions, goal } = problem
  const reachBy = (id: string): unknown => {
    const { shape, radius, blockedByWalls } = reachOf(problem, buildingOf(gameData, id))
    return [id, shape, radius, blockedByWalls]
  }
  const { setsCount } = objectiveOf(goal.objective)
  const setting = JSON.stringify([
    [map.width, map.height, conditions.turnaroundDays],
    [goal.objective, goal.model, goal.model === 'classic' ? goal.rounds : 0],
    goal.quota.map(({ building, count }) => [reachBy(building), setsCount ? 0 : count]),
    standingPlacements(problem)
      .sort((a, b) => a.y - b.y || a.x - b.x)
      .map(({ building, x, y }) => [reachBy(building), x, y]),
  ])
  const entries = landOf(problem).traits.map(({ crop, terrain, ...tile }) =>
    JSON.stringify([
      [tile.buildable, tile.blocksLight, tile.target],
      crop && [terrain.fertility, tile.lighting, crop.growDays, crop.harvestYield],
      crop && [crop.marketValue, crop.fertilitySensitivity, crop.fertilityMin],
      ...(crop && tile.indoors ? ['indoors'] : []),
    ]),
  )
  return fingerprintFrom(map, entries, setting)
}
