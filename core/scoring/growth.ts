import type { Crop } from '../game/defs'
import type { Lighting } from '../model/tile'

/** Raise it with any change here that alters a score, so that older proofs are withdrawn. */
export const growthModelVersion = 1

/** Plants rest for the other 45% of the day, though a sprinkler works on through it. */
const WAKING_SHARE = 0.55

/** The share of a day in which a plant is lit. */
export const litShares: Record<Lighting, number> = { dark: 0, daylight: WAKING_SHARE, constant: 1 }

export function harvestsPerDay(
  crop: Crop,
  fertility: number,
  litShare: number,
  boost: number,
  turnaroundDays: number,
): number {
  if (fertility < crop.fertilityMin) return 0
  const soil = fertility * crop.fertilitySensitivity + 1 - crop.fertilitySensitivity
  const growth = (soil * (Math.min(litShare, WAKING_SHARE) + boost * litShare)) / crop.growDays
  return growth / (1 + growth * turnaroundDays)
}
