import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'
import { reachSize } from '../pace'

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
  const { worth, levels, tiles, form } = compiled
  const dose = compiled.classes.at(0)?.kernel.groups[0].dose ?? 1
  let [rises, curvature, demanding] = [0, 0, 0]
  for (const tile of tiles) {
    const level = levels[tile]
    const rise = worth[level + dose] - worth[level]
    if (rise <= 0) continue
    rises += rise
    curvature += rise - (worth[level + 2 * dose] - worth[level + dose])
    demanding++
  }
  if (demanding === 0) return { hot: 1, cold: COLD_SHARE }
  const tileWorth = form === 'floor' ? 1 / demanding : rises / demanding
  // Where overlap costs little, as with harvest, layouts differ by that little.
  const finest = curvature > 1e-6 * rises ? curvature / demanding : tileWorth
  // A step trades one rim for another, and a rim is about the root of the reach.
  return { hot: 0.5 * Math.sqrt(reachSize(compiled)) * tileWorth, cold: COLD_SHARE * finest }
}

/** About how far apart the prices of a good bound lie: what one overlap costs a unit of water. */
export function multiplierScaleOf(compiled: CompiledProblem): number {
  if (compiled.form === 'cover') return 1 / Math.sqrt(reachSize(compiled))
  if (compiled.form === 'floor') return 1
  const dose = compiled.classes.at(0)?.kernel.groups[0].dose ?? 1
  return temperatureRangeOf(compiled).cold / COLD_SHARE / dose
}
