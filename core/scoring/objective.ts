import type { Family } from '../model/buildings'
import type { Survey } from './survey'
import type { Terms } from './terms'

export interface Objective {
  readonly id: string
  /** The goal in a player's words. */
  label(family: Family): string
  explanation(family: Family): string
  /** What the score counts, to follow the number. */
  unit(family: Family): string
  readonly best: 'highest' | 'lowest'
  /** Shown to players; 0 where every score is a whole number. */
  readonly decimals: number
  /** It rewards overlap, which does nothing for a lamp or a cultivator. */
  readonly sprinklersOnly: boolean
  /** It finds how many buildings to place, so the stock's count is not used. */
  readonly setsCount?: boolean
  /** Worked out plainly. It is the definition, and the twin of `terms`. */
  score(survey: Survey): number
  terms(survey: Survey): Terms
  /** Why it cannot score this plan at all. */
  refusal?(survey: Survey): string | undefined
  /** Why this layout is not yet an answer, whatever its score. */
  shortfall?(survey: Survey): string | undefined
}
