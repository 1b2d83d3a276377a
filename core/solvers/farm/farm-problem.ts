import { InputError } from '../../base/input-error'
import type { Placement } from '../../model/placement'
import type { Problem } from '../../model/problem'
import { compiledFarmOf, type CompiledFarm } from '../../scoring/farm/compiled-farm'
import { FarmEvaluator } from '../../scoring/farm/evaluator'
import { scoreFromScratch } from '../../scoring/objectives/table'
import { checkSolvable } from '../../scoring/validity/checks'
import { Random, seedWords } from '../../search/random'
import { noBest, type Chain } from '../../search/search-space'
import { newStatistics } from '../../search/statistics'
import type {
  Assessment,
  ChainContext,
  Incumbent,
  Instance,
  ProblemKind,
  RunTraits,
  Search,
} from '../common/problem-kind'
import type { Settings } from '../common/settings'
import { removeIdle } from './construction'
import { FarmProver, type SitePolicy } from './prover'
import { quickBound } from './quick-bound'
import { FarmSearch } from './search'
import { candidatesCodec, farmStateCodec, newFarmState, type FarmState } from './state'

/** The search's moves between two turns of the prover, on a thread that has the run to itself. */
const MOVES_A_TURN = 40_000
/** HiGHS is slow to start, so the search first has this many turns, or a third of the run. */
const HEAD_START = 8
/** HiGHS is quickest with a good layout to beat, so the search goes first for this many rounds. */
const ROUNDS_BEFORE_SITES = 3

/** About a room of 15 × 15 with lamps and basins. */
const SMALL_ROOM = 30_000
const SIZE_A_STEP = 1 / 50

function sitePolicyOf({ settings, isRepeatable, threads }: ChainContext<number[]>): SitePolicy {
  const thorough = { mostNodes: Infinity, sparedShare: 0 }
  if (settings.solver === 'exact') return { ...thorough, largest: 2_000_000, waterFactor: 1 }
  const small = { ...thorough, largest: SMALL_ROOM, waterFactor: 15 }
  if (!isRepeatable) return { ...small, sparedShare: threads > 1 ? 0.2 : 0.5 }
  const largest = Math.min(SMALL_ROOM, SIZE_A_STEP * (settings.iterations ?? Infinity))
  return { ...small, largest, mostNodes: 200 }
}

/** Choosing how many of each building to have on a budget of watts, and where. */
export const farmProblem: ProblemKind<number[], FarmState> = {
  accepts: ({ goal }) => goal.farm !== undefined,
  check: checkSolvable,
  instantiate: (problem, keepImproving) => new FarmInstance(problem, keepImproving),
  solutionCodec: candidatesCodec,
  stateCodec: farmStateCodec,
}

class FarmInstance implements Instance<number[], FarmState> {
  readonly scoreFactor = 1
  private readonly farm: CompiledFarm
  private evaluator: FarmEvaluator | undefined

  constructor(
    problem: Problem,
    private readonly keepImproving: boolean,
  ) {
    this.farm = compiledFarmOf(problem)
  }

  traitsFor({ solver }: Settings): RunTraits {
    const { farm } = this
    if (solver !== 'auto' && solver !== 'exact') {
      throw new InputError(`The ${solver} solver cannot plan a whole farm. Choose auto or exact.`)
    }
    return {
      seconds: solver === 'exact' ? 60 : Math.min(Math.round(4 + farm.budget / 2000), 30),
      isSingleThreaded: solver === 'exact',
      isExhaustive: false,
      bound: quickBound(farm),
    }
  }

  search(context: ChainContext<number[]>, saved?: FarmState): Search<number[], FarmState> {
    const { farm } = this
    const { statistics, thread } = context
    const state = saved ?? newFarmState()
    const search = new FarmSearch(farm, context, state.search)
    const policy = sitePolicyOf(context)
    const movesATurn = context.threads > 1 ? MOVES_A_TURN / 5 : MOVES_A_TURN
    const prover = thread === 0 ? new FarmProver(farm, context, policy, state.prover) : undefined

    async function prove(by: FarmProver): Promise<undefined> {
      const isDone = await (by.isCounting ? by.count() : by.trySites())
      if (isDone) state.proverTurnAt = statistics.moves + movesATurn
      return undefined
    }

    return {
      state,
      quickSolution: () => this.quickSolution(),
      stepper: {
        step: (budget) => {
          if (!state.isConstructed) {
            this.start(search)
            statistics.layouts++
            state.isConstructed = true
            return undefined
          }
          prover?.closeIfMet()
          const maySolve = prover?.canTrySites && state.search.rounds > ROUNDS_BEFORE_SITES
          const headStart = Math.min(HEAD_START * movesATurn, budget.horizon / 3)
          const isProversTurn = statistics.moves >= (state.proverTurnAt || headStart)
          if (prover && isProversTurn && (prover.isCounting || maySolve)) return prove(prover)
          return search.step(budget)
        },
      },
    }
  }

  quickSolution(): Incumbent<number[]> {
    const chain: Chain<number[]> = {
      random: new Random(seedWords(0)),
      statistics: newStatistics(),
      best: noBest(),
    }
    this.start(new FarmSearch(this.farm, chain, newFarmState().search))
    return { solution: chain.best.solution ?? [], score: chain.best.score }
  }

  placementsOf(solution: number[]): Placement[] {
    const evaluator = (this.evaluator ??= new FarmEvaluator(this.farm))
    evaluator.assign(solution)
    removeIdle(evaluator)
    return this.farm.placementsOf(evaluator.snapshot())
  }

  assess(solution: number[]): Assessment {
    const placements = this.placementsOf(solution)
    return {
      score: scoreFromScratch({ ...this.farm.problem, placements }),
      idle: 0,
    }
  }

  private start(search: FarmSearch): void {
    if (this.keepImproving) search.adopt(this.farm.givenLayout())
    search.construct()
  }
}
