import { checkBuildingCount } from '../base/limits'
import type { Placement } from '../model/placement'
import type { Problem } from '../model/problem'
import { evaluate } from '../scoring/evaluation'
import type { CompiledProblem } from '../scoring/incremental/compiled-problem'
import type { IncrementalEvaluator, Layout } from '../scoring/incremental/evaluator'
import { evaluatorOf, scoreFactor } from '../scoring/incremental/evaluators'
import { objectiveOf } from '../scoring/objectives/table'
import { checkSolvable } from '../scoring/validity/checks'
import { keepIfBest } from '../search/search-space'
import { countingBound } from './bounds/counting'
import type {
  Assessment,
  ChainContext,
  Incumbent,
  Instance,
  ProblemKind,
  RunTraits,
  Search,
} from './common/problem-kind'
import type { Settings } from './common/settings'
import { compileForRun, placeGiven, placementsOf } from './construction/placements'
import { completeQuickly } from './construction/quick'
import { removeIdle } from './construction/sites'
import { layoutCodec, solverStateCodec, type SolverState } from './solver-state'
import { solverOf } from './solvers'

/** Placing so many one-tile buildings of one family, or as few of them as will do. */
export const quotaProblem: ProblemKind<Layout, SolverState> = {
  accepts: () => true,
  check: checkSolvable,
  instantiate: (problem, keepImproving) => new QuotaInstance(problem, keepImproving),
  solutionCodec: layoutCodec,
  stateCodec: solverStateCodec,
}

class QuotaInstance implements Instance<Layout, SolverState> {
  readonly scoreFactor: number
  readonly overestimate: number
  private readonly compiled: CompiledProblem

  constructor(
    private readonly problem: Problem,
    private readonly keepImproving: boolean,
  ) {
    this.compiled = compileForRun(problem)
    this.scoreFactor = scoreFactor(this.compiled)
    this.overestimate = this.compiled.overestimate
  }

  traitsFor(settings: Settings): RunTraits {
    const { compiled } = this
    const solver = solverOf(settings.solver)
    const bound = countingBound(compiled)
    if (compiled.form === 'cover') checkBuildingCount(-bound)
    return {
      seconds: solver.seconds(compiled),
      isSingleThreaded: solver.isSingleThreaded?.(settings) ?? false,
      isExhaustive: solver.isExhaustive?.(settings) ?? false,
      bound: solver.proves ? bound : Infinity,
    }
  }

  search(
    context: ChainContext<Layout>,
    saved: SolverState | undefined,
  ): Search<Layout, SolverState> {
    const { compiled } = this
    const evaluator = saved ? evaluatorOf(compiled, saved.layout) : this.startingLayout()
    const job = { ...context, compiled, evaluator }
    const state = { isConstructed: false, ...saved, layout: evaluator.layout }
    if (!saved && evaluator.isComplete) keepIfBest(job, evaluator)
    return {
      state,
      stepper: solverOf(context.settings.solver).stepper(job, state),
      quickSolution: () => completed(evaluatorOf(compiled, evaluator.layout)),
    }
  }

  quickSolution(): Incumbent<Layout> {
    return completed(this.startingLayout())
  }

  placementsOf(layout: Layout): Placement[] {
    return placementsOf(this.problem, this.compiled, layout)
  }

  assess(layout: Layout): Assessment {
    const objective = objectiveOf(this.problem.goal.objective)
    const evaluation = evaluate({ ...this.problem, placements: this.placementsOf(layout) })
    return {
      score: objective.score(evaluation),
      idle: removeIdle(evaluatorOf(this.compiled, layout)),
    }
  }

  private startingLayout(): IncrementalEvaluator {
    const evaluator = evaluatorOf(this.compiled)
    if (this.keepImproving) placeGiven(evaluator, this.problem)
    return evaluator
  }
}

function completed(evaluator: IncrementalEvaluator): Incumbent<Layout> {
  completeQuickly(evaluator)
  return { solution: evaluator.layout, score: evaluator.score }
}
