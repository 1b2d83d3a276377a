import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'
import { reachSize, scoreScalesOf } from '../common/scales'

/** At this share of the smallest loss, it is taken once in 800 tries. */
const COLD_SHARE = 0.15

/** Temperatures that suit a problem, in its evaluator's own score. */
export interface TemperatureRange {
  /** Buildings wander freely within a field, but seldom leave it. */
  readonly hot: number
  /** Even the smallest loss is seldom taken. */
  readonly cold: number
}

export function temperatureRangeOf(compiled: CompiledProblem): TemperatureRange {
  const scales = scoreScalesOf(compiled)
  if (!scales) return { hot: 1, cold: COLD_SHARE }
  // A move by one tile trades about the root of the reach in tiles for as many others.
  const hot = 0.5 * Math.sqrt(reachSize(compiled)) * scales.tileGain
  return { hot, cold: COLD_SHARE * scales.overlapLoss }
}
