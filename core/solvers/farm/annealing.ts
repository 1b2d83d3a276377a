import type { Chain } from '../../search/search-space'
import { stepsOf } from '../../search/statistics'
import type { FarmMoves } from './moves'

/** The share of moves that are of machines, while planters are packed round them. */
const MACHINE_SHARE = 0.2
/** How fast the price of an overspent watt follows the layout, at each move. */
const PRICE_RISE = 1.0006
const PRICE_FALL = 1.0003
/** The price stays within this factor of its first value, so that it can always come back soon. */
const PRICE_RANGE = 30

/** One cooling, from start to end. */
export interface AnnealingState {
  readonly hot: number
  readonly cold: number
  readonly plannedMoves: number
  /** As in `FarmMoves`. An infinite price is for machines over ideal planters. */
  readonly focus: number
  readonly firstPrice: number
  price: number
  /** From 0 to 1. */
  progress: number
  /** The best layout within the budget so far. */
  bestLayout: number[]
  bestValue: number
}

/**
 * Makes this many moves of simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983). While
 * planters are packed, the budget may be overspent at a price that rises for as long as it is.
 */
export function anneal(
  moves: FarmMoves,
  state: AnnealingState,
  count: number,
  { random, statistics }: Chain<unknown>,
): void {
  const { evaluator } = moves
  const { hot, cold, progress, firstPrice } = state
  const temperature = hot * (cold / hot) ** progress
  const isPacking = firstPrice < Infinity
  moves.focus = state.focus
  moves.price = state.price
  let current = moves.objective
  for (let move = 0; move < count; move++) {
    statistics.moves++
    if (isPacking) {
      const isOver = evaluator.watts > evaluator.farm.budget
      moves.price = isOver
        ? Math.min(moves.price * PRICE_RISE, firstPrice * PRICE_RANGE)
        : Math.max(moves.price / PRICE_FALL, firstPrice / PRICE_RANGE)
      current = moves.objective
    }
    const isOfMachines = !isPacking || random.fraction() < MACHINE_SHARE
    const isMade = isOfMachines ? moves.changeMachines() : moves.changePlanters()
    const next = isMade ? moves.objective : -Infinity
    if (next < current && random.fraction() >= Math.exp((next - current) / temperature)) {
      evaluator.undo()
      continue
    }
    evaluator.commit()
    statistics.accepted++
    statistics.lastAccept = stepsOf(statistics)
    if (next > current) statistics.improved++
    current = next
    if (next > state.bestValue && evaluator.watts <= evaluator.farm.budget) {
      state.bestValue = next
      state.bestLayout = evaluator.snapshot()
    }
  }
  state.price = moves.price
  statistics.temperature = temperature
}
