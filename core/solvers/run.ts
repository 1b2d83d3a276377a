import type { Placement } from '../model/placement'
import type { Problem } from '../model/problem'
import type { RunRecord, SolverSettings } from '../model/project'

/** Everything here is plain data, since it crosses between threads and processes. */
export interface RunRequest {
  readonly problem: Problem
  readonly settings: SolverSettings
  /** Start from the problem's movable buildings, topped up or cut down to the quota. */
  readonly keepImproving?: boolean
  /** The text of a checkpoint to go on from, with the settings that it holds. */
  readonly checkpoint?: string
}

export interface ThreadProgress {
  /** In a few words, such as "annealing", "bounding" or "done". */
  readonly state: string
  readonly evaluationsPerSecond: number
}

export interface RunProgress {
  readonly paused: boolean
  readonly steps: number
  /** From 0 to 1; null where the run has no budget to measure it by. */
  readonly fraction: number | null
  readonly seconds: number
  readonly secondsLeft: number | null
  readonly temperature: number | null
  readonly currentScore: number | null
  /** Null until there is a first whole layout. */
  readonly bestScore: number | null
  readonly bound: number | null
  /** Shares of the moves since the last report. */
  readonly acceptRate: number | null
  readonly improveRate: number | null
  /** By kind, such as layouts and moves. */
  readonly evaluations: Readonly<Record<string, number>>
  readonly threads: readonly ThreadProgress[]
  /** The whole best layout, standing buildings included, when it changed since the last report. */
  readonly placements?: readonly Placement[]
}

export interface RunResult {
  /** The whole layout, standing buildings included. */
  readonly placements: readonly Placement[]
  readonly record: RunRecord
  /** A sentence for the player, if the search and the plain scorer disagree. Nothing is claimed then. */
  readonly mismatch?: string
  /** How many of the new buildings could go, one after another, with no loss of score. */
  readonly idle: number
}

export interface Run {
  /** Rejects with an `InputError` for a refusal. A stopped run gives its best layout. */
  readonly result: Promise<RunResult>
  pause(): void
  resume(): void
  stop(): void
  /** The text of a checkpoint, taken while running or paused. */
  checkpoint(): Promise<string>
}
