// Flat-rate sprinklers, as in Vanilla Furniture Expanded.
import { stableJson } from '../base/hashing'
import { InputError } from '../base/input-error'
import { effectOf, type Building, type Spray } from '../game/buildings'
import type { Traits } from '../model/traits'

/** It skips trees, and tiles with any building on them but the planters that it knows. */
export function spraysTile({ planters }: Spray, traits: Traits): boolean {
  const { crop, terrain, obstacle, hasConduit } = traits
  const isInOtherPlanter = terrain.look === 'basin' && !planters.includes(terrain.id)
  return !crop?.isTree && !obstacle && !hasConduit && !isInOtherPlanter
}

/** The most that any of some sprays gives a tile. */
export function sprayGrowthOn(traits: Traits, sprays: readonly (Spray | undefined)[]): number {
  const growths = sprays.map((one) => (one && spraysTile(one, traits) ? one.growthPerDay : 0))
  return Math.max(0, ...growths)
}

/** The sprays of some buildings, weakest first. */
export function spraysOf(buildings: readonly Building[]): Spray[] {
  return buildings
    .flatMap((building) => effectOf(building, 'sprays') ?? [])
    .sort((a, b) => a.growthPerDay - b.growthPerDay)
}

/** A search can tell only whether a tile is sprayed, and not by which. */
export function checkSpraysAlike(buildings: readonly Building[]): void {
  const kinds = new Set(spraysOf(buildings).map(({ reach, ...figures }) => stableJson(figures)))
  if (kinds.size <= 1) return
  throw new InputError('Flat-rate sprinklers of different strengths are planned one at a time.')
}
