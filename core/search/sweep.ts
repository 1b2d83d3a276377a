import { keepIfBest, type Chain, type SearchSpace, type SweepParameters } from './search-space'
import { stepsOf } from './statistics'

/** A loss of this many temperatures is taken less than once in 2³² tries: beyond the generator. */
const LARGEST_LOSS = 23

/** Tries so many moves at one temperature. Nearly all of a search is spent here. */
export function sweep<Solution>(
  space: SearchSpace<Solution>,
  chain: Chain<Solution>,
  parameters: SweepParameters,
  moves: number,
): void {
  if (!space.sweep?.(chain, parameters, moves)) tryEach(space, chain, parameters, moves)
  chain.statistics.temperature = parameters.temperature
  chain.statistics.current = space.score
}

function tryEach<Solution>(
  space: SearchSpace<Solution>,
  chain: Chain<Solution>,
  { temperature, moveSize, acceptance }: SweepParameters,
  moves: number,
): void {
  const { random, statistics } = chain
  const worstLoss = LARGEST_LOSS * temperature
  for (let move = 0; move < moves; move++) {
    const gain = space.propose(random, moveSize)
    statistics.moves++
    if (gain < -worstLoss) continue
    if (gain < 0 && !acceptance.accepts(-gain / temperature, random.fraction())) continue
    space.accept()
    statistics.accepted++
    statistics.lastAccept = stepsOf(statistics)
    if (gain > 0) {
      statistics.improved++
      keepIfBest(chain, space)
    }
  }
}
