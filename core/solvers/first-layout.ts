import type { Placement } from '../model/placement'
import type { Problem } from '../model/problem'
import { evaluatorOf } from '../scoring/incremental/evaluators'
import { checkSolvable } from '../scoring/validity/checks'
import { GreedyConstruction } from './construction/greedy'
import { compileForRun, placementsOf } from './construction/placements'

/** The whole layout that `auto` starts from on a quota; none if `isWanted` turns false meanwhile. */
export function firstLayoutOf(problem: Problem, isWanted: () => boolean): Placement[] | undefined {
  checkSolvable(problem)
  const compiled = compileForRun(problem)
  const evaluator = evaluatorOf(compiled)
  const construction = new GreedyConstruction(evaluator)
  while (!evaluator.isComplete) {
    if (!isWanted()) return undefined
    construction.advance()
  }
  return placementsOf(problem, compiled, evaluator.layout)
}
