import { hashOf, mixed, stableJson } from '../../base/hashing'
import { rowOf } from '../../base/lookup'
import type { Building } from '../../game/buildings'
import { buildingOf, figuresOf } from '../../game/game-data'
import { growthModelVersion } from '../../game/growth'
import { scoredConditions } from '../../model/conditions'
import type { FarmMap } from '../../model/farm-map'
import { cropOf } from '../../model/planters'
import { standingPlacements, type Problem } from '../../model/problem'
import type { Traits } from '../../model/traits'
import { landOf } from '../land'
import { objectiveOf } from '../objectives/table'
import { spraysOf, spraysTile } from '../sprays'

/**
 * Equal for two problems that are the same, wherever their movable buildings stand. A proof or a
 * checkpoint holds only while this is unchanged. It takes in every field but those that are named
 * here as changing no score, so a new one counts without anyone having to remember it.
 */
export function fingerprintOf(problem: Problem): string {
  const { map, gameData, conditions, goal, placements, ...rest } = problem
  const { setsCount } = objectiveOf(goal.objective)
  const lines = goal.farm ? [] : goal.quota
  const quota = lines.map((line) => (setsCount ? line.building : line))
  const farm = goal.farm && {
    ...goal.farm,
    use: [...goal.farm.use].sort(),
    crop: figuresOf(rowOf(gameData.crops, goal.farm.crop, 'crop')),
  }
  const standing = standingPlacements(problem)
    .sort((a, b) => a.y - b.y || a.x - b.x)
    .map(({ pinned, inGame, ...placement }) => {
      const crop = cropOf(gameData, placement)
      // Unknown lamps are assumed over a planter only if the game has it.
      return crop ? { ...placement, crop: figuresOf(crop), inGame: inGame === true } : placement
    })
  const named = [...lines, ...standing].map(({ building }) => building)
  const ids = new Set([...(farm?.use ?? []), ...named])
  const setting = stableJson({
    ...rest,
    conditions: scoredConditions(conditions),
    growthModelVersion,
    size: [map.width, map.height],
    goal: { ...goal, quota, farm, rounds: goal.model === 'classic' ? goal.rounds : undefined },
    standing,
    buildings: [...ids].map((id) => workingFigures(buildingOf(gameData, id))),
  })
  const sprays = spraysOf([...ids].map((id) => buildingOf(gameData, id)))
  const entries = landOf(problem).traits.map(
    (traits) =>
      stableJson(tileFigures(traits)) + sprays.map((one) => spraysTile(one, traits)).join(),
  )
  return fingerprintFrom(map, entries, setting)
}

function workingFigures(building: Building): object {
  const { defName, cost, hasOtherParts, marketValue, ...figures } = figuresOf(building)
  return figures
}

/** All that an obstacle or a mark of protection does is in the other traits, or in what is sprayed. */
function tileFigures({
  terrain,
  crop,
  obstacle,
  protected: _,
  hasConduit,
  ...traits
}: Traits): object {
  if (!crop) return traits
  const { look, ...soil } = figuresOf(terrain)
  return { ...traits, soil, crop: figuresOf(crop) }
}

/** From a text for each entry of a map's legend, whose order is ignored, and one for the rest. */
export function fingerprintFrom(map: FarmMap, entries: readonly string[], rest: string): string {
  const entryHashes = entries.map(hashOf)
  let tiles = 0
  for (let index = 0; index < map.tiles.length; index++) {
    tiles = mixed(tiles, entryHashes[map.tiles[index]])
  }
  return [tiles, hashOf(rest)].map((hash) => (hash >>> 0).toString(16).padStart(8, '0')).join('')
}
