import type { Problem } from '../../model/problem'
import type { SolverSettings } from '../../model/project'
import { compareFingerprint } from '../../scoring/validity/release-1-fingerprint'
import type { Instance, ProblemKind, RunTraits } from '../common/problem-kind'
import type { RunRequest } from '../run'
import { activeSettings, checkSettings, withDefaults } from '../settings'
import { kindOf, type WorkerConfig } from './chain'
import { parseCheckpoint, withLayoutsOnly, type Checkpoint } from './checkpoint'

/** Each thread has its own copy of the map. This many tiles in all stay well under a gigabyte. */
const MOST_TILES = 4_000_000

/** A request that has been checked, with all that it left open decided. */
export interface Setup {
  readonly problem: Problem
  readonly kind: ProblemKind
  readonly instance: Instance
  readonly traits: RunTraits
  /** Those given that act on the solver, and the solver, seed and threads that were chosen. */
  readonly recordedSettings: SolverSettings
  readonly keepImproving: boolean
  /** Infinite where there is no limit. */
  readonly seconds: number
  readonly iterations: number
  /** Threads then keep their incumbents to themselves, since when those arrive is a matter of luck. */
  readonly isRepeatable: boolean
  readonly workers: readonly WorkerConfig[]
  readonly resumed: Checkpoint | undefined
}

export function setUp({ problem, checkpoint, ...request }: RunRequest, cores: number): Setup {
  const kind = kindOf(problem)
  kind.check(problem)
  const saved = checkpoint === undefined ? undefined : parseCheckpoint(checkpoint, kind, problem)
  const { settings: given, keepImproving = false } = saved ?? request
  checkSettings(given)
  const recordedSettings = activeSettings({
    solver: withDefaults(given).solver,
    seed: Math.floor(Math.random() * 1e6),
    threads: Math.min(cores, Math.floor(MOST_TILES / problem.map.tiles.length), 64),
    ...given,
  })
  const settings = withDefaults(recordedSettings)
  const instance = kind.instantiate(problem, keepImproving)
  const traits = instance.traitsFor(settings)
  const isUnsure = saved && compareFingerprint(problem, saved.fingerprint) === 'unsure'
  const resumed = isUnsure ? withLayoutsOnly(saved, instance) : saved

  const { iterations = Infinity } = settings
  const threads = traits.isSingleThreaded ? 1 : Math.min(settings.threads ?? 1, iterations)
  const seconds = settings.time ?? (iterations < Infinity ? Infinity : traits.seconds)
  const isRepeatable = iterations < Infinity || seconds === Infinity
  const common = { problem, keepImproving, isRepeatable }
  return {
    ...common,
    kind,
    instance,
    traits,
    recordedSettings,
    seconds,
    iterations,
    resumed,
    workers: Array.from({ length: threads }, (_, thread) => ({
      ...common,
      settings,
      thread,
      threads,
      bound: traits.bound,
      saved: resumed?.chains[thread],
    })),
  }
}
