import { withCurves, type CompiledProblem } from '../../scoring/incremental/compiled-problem'

/**
 * The question "can any layout score more than this threshold?", asked of a sum over tiles, which is
 * all that the relaxation and HiGHS understand. A ratio or a share becomes such a sum by the method
 * of Dinkelbach ("On nonlinear fractional programming", 1967).
 */
export interface ThresholdProblem {
  readonly threshold: number
  /** A sum, or a cover: then the sum counts less one for each building placed. */
  readonly compiled: CompiledProblem
  /** A layout beats the threshold only if its sum is at least `baseline + step`. */
  readonly baseline: number
  readonly step: number
  /** Whether the layout with the highest sum also has the highest score. */
  readonly isDirect: boolean
  /** The most that a layout can score with no more than this sum, if it beats the threshold at all. */
  scoreWithin(sum: number): number
}

/** Far more than the rounding in a bound, and far less than a step. */
const SLACK = 1e-6

const formulations: Record<
  CompiledProblem['form'],
  (compiled: CompiledProblem, threshold: number) => ThresholdProblem
> = {
  sum: sumThreshold,
  cover: (compiled, threshold) => ({
    threshold,
    compiled,
    baseline: threshold + compiled.fixedCount,
    step: 1,
    isDirect: true,
    scoreWithin: (sum) => Math.floor(sum + SLACK) - compiled.fixedCount,
  }),
  ratio: ratioThreshold,
  floor: floorThreshold,
}

export function thresholdProblemOf(compiled: CompiledProblem, threshold: number): ThresholdProblem {
  return formulations[compiled.form](compiled, threshold)
}

/** The lowest sum that may still beat the threshold. */
export function neededFor({ baseline, step }: ThresholdProblem): number {
  return baseline + step * 0.99
}

/** What a bound on the sum proves of the score. */
export function boundFrom(thresholdProblem: ThresholdProblem, sum: number): number {
  if (sum < neededFor(thresholdProblem)) return thresholdProblem.threshold
  return Math.max(thresholdProblem.threshold, thresholdProblem.scoreWithin(sum))
}

function sumThreshold(compiled: CompiledProblem, threshold: number): ThresholdProblem {
  const isInteger = compiled.worth.every(Number.isInteger)
  return {
    threshold,
    compiled,
    baseline: threshold,
    step: isInteger ? 1 : 1e-9 * Math.max(Math.abs(threshold), 1),
    isDirect: true,
    scoreWithin: (sum) => (isInteger ? Math.floor(sum + SLACK) : sum),
  }
}

/** A building on a dividing tile costs the threshold: that much is added to the tile, to be lost. */
function ratioThreshold(compiled: CompiledProblem, threshold: number): ThresholdProblem {
  const { worth, levelsPerCurve, divides, tiles, fixedCount, count } = compiled
  const curves = divides.map((isDivider, curve) => ({
    worth: (water: number) => worth[curve * levelsPerCurve + water] + (isDivider ? threshold : 0),
  }))
  const dividers = tiles.filter(
    (tile) => divides[Math.floor(compiled.levels[tile] / levelsPerCurve)],
  )
  const baseline = threshold * (1 + fixedCount + dividers.length)
  const leastDivisor = 1 + fixedCount + forcedOnto(compiled, dividers)
  return {
    threshold,
    compiled: withCurves(compiled, curves),
    baseline,
    step: 1 / (1 + fixedCount + count),
    isDirect: false,
    scoreWithin: (sum) => threshold + (sum - baseline) / leastDivisor,
  }
}

function floorThreshold(compiled: CompiledProblem, threshold: number): ThresholdProblem {
  const { tiles } = compiled
  const leastGrowing = Math.max(tiles.length - compiled.count, 1)
  return {
    threshold,
    compiled: floorSurrogate(compiled, threshold, tiles.length + 1),
    baseline: 0,
    step: leastFloorStep(threshold, leastGrowing, Math.max(tiles.length, 1)),
    isDirect: false,
    scoreWithin(sum) {
      // The sum stops growing once every tile is above the floor, and says nothing beyond that.
      const score = threshold + sum / leastGrowing
      return score < Math.floor(threshold) + 1 - SLACK / leastGrowing ? score : Infinity
    },
  }
}

/**
 * A floor as a sum: a tile above the threshold's floor is worth one less the threshold's share, a tile on it
 * minus that share, and each watering short of it costs `penalty` more.
 */
export function floorSurrogate(
  compiled: CompiledProblem,
  threshold: number,
  penalty: number,
): CompiledProblem {
  const floor = Math.floor(threshold)
  const worth = (water: number): number =>
    (water > floor ? 1 : penalty * (water - floor)) - (threshold - floor)
  return withCurves(
    compiled,
    compiled.divides.map((_, curve) => ({ worth: curve === 0 ? () => 0 : worth })),
  )
}

/** How many buildings find no room but on these cells. */
function forcedOnto({ open, count }: CompiledProblem, cells: Int32Array): number {
  const room = open.reduce((sum, isOpen) => sum + isOpen, 0)
  const roomOnCells = cells.reduce((sum, cell) => sum + open[cell], 0)
  return Math.max(count - (room - roomOnCells), 0)
}

/**
 * The sum is  above − share × growing,  for the tiles above the floor and those that are not built
 * on. Both are whole numbers, so this is the least positive value that it can take.
 */
function leastFloorStep(threshold: number, leastGrowing: number, mostGrowing: number): number {
  let step = 1
  for (let growing = leastGrowing; growing <= mostGrowing; growing++) {
    const tie = (threshold % 1) * growing
    step = Math.min(step, Math.floor(tie + 0.1 / mostGrowing) + 1 - tie)
  }
  return step
}
