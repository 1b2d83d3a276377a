import type { Point } from '../base/geometry'
import type { Family } from '../game/buildings'
import type { Placement } from '../model/placement'
import { isMovable, plannedFamily, type Problem } from '../model/problem'
import type { Colony } from '../model/project'
import type { Evaluation } from '../scoring/evaluation'
import type { Objective } from '../scoring/objectives/objective'
import { objectiveOf } from '../scoring/objectives/table'
import { reachableCrops } from '../scoring/reachable'
import { baselineOf, gainOver, type Baseline } from './baseline'
import { changesFrom, type Changes } from './changes'
import { wateringFigures, type WateringFigures } from './figures'
import type { Proof } from './verdict'

/** What is known of a layout besides its evaluation. */
export interface Context {
  readonly colony?: Colony
  readonly proof?: Proof
  /** How many of its buildings a run found to add nothing. */
  readonly idle?: number
  /** The design's, where it has power lines. */
  readonly conduits?: readonly Point[]
}

/** The numbers that every row and warning of a report is made from, each worked out once. */
export interface Facts extends Context {
  readonly evaluation: Evaluation
  readonly problem: Problem
  readonly objective: Objective
  readonly family: Family
  /** Why the goal cannot score this map. The score and the gain then mean nothing. */
  readonly refusal: string | undefined
  readonly score: number
  readonly baseline: Baseline
  /** The score less the baseline's. */
  readonly gain: number
  /** The buildings that a run places, or would replace. */
  readonly movable: readonly Placement[]
  /** Those of them that the colony has nowhere. */
  readonly added: readonly Placement[]
  readonly changes: Changes
  readonly waterings: WateringFigures
  /** Crops that must still be served for the layout to be an answer. */
  readonly shortfall: number
}

export function factsOf(evaluation: Evaluation, context: Context): Facts {
  const { problem } = evaluation
  const objective = objectiveOf(problem.goal.objective)
  const baseline = baselineOf(problem, context.colony, evaluation)
  const score = baseline.evaluation === evaluation ? baseline.score : objective.score(evaluation)
  const changes = changesFrom(context.colony, problem.placements)
  return {
    ...{ ...context, evaluation, problem, objective, score, baseline, changes },
    family: plannedFamily(problem),
    refusal: objective.refusal?.(evaluation),
    gain: gainOver(baseline, score),
    movable: problem.placements.filter((one) => isMovable(problem, one)),
    added: changes.build.filter((one) => isMovable(problem, one)),
    waterings: wateringFigures(evaluation),
    shortfall: objective.shortfall?.(evaluation) ?? 0,
  }
}

const reachableByBaseline = new WeakMap<Baseline, Uint8Array>()

/** 1 for each crop that the goal's buildings could reach, which moving them does not change. */
export function reachableIn({ evaluation, problem, objective, baseline }: Facts): Uint8Array {
  // The crops of a whole farm move with its basins.
  const known = problem.goal.farm ? undefined : reachableByBaseline.get(baseline)
  const reachable =
    known ?? reachableCrops(evaluation, problem, objective.setsCount ? 1 : undefined)
  reachableByBaseline.set(baseline, reachable)
  return reachable
}
