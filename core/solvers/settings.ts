import { InputError } from '../base/input-error'
import type { SolverSettings } from '../model/project'
import { annealSettings } from './anneal-settings'
import { auto } from './auto'
import type { Settings, SettingSpec } from './common/settings'
import { solvers } from './solvers'

export type { SettingSpec }

const WEEK = 7 * 24 * 60 * 60
const threaded = ['auto', 'greedy', 'random', 'grid', 'anneal']

export const settingSpecs: readonly SettingSpec[] = [
  {
    id: 'solver',
    label: 'Solver',
    help: 'The method of search. Automatic is the strongest, and needs no settings.',
    kind: 'choice',
    choices: solvers.map(({ id, label }) => ({ id, label })),
    default: auto.id,
  },
  {
    id: 'time',
    label: 'Time',
    help: 'The most seconds that the run may take. By default it suits the size of the farm.',
    kind: 'number',
    above: 0,
    most: WEEK,
  },
  {
    id: 'iterations',
    label: 'Iterations',
    help: 'How many layouts and moves to try in all. Unlike a time, it can be repeated exactly.',
    kind: 'integer',
    least: 1,
    solvers: threaded,
  },
  {
    id: 'seed',
    label: 'Seed',
    help: 'The same seed, threads and iterations give the same layout. By default it is new each run.',
    kind: 'integer',
    least: 0,
    solvers: ['auto', 'greedy', 'random', 'anneal', 'exact'],
  },
  {
    id: 'threads',
    label: 'Threads',
    help: 'How many searches run side by side. By default, one for each core.',
    kind: 'integer',
    least: 1,
    most: 64,
    solvers: threaded,
  },
  {
    id: 'target',
    label: 'Target score',
    help: 'Stop as soon as a layout is this good.',
    kind: 'number',
    solvers: ['auto', 'random', 'grid', 'anneal', 'exact'],
  },
  {
    id: 'candidates',
    label: 'Candidates',
    help: 'Try only this many random tiles for each building. By default it tries them all.',
    kind: 'integer',
    least: 1,
    solvers: ['greedy'],
  },
  {
    id: 'stride',
    label: 'Stride',
    help: 'Use every so many tiles each way. With 1 it tries every layout there is.',
    kind: 'integer',
    default: 1,
    least: 1,
    solvers: ['grid'],
  },
  ...annealSettings.map((spec) => ({ ...spec, solvers: ['anneal'] })),
]

export function checkSettings(settings: SolverSettings): void {
  for (const [id, value] of Object.entries(settings)) {
    const spec = settingSpecs.find((candidate) => candidate.id === id)
    if (!spec) throw new InputError(`There is no setting ${JSON.stringify(id)}.`)
    const rule = brokenRule(spec, value)
    const shown = typeof value === 'string' ? JSON.stringify(value) : String(value)
    if (rule) throw new InputError(`${spec.label} must be ${rule}, not ${shown}.`)
  }
  const { tmin, tmax } = settings
  if (typeof tmin === 'number' && typeof tmax === 'number' && tmin > tmax) {
    throw new InputError(`Tmin (${tmin}) must not be above Tmax (${tmax}).`)
  }
}

function brokenRule(spec: SettingSpec, value: unknown): string | undefined {
  const { kind, choices = [], least = -Infinity, above = -Infinity, most = Infinity } = spec
  if (kind === 'switch') return typeof value === 'boolean' ? undefined : 'on or off'
  if (kind === 'choice') {
    const ids = choices.map(({ id }) => id)
    return ids.some((id) => id === value) ? undefined : `one of ${ids.join(', ')}`
  }
  if (typeof value !== 'number' || !Number.isFinite(value)) return 'a finite number'
  if (kind === 'integer' && !Number.isSafeInteger(value)) return 'a whole number'
  if (value < least) return `at least ${least}`
  if (value <= above) return `above ${above}`
  return value > most ? `at most ${most}` : undefined
}

/** Those of the checked settings that act on the chosen solver. */
export function activeSettings(settings: SolverSettings): SolverSettings {
  const { solver } = withDefaults(settings)
  const active = settingSpecs.filter(
    ({ id, solvers: actsOn }) => id in settings && (actsOn?.includes(solver) ?? true),
  )
  return Object.fromEntries(active.map(({ id }) => [id, settings[id]]))
}

/** Checked settings, with the table's defaults for those not given. */
export function withDefaults(settings: SolverSettings): Settings {
  const entries = settingSpecs.map(({ id, default: usual }) => [
    id,
    id in settings ? settings[id] : usual,
  ])
  return Object.fromEntries(entries) as Settings
}
