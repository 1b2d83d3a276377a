import type { Random } from './random'
import { stepsOf, type Tally } from './tally'

/** Something with a state and a score. Higher is always better. */
export interface Scored<State> {
  readonly score: number
  snapshot(): State
}

/** All that the engine knows of what it searches. */
export interface SearchSpace<State> extends Scored<State> {
  /** Thinks of a move of about this size, and says what it would add to the score. */
  propose(random: Random, size: number): number
  /** Makes the move last proposed. */
  accept(): void
}

export interface Best<State> {
  state: State | undefined
  score: number
  /** When it was found. */
  step: number
  /** No state scores higher. */
  bound: number
}

/** What every part of one chain shares. */
export interface Chain<State> {
  readonly random: Random
  readonly tally: Tally
  readonly best: Best<State>
}

export function noBest<State>(): Best<State> {
  return { state: undefined, score: -Infinity, step: 0, bound: Infinity }
}

export function keepIfBest<State>({ best, tally }: Chain<State>, found: Scored<State>): void {
  if (found.score <= best.score) return
  best.state = found.snapshot()
  best.score = found.score
  best.step = stepsOf(tally)
}

/** Whether a score is as high as a mark, but for the rounding of long sums. */
export function reaches(score: number, mark: number): boolean {
  return score >= mark - 1e-9 * Math.max(1, Math.abs(mark))
}
