// What a farm's search changes as it runs, and the keys under which a checkpoint stores it.
import type { FarmLayout } from '../../scoring/farm/evaluator'
import { flag, list, number, optional, record } from '../common/codec'
import type { AnnealingState } from './annealing'
import type { DoseRange, FarmProverState } from './prover'
import type { FarmSearchState } from './search'

export interface FarmState {
  /** The first layout has been handed in. */
  isConstructed: boolean
  readonly search: FarmSearchState
  readonly prover: FarmProverState
  /** The search's moves after which the prover has its next turn; 0 before its first. */
  proverTurnAt: number
}

export function newFarmState(): FarmState {
  return {
    isConstructed: false,
    search: {
      layout: { machines: [], planters: [] },
      arrangement: [],
      arrangementValue: 0,
      failures: 0,
      rounds: 0,
      packings: 0,
    },
    prover: { ranges: [], hasTriedSites: false },
    proverTurnAt: 0,
  }
}

export const candidatesCodec = list(number)

const layout = record<FarmLayout>({
  machines: ['machines', candidatesCodec],
  planters: ['planters', candidatesCodec],
})

const annealing = record<AnnealingState>({
  hot: ['hot', number],
  cold: ['cold', number],
  plannedMoves: ['plannedMoves', number],
  focus: ['focus', number],
  firstPrice: ['firstPrice', number],
  price: ['price', number],
  progress: ['progress', number],
  bestLayout: ['bestLayout', candidatesCodec],
  bestValue: ['bestValue', number],
})

const search = record<FarmSearchState>({
  layout: ['layout', layout],
  annealing: ['annealing', optional(annealing)],
  arrangement: ['arrangement', candidatesCodec],
  arrangementValue: ['arrangementValue', number],
  failures: ['failures', number],
  rounds: ['rounds', number],
  packings: ['packings', number],
})

const range = record<DoseRange>({
  least: ['least', number],
  most: ['most', number],
  bound: ['bound', number],
})

const prover = record<FarmProverState>({
  ranges: ['ranges', list(range)],
  hasTriedSites: ['triedSites', flag],
})

export const farmStateCodec = record<FarmState>({
  isConstructed: ['constructed', flag],
  search: ['search', search],
  prover: ['prover', prover],
  proverTurnAt: ['proverTurnAt', number],
})
