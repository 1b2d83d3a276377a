import type { Acceptance } from './acceptance'
import type { Random } from './random'
import { stepsOf, type Statistics } from './statistics'

/** Something with a state and a score. Higher is always better. */
export interface Scored<Solution> {
  readonly score: number
  snapshot(): Solution
}

export interface SweepParameters {
  readonly temperature: number
  readonly moveSize: number
  readonly acceptance: Acceptance
}

/** All that the engine knows of what it searches. */
export interface SearchSpace<Solution> extends Scored<Solution> {
  /** Thinks of a move of about this size, and says what it would add to the score. */
  propose(random: Random, size: number): number
  /** Makes the move last proposed. */
  accept(): void
  /** Makes the moves of a whole `sweep` by faster means of its own, if it can. Says whether it did. */
  sweep?(chain: Chain<Solution>, parameters: SweepParameters, moves: number): boolean
}

export interface Best<Solution> {
  solution: Solution | undefined
  score: number
  /** When it was found. */
  step: number
  /** No state scores higher. */
  bound: number
}

/** What every part of one chain shares. */
export interface Chain<Solution> {
  readonly random: Random
  readonly statistics: Statistics
  readonly best: Best<Solution>
}

export function noBest<Solution>(): Best<Solution> {
  return { solution: undefined, score: -Infinity, step: 0, bound: Infinity }
}

export function keepIfBest<Solution>(
  { best, statistics }: Chain<Solution>,
  found: Scored<Solution>,
): void {
  if (found.score <= best.score) return
  best.solution = found.snapshot()
  best.score = found.score
  best.step = stepsOf(statistics)
}

/** Whether a score is as high as a threshold, but for the rounding of long sums. */
export function reaches(score: number, threshold: number): boolean {
  return score >= threshold - 1e-9 * Math.max(1, Math.abs(threshold))
}
