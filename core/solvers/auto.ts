import type { Job } from './common/job'
import type { MipPolicy } from './proof/prover'
import { searchingAndProving } from './proving'
import { usualSeconds, type Solver } from './solver'

/** How large a model is worth a try, for each second or each step that the run has. */
const SIZE_A_SECOND = 300_000
const SIZE_A_STEP = 1 / 50
/** While the relaxation is still gaining, only a quick try is worth holding it up for. */
const UNSETTLED_SHARE = 0.3
const MOST_NODES = 200

/** The best of the others at once: greedy, then local search, with the bound tightened beside it. */
export const auto: Solver = {
  id: 'auto',
  label: 'Automatic',
  help: 'Finds the best layout that it can, and proves how good it is.',
  proves: true,
  seconds: usualSeconds,
  stepper: (job, state) =>
    searchingAndProving(job, state, job.isRepeatable ? byNodes : byTheClock(job)),
}

const byNodes: MipPolicy = ({ size, horizon }) =>
  size < SIZE_A_STEP * horizon ? { secondsSpared: 0, mostNodes: MOST_NODES } : undefined

/** HiGHS gets half of the time that is left. */
function byTheClock({ host }: Job): MipPolicy {
  return ({ size, isSettled }) => {
    const seconds = host.secondsLeft()
    if (size >= SIZE_A_SECOND * seconds * (isSettled ? 1 : UNSETTLED_SHARE)) return undefined
    return { secondsSpared: seconds / 2, mostNodes: Infinity }
  }
}
