import type { Crop } from './defs'

// These are in the game's code and not in its defs, so no layer of figures holds them.

/** Nothing is built within this many tiles of a map's edge, but in orbit and on a pocket map. */
export const noBuildEdgeWidth = 10
/** No zone is drawn within this many, on any map. */
export const noZoneEdgeWidth = 5
/** A building draws power from a transmitter up to this many tiles away, each way. */
export const wireReach = 6
/** The most that polluted ground has. */
export const pollutedFertility = 0.5

export function suitsPollution({ pollution }: Crop, isPolluted = false): boolean {
  return pollution === 'Any' || isPolluted === (pollution === 'PollutedOnly')
}

export function canGrowIn(crop: Crop, fertility: number): boolean {
  if (crop.completelyIgnoreFertility) return true
  return fertility >= crop.fertilityMin && (fertility > 0 || crop.fertilitySensitivity < 1)
}
