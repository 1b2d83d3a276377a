import type { Family } from '../../game/buildings'
import type { Crop } from '../../game/defs'
import type { Evaluation } from '../evaluation'
import type { Terms } from '../terms'

export interface Objective {
  readonly id: string
  /** The goal in a player's words. */
  label(family: Family): string
  explanation(family: Family): string
  /** What the score counts, to follow the number. */
  unit(family: Family): string
  /** The same after the number 1, where that differs. */
  unitOfOne?(family: Family): string
  readonly best: 'highest' | 'lowest'
  /** Shown to players; 0 where every score is a whole number. */
  readonly decimals: number
  /** The one family that it suits, if not all. Overlap, say, does nothing for a lamp. */
  readonly family?: Family['id']
  /** It finds how many buildings to place, so the quota's count is not used. */
  readonly setsCount?: boolean
  /** For one that sets the count: the objective that tells the same story of a given count. */
  readonly forCount?: Objective
  /** For one that adds up the harvest: what one item of a crop counts for. */
  readonly itemValue?: (crop: Crop) => number
  /** Worked out plainly. It is the definition, and the twin of `terms`. */
  score(evaluation: Evaluation): number
  terms(evaluation: Evaluation): Terms
  /** Why it cannot score this problem at all. */
  refusal?(evaluation: Evaluation): string | undefined
  /** How many crops the layout must still serve to be an answer, whatever its score. */
  shortfall?(evaluation: Evaluation): number
}
