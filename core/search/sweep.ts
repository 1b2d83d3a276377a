import type { Acceptance } from './acceptance'
import { keepIfBest, type Chain, type SearchSpace } from './search-space'
import { stepsOf } from './tally'

/** A loss of this many temperatures is taken less than once in 2³² tries: beyond the generator. */
const HOPELESS = 23

export interface Heat {
  readonly temperature: number
  readonly moveSize: number
  readonly acceptance: Acceptance
}

/** Tries so many moves at one temperature. Nearly all of a run is spent in this loop. */
export function sweep<State>(
  space: SearchSpace<State>,
  chain: Chain<State>,
  { temperature, moveSize, acceptance }: Heat,
  moves: number,
): void {
  const { random, tally } = chain
  const worstLoss = HOPELESS * temperature
  for (let move = 0; move < moves; move++) {
    const gain = space.propose(random, moveSize)
    tally.moves++
    if (gain < -worstLoss) continue
    if (gain < 0 && random.fraction() >= acceptance.chance(-gain, temperature)) continue
    space.accept()
    tally.accepted++
    tally.lastAccept = stepsOf(tally)
    if (gain > 0) {
      tally.improved++
      keepIfBest(chain, space)
    }
  }
  tally.temperature = temperature
  tally.current = space.score
}
