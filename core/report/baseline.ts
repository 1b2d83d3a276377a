import type { FarmMap } from '../model/farm-map'
import type { Placement } from '../model/placement'
import { isMovable, isOfPlannedFamily, type Problem } from '../model/problem'
import type { Colony } from '../model/project'
import { evaluate, type Evaluation } from '../scoring/evaluation'
import { objectiveOf } from '../scoring/objectives/table'
import { changesFrom, sitesOf } from './changes'

/** The farm without its new buildings, against which every gain and every gap is measured. */
export interface Baseline {
  readonly evaluation: Evaluation
  readonly score: number
}

/** While a building is dragged or a run goes on, the layout changes but its baseline does not. */
const latest = new WeakMap<FarmMap, Baseline>()

/** `own` is the problem's evaluation, which also serves where the problem has no new building. */
export function baselineOf(problem: Problem, colony?: Colony, own?: Evaluation): Baseline {
  const bare = { ...problem, placements: baselinePlacements(problem, colony) }
  const known = latest.get(problem.map)
  if (known && isSameProblem(known.evaluation.problem, bare)) return known
  const evaluation = own && isSameProblem(problem, bare) ? own : evaluate(bare)
  const baseline = { evaluation, score: objectiveOf(problem.goal.objective).score(evaluation) }
  latest.set(problem.map, baseline)
  return baseline
}

/** Exactly 0 where the two scores differ only by rounding. */
export function gainOver(baseline: Baseline, score: number): number {
  const gain = score - baseline.score
  return Math.abs(gain) > 1e-9 * Math.max(Math.abs(score), 1) ? gain : 0
}

/** The colony's own buildings count where they stand today, so moving one earns only the change. */
function baselinePlacements(problem: Problem, colony: Colony | undefined): Placement[] {
  const staying = problem.placements.filter((one) => !isMovable(problem, one))
  if (objectiveOf(problem.goal.objective).setsCount) return staying
  const changes = changesFrom(colony, problem.placements)
  const { move, takeDown } = changes
  const fresh = new Set(sitesOf(changes))
  return [
    ...problem.placements.filter((one) => !(fresh.has(one) && isMovable(problem, one))),
    ...move.filter(({ to }) => isMovable(problem, to)).map(({ from }) => from),
    ...takeDown.filter((one) => isOfPlannedFamily(problem, one)),
  ]
}

function isSameProblem(first: Problem, second: Problem): boolean {
  const partsOf = ({ placements, ...parts }: Problem): unknown[] => [
    ...Object.values(parts),
    JSON.stringify(placements),
  ]
  const others = partsOf(second)
  return partsOf(first).every((part, index) => part === others[index])
}
