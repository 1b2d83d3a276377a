import { withCurves, type CompiledProblem } from '../../scoring/incremental/compiled-problem'

/**
 * The question "can any layout score more than this mark?", asked of a sum over tiles, which is
 * all that the relaxation and HiGHS understand. A ratio or a share becomes such a sum by the method
 * of Dinkelbach ("On nonlinear fractional programming", 1967).
 */
export interface Challenge {
  readonly mark: number
  /** A sum, or a cover: then the sum counts less one for each building placed. */
  readonly compiled: CompiledProblem
  /** A layout beats the mark only if its sum is at least `par + step`. */
  readonly par: number
  readonly step: number
  /** Whether the layout with the highest sum also has the highest score. */
  readonly isDirect: boolean
  /** The most that a layout can score with no more than this sum, if it beats the mark at all. */
  scoreWithin(sum: number): number
}

/** Far more than the rounding in a bound, and far less than a step. */
const SLACK = 1e-6

const challenges: Record<
  CompiledProblem['form'],
  (compiled: CompiledProblem, mark: number) => Challenge
> = {
  sum: sumChallenge,
  cover: (compiled, mark) => ({
    mark,
    compiled,
    par: mark + compiled.fixedCount,
    step: 1,
    isDirect: true,
    scoreWithin: (sum) => Math.floor(sum + SLACK) - compiled.fixedCount,
  }),
  ratio: ratioChallenge,
  floor: floorChallenge,
}

export function challengeOf(compiled: CompiledProblem, mark: number): Challenge {
  return challenges[compiled.form](compiled, mark)
}

/** The lowest sum that may still beat the mark. */
export function neededFor({ par, step }: Challenge): number {
  return par + step * 0.999
}

/** What a bound on the sum proves of the score. */
export function boundFrom(challenge: Challenge, sum: number): number {
  if (sum < neededFor(challenge)) return challenge.mark
  return Math.max(challenge.mark, challenge.scoreWithin(sum))
}

function sumChallenge(compiled: CompiledProblem, mark: number): Challenge {
  const isInteger = compiled.worth.every(Number.isInteger)
  return {
    mark,
    compiled,
    par: mark,
    step: isInteger ? 1 : 1e-9 * Math.max(Math.abs(mark), 1),
    isDirect: true,
    scoreWithin: (sum) => (isInteger ? Math.floor(sum + SLACK) : sum),
  }
}

/** A building on a dividing tile costs the mark: that much is added to the tile, to be lost. */
function ratioChallenge(compiled: CompiledProblem, mark: number): Challenge {
  const { worth, levelsPerCurve, divides, tiles, fixedCount, count } = compiled
  const curves = divides.map((isDivider, curve) => ({
    worth: (water: number) => worth[curve * levelsPerCurve + water] + (isDivider ? mark : 0),
  }))
  const dividers = tiles.filter(
    (tile) => divides[Math.floor(compiled.levels[tile] / levelsPerCurve)],
  )
  const par = mark * (1 + fixedCount + dividers.length)
  const leastDivisor = 1 + fixedCount + forcedOnto(compiled, dividers)
  return {
    mark,
    compiled: withCurves(compiled, curves),
    par,
    step: 1 / (1 + fixedCount + count),
    isDirect: false,
    scoreWithin: (sum) => mark + (sum - par) / leastDivisor,
  }
}

function floorChallenge(compiled: CompiledProblem, mark: number): Challenge {
  const { tiles } = compiled
  const leastGrowing = Math.max(tiles.length - compiled.count, 1)
  return {
    mark,
    compiled: levelled(compiled, mark, tiles.length + 1),
    par: 0,
    step: 1 / Math.max(tiles.length, 1),
    isDirect: false,
    scoreWithin(sum) {
      // The sum stops growing once every tile is above the floor, and says nothing beyond that.
      const score = mark + sum / leastGrowing
      return score < Math.floor(mark) + 1 - SLACK / leastGrowing ? score : Infinity
    },
  }
}

/**
 * A floor as a sum: a tile above the mark's floor is worth one less the mark's share, a tile on it
 * minus that share, and each watering short of it costs `penalty` more.
 */
export function levelled(
  compiled: CompiledProblem,
  mark: number,
  penalty: number,
): CompiledProblem {
  const floor = Math.floor(mark)
  const worth = (water: number): number =>
    (water > floor ? 1 : penalty * (water - floor)) - (mark - floor)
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
