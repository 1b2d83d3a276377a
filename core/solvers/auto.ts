import { searchingAndProving } from './proving'
import { usualSeconds, type Solver } from './solver'

/** How large a model is worth giving to HiGHS, for each second that is left. */
const SIZE_A_SECOND = 100_000

/** The best of the others at once: greedy, then local search, with a proof worked on beside it. */
export const auto: Solver = {
  id: 'auto',
  label: 'Automatic',
  help: 'Finds the best layout that it can, and proves how good it is.',
  proves: true,
  seconds: usualSeconds,
  stepper: (job, state) => searchingAndProving(job, state, (seconds) => SIZE_A_SECOND * seconds),
}
