import type { Lighting } from './tile'

/** What holds for a whole farm, and is neither on its map nor among the game's figures. */
export interface Conditions {
  /** From ripe to sown again. */
  readonly turnaroundDays: number
  /** The light on roofed tiles, before the lamps that Furrow knows of. */
  readonly underRoof: Lighting
}

export const defaultConditions: Conditions = { turnaroundDays: 0.25, underRoof: 'daylight' }
