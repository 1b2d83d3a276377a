import type { Size } from '../base/geometry'

/**
 * Where figures came from. Each layer lies over those before it: a guess at something unknown,
 * Furrow's own figures, the installed game and its mods, and what the player typed.
 */
export const layers = ['assumed', 'built-in', 'installed', 'player'] as const
export type Layer = (typeof layers)[number]

/** One kind of thing, with the figures that all of its kind share. */
export interface Def {
  /** The game's defName, but for a building, which has a name for the command line. */
  readonly id: string
  readonly label: string
  /** That of every figure that the player has not corrected. */
  readonly layer: Layer
  /** In the installed layer, the name of the mod or expansion that defines it. */
  readonly mod?: string
  /** For each figure that the player has corrected, the value that it had. */
  readonly replaced?: Readonly<Record<string, unknown>>
}

export const terrainLooks = [
  'soil',
  'sand',
  'stone',
  'ice',
  'mud',
  'water',
  'floor',
  'bridge',
  'basin',
] as const

export interface Terrain extends Def {
  readonly look: (typeof terrainLooks)[number]
  readonly fertility: number
  readonly buildable: boolean
  /** It has the game's `Light` affordance but not `Medium`, so it bears no basin. */
  readonly lightOnly?: boolean
  /** For a planter, the tag of the crops that it takes, if not `Hydroponic`. */
  readonly sowTag?: string
}

export const obstacleLooks = ['wall', 'door', 'rock', 'building', 'fog'] as const

/** Anything on a tile that Furrow does not plan: a wall, rock, a workbench, fog. */
export interface Obstacle extends Def {
  readonly look: (typeof obstacleLooks)[number]
  /** Facing north. */
  readonly size: Size
  readonly blocksBuilding: boolean
  readonly blocksLight: boolean
  /** A conduit, battery, generator or switch. */
  readonly transmitsPower?: boolean
}

export const pollutionRules = ['CleanOnly', 'PollutedOnly', 'Any'] as const

/** A sowable plant. Its figures have the names of the game's own fields. */
export interface Crop extends Def {
  /** Where it can be sown, such as `Ground` and `Hydroponic`. */
  readonly sowTags: readonly string[]
  readonly growDays: number
  /** Items a harvest. */
  readonly harvestYield: number
  /** The growth that it regrows from after a harvest; 0 if it is sown again. */
  readonly harvestAfterGrowth: number
  /** Silver an item. */
  readonly marketValue: number
  /** An item's, to a colonist: 0 for hay and drugs. */
  readonly nutrition: number
  readonly fertilityMin: number
  /** How much fertility matters, from 0 to 1. */
  readonly fertilitySensitivity: number
  readonly growMinGlow: number
  readonly growOptimalGlow: number
  readonly minGrowthTemperature: number
  readonly minOptimalGrowthTemperature: number
  readonly maxOptimalGrowthTemperature: number
  readonly maxGrowthTemperature: number
  /** No other plant is sown beside it, as with trees. */
  readonly blockAdjacentSow: boolean
  /** Frost kills it. */
  readonly dieIfLeafless: boolean
  readonly diesToLight: boolean
  readonly completelyIgnoreFertility: boolean
  readonly harvestYieldAffectedByDifficulty: boolean
  readonly pollution: (typeof pollutionRules)[number]
  /** A flat-rate sprinkler skips it. */
  readonly isTree?: boolean
}

/** What buildings are made of. Its label is in lower case, since it follows a number. */
export interface Material extends Def {
  /** Absent for what is not counted in pieces, such as steel. */
  readonly pluralLabel?: string
  readonly marketValue: number
}
