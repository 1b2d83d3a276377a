import { searchingAndProving } from './proving'
import type { Solver } from './solver'

/**
 * Branch and bound, and then HiGHS, on what the Lagrangian bound leaves (Fisher, "The Lagrangian
 * relaxation method for solving integer programming problems", 1981).
 */
export const exact: Solver = {
  id: 'exact',
  label: 'Exact',
  help: 'Puts all its effort into a proof, with HiGHS. It gives up after a minute, unless given a time.',
  proves: true,
  seconds: () => 60,
  isSingleThreaded: () => true,
  stepper: (job, state) => searchingAndProving(job, state, { usesMip: true }),
}
