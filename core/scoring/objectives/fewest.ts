import { isOfPlannedFamily } from '../../model/problem'
import type { Traits } from '../../model/traits'
import { sumOverCrops, type Evaluation } from '../evaluation'
import { traitsAt } from '../land'
import { reachableCrops } from '../reachable'
import type { Curve } from '../terms'
import { coverage } from './coverage'
import type { Objective } from './objective'

/** A dry crop costs one, since one more building would serve it. */
const served: Curve = { key: 'served', worth: (waterings) => Math.min(waterings, 1) - 1 }

/** For the reachable crops on tiles that count. */
export function fewestFor(
  counts: (tile: Traits) => boolean,
): Pick<Objective, 'terms' | 'shortfall'> {
  const wantedIn = (evaluation: Evaluation): Uint8Array =>
    reachableCrops(evaluation, evaluation.problem, 1).map((isReachable, index) =>
      counts(traitsAt(evaluation, index)) ? isReachable : 0,
    )
  return {
    terms: (evaluation) => ({ form: 'cover', only: wantedIn(evaluation), curveAt: () => served }),
    shortfall(evaluation) {
      const wanted = wantedIn(evaluation)
      return sumOverCrops(evaluation, (index) => (evaluation.waterings[index] ? 0 : wanted[index]))
    },
  }
}

export const fewest: Objective = {
  id: 'fewest',
  label: ({ verb }) => `${verb} everything with the fewest`,
  explanation: () => 'Finds how few buildings reach every crop that can be reached.',
  unit: () => 'buildings',
  unitOfOne: () => 'building',
  best: 'lowest',
  decimals: 0,
  setsCount: true,
  forCount: coverage,
  score: ({ problem }) =>
    problem.placements.filter((one) => isOfPlannedFamily(problem, one)).length,
  ...fewestFor(() => true),
}
