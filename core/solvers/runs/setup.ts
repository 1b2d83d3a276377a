import { checkBuildingCount } from '../../base/limits'
import type { Problem } from '../../model/problem'
import type { SolverSettings } from '../../model/project'
import { checkSolvable } from '../../scoring/checks'
import { fingerprintOf } from '../../scoring/fingerprint'
import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'
import { countingBound } from '../bounds/counting'
import { compileForRun } from '../construction/placements'
import type { RunRequest } from '../run'
import { activeSettings, checkSettings } from '../settings'
import { numberIn, type Solver } from '../solver'
import { solverOf } from '../solvers'
import type { Brief } from './chain'
import { parseCheckpoint, type Checkpoint } from './checkpoint'

/** Each thread has its own copy of the map. This many tiles in all stay well under a gigabyte. */
const MOST_TILES = 4_000_000

/** A request that has been checked, with all that it left open decided. */
export interface Setup {
  readonly problem: Problem
  readonly compiled: CompiledProblem
  readonly fingerprint: string
  readonly solver: Solver
  /** Those given that act on the solver, and the solver, seed and threads that were chosen. */
  readonly settings: SolverSettings
  readonly keepImproving: boolean
  /** Infinite where there is no limit. */
  readonly seconds: number
  readonly iterations: number
  /** Threads then keep their finds to themselves, since when those arrive is a matter of luck. */
  readonly isRepeatable: boolean
  readonly briefs: readonly Brief[]
  readonly resumed: Checkpoint | undefined
}

export function setUp(request: RunRequest, cores: number): Setup {
  const { problem } = request
  checkSolvable(problem)
  const fingerprint = fingerprintOf(problem)
  const resumed =
    request.checkpoint === undefined ? undefined : parseCheckpoint(request.checkpoint, problem)
  const { settings: given, keepImproving = false } = resumed ?? request
  checkSettings(given)
  const compiled = compileForRun(problem)
  if (compiled.form === 'cover') checkBuildingCount(-countingBound(compiled))

  const usualThreads = Math.min(cores, Math.floor(MOST_TILES / problem.map.tiles.length), 64)
  const active = activeSettings({
    seed: Math.floor(Math.random() * 1e6),
    threads: usualThreads,
    ...given,
  })
  const solver = solverOf(String(active.solver))
  const iterations = numberIn(active, 'iterations')
  const threads = solver.isSingleThreaded?.(active)
    ? 1
    : Math.min(numberIn(active, 'threads', 1), iterations)
  const seconds = numberIn(
    active,
    'time',
    iterations < Infinity ? Infinity : solver.seconds(compiled),
  )
  const isRepeatable = iterations < Infinity || seconds === Infinity
  const isRecorded = (id: string): boolean =>
    id in given || ['solver', 'seed', 'threads'].includes(id)
  const settings = Object.fromEntries(Object.entries(active).filter(([id]) => isRecorded(id)))
  const briefs = Array.from({ length: threads }, (_, thread) => {
    const memories = resumed?.chains[thread] ?? {}
    return { problem, settings: active, keepImproving, thread, threads, isRepeatable, memories }
  })
  return {
    problem,
    compiled,
    fingerprint,
    solver,
    settings,
    keepImproving,
    seconds,
    iterations,
    isRepeatable,
    briefs,
    resumed,
  }
}
