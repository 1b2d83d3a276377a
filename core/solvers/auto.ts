import { searchingAndProving } from './proving'
import { usualSeconds, type Solver } from './solver'

/** The best of the others at once: greedy, then local search, with a proof worked on beside it. */
export const auto: Solver = {
  id: 'auto',
  label: 'Automatic',
  help: 'Finds the best layout that it can, and proves how good it is.',
  proves: true,
  seconds: usualSeconds,
  stepper: (job, state) => searchingAndProving(job, state, { usesMip: false }),
}
