import { metropolis } from './acceptance'
import type { Chain, SearchSpace } from './search-space'
import { sweep } from './sweep'

const SCALING = 1.5
const HOT_ACCEPTANCE = 0.98
/** 1.5⁴⁰ is ten million. A search that goes further than that is on a flat landscape. */
const MOST_PROBES = 40

export interface Tuning {
  phase: 'warming' | 'easing' | 'freezing' | 'done'
  probes: number
  tmax: number
  tmin: number
}

export function newTuning(guess: number): Tuning {
  return { phase: 'warming', probes: 0, tmax: guess, tmin: guess }
}

/**
 * Runs one batch of the search for temperatures, after Wagner's simanneal: up until 98% of moves
 * are accepted, down to the last temperature where they still are, then down until none improves.
 */
export function probe<Solution>(
  tuning: Tuning,
  space: SearchSpace<Solution>,
  chain: Chain<Solution>,
  batch: { readonly moves: number; readonly moveSize: number },
): void {
  const { statistics } = chain
  const { accepted, improved } = statistics
  const temperature = tuning.phase === 'warming' ? tuning.tmax : tuning.tmin / SCALING
  sweep(space, chain, { ...batch, temperature, acceptance: metropolis }, batch.moves)
  const isHot = statistics.accepted - accepted >= HOT_ACCEPTANCE * batch.moves
  const mayGoOn = ++tuning.probes < MOST_PROBES
  const enter = (phase: Tuning['phase']): void => {
    tuning.phase = phase
    tuning.probes = 0
  }

  tuning.tmin = temperature
  if (tuning.phase === 'warming') {
    if (!isHot && mayGoOn) tuning.tmax *= SCALING
    else enter('easing')
  } else if (tuning.phase === 'easing') {
    if (isHot && mayGoOn) tuning.tmax = temperature
    else enter('freezing')
  } else if (statistics.improved === improved || !mayGoOn) enter('done')
}
