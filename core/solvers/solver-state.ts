// What the solvers of a quota change as they run, and the keys under which a checkpoint stores it.
// docs/file-format.md states the keys. Changing one needs a migration in runs/checkpoint.ts.
import type { Layout } from '../scoring/incremental/evaluator'
import type { AnnealerState } from '../search/annealer'
import type { Tuning } from '../search/auto-tune'
import type { Best } from '../search/search-space'
import { flag, int32s, list, number, oneOf, optional, record } from './common/codec'
import type { Iteration, NeighbourhoodState } from './local-search/large-neighbourhood'
import type { MaxMinState } from './local-search/max-min'
import type { RowWeightingState } from './local-search/row-weighting'

/** Each solver makes the parts that it needs, when it first needs them. */
export interface SolverState {
  /** The evaluator's own. */
  layout: Layout
  /** The greedy start is done. */
  isConstructed: boolean
  annealer?: AnnealerState
  sampling?: SamplingState
  enumeration?: EnumerationState
  neighbourhood?: NeighbourhoodState
  maxMin?: MaxMinState
  rowWeighting?: RowWeightingState
  rounds?: RoundsState
}

export interface RoundsState {
  /** The work that the search has earned for the next round of proof, and what that round takes. */
  credit: number
  work: number
}

/** The best of the candidates that sampled greedy has tried for its next building. */
export interface SamplingState {
  tried: number
  site: number
  gain: number
}

export interface EnumerationState {
  /** For a cover: layouts of fewer buildings than this are tried. */
  coverSize?: number
  /** The number of the thread's next layout. */
  rank?: number
}

export const layoutCodec = record<Layout>({
  sites: ['cells', list(number)],
  classes: ['classes', list(number)],
})

const annealer = record<AnnealerState>({
  reheatedAt: ['reheatedAt', number],
  tuning: [
    'tuning',
    record<Tuning>({
      phase: ['phase', oneOf('warming', 'easing', 'freezing', 'done')],
      probes: ['probes', number],
      tmax: ['tmax', number],
      tmin: ['tmin', number],
    }),
  ],
})

const sampling = record<SamplingState>({
  tried: ['tried', number],
  site: ['cell', number],
  gain: ['gain', number],
})

const enumeration = record<EnumerationState>({
  coverSize: ['coverSize', optional(number)],
  rank: ['rank', optional(number)],
})

const iteration = record<Iteration>({
  slots: ['slots', optional(list(number))],
  hot: ['temperature', number],
  moves: ['moves', number],
  before: [
    'before',
    optional(record({ layout: ['layout', layoutCodec], score: ['score', number] })),
  ],
})

const neighbourhood = record<NeighbourhoodState>({
  iteration: ['iteration', optional(iteration)],
  done: ['movesDone', number],
  rounds: ['rounds', number],
  failures: ['failures', number],
})

const maxMin = record<MaxMinState>({
  threshold: ['threshold', number],
  penalty: ['penalty', number],
  layout: ['layout', optional(layoutCodec)],
  neighbourhood: ['neighbourhood', neighbourhood],
  best: [
    'best',
    record<Best<Layout>>({
      solution: ['layout', optional(layoutCodec)],
      score: ['score', number],
      step: ['step', number],
      bound: ['bound', number],
    }),
  ],
})

const rowWeighting = record<RowWeightingState>({
  sites: ['cells', list(number)],
  weights: ['weights', int32s],
  dry: ['dry', list(number)],
  changedAt: ['changedAt', int32s],
  swaps: ['swaps', number],
  turn: ['turn', number],
})

const rounds = record<RoundsState>({ credit: ['credit', number], work: ['work', number] })

export const solverStateCodec = record<SolverState>({
  layout: ['layout', layoutCodec],
  isConstructed: ['constructed', flag],
  annealer: ['annealer', optional(annealer)],
  sampling: ['sampling', optional(sampling)],
  enumeration: ['enumeration', optional(enumeration)],
  neighbourhood: ['neighbourhood', optional(neighbourhood)],
  maxMin: ['maxMin', optional(maxMin)],
  rowWeighting: ['rowWeighting', optional(rowWeighting)],
  rounds: ['proofRounds', optional(rounds)],
})
