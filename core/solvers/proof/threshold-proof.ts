import type { CompiledProblem } from '../../scoring/incremental/compiled-problem'
import type { Layout } from '../../scoring/incremental/evaluator'
import { evaluatorOf } from '../../scoring/incremental/evaluators'
import { allSitesOf, restricted } from '../bounds/restriction'
import { wholeProblem, type Solution, type Subproblem } from '../bounds/subproblem'
import {
  boundFrom,
  neededFor,
  thresholdProblemOf,
  type ThresholdProblem,
} from '../bounds/threshold'
import { STEP_WORK } from '../common/job'
import { reachSize, scoreScalesOf } from '../common/scales'
import { SubproblemNode } from './node'
import type { TreeContext } from './tree'

/** Past this, the tree is searched depth first until it is smaller again. */
const MOST_BYTES = 150e6
/** Far more than the rounding in a bound, which must not hide a whole number. */
const ROUNDING = 0.01
/** A line across the map is usually the best cut for a sum. For a floor, it pays to look further. */
const GOOD_CUT = 1.1
const GOOD_CUT_FOR_FLOOR = 0.08

/**
 * Branch and bound on the Lagrangian relaxation, for the question whether any layout beats a
 * threshold. It is searched best first, so its bound falls all the while.
 */
export class ThresholdProof {
  private readonly context: TreeContext
  private readonly root: SubproblemNode
  private problem: ThresholdProblem

  /** The multipliers start from what water is worth in the `good` layout. */
  constructor(
    private readonly compiled: CompiledProblem,
    threshold: number,
    good: Layout | undefined,
  ) {
    const problem = (this.problem = thresholdProblemOf(compiled, threshold))
    const isInteger = problem.compiled.worth.every(Number.isInteger)
    // Each component may fall short of its optimum by the resolution, and all together by less than a step.
    const resolution = isInteger ? 1 - ROUNDING : problem.step / (4 * compiled.count + 4)
    const { raster } = compiled
    const goodEnoughCut = compiled.form === 'floor' ? GOOD_CUT_FOR_FLOOR : GOOD_CUT
    this.context = {
      raster,
      isInteger,
      resolution,
      goodEnoughCut,
      isDiving: false,
      work: 0,
      passes: 0,
    }
    const scale = multiplierScaleOf(compiled)
    const make = (): Subproblem | undefined => {
      const whole = wholeProblem(problem.compiled)
      // Nearly every tile of a floor is on a bend of its curve, which says nothing of its multiplier.
      if (compiled.form !== 'floor') guessMultipliers(whole, compiled, good, scale)
      return restricted(whole, allSitesOf(whole))
    }
    const steps = { size: 1, ratio: scale * Math.sqrt(reachSize(compiled)) }
    const saysNothing = (sum: number): boolean => boundFrom(problem, sum) === Infinity
    this.root = new SubproblemNode(make, Infinity, steps, this.context, saysNothing)
  }

  get threshold(): number {
    return this.problem.threshold
  }

  /** On the score. */
  get bound(): number {
    return boundFrom(this.problem, this.root.bound)
  }

  /** The layout with the highest sum that it has met, if that beats the threshold. */
  get best(): Solution | undefined {
    const { best } = this.root
    return best && best.sum >= neededFor(this.problem) ? best : undefined
  }

  get isExhausted(): boolean {
    return this.root.isClosed || this.root.isStuck
  }

  /** For each class, the sites that the first relaxation left, once it has stopped paying. */
  get sitesLeft(): Int32Array[] | undefined {
    const { remainder } = this.root
    if (!remainder) return undefined
    const { sites, regions, fixed } = remainder
    return this.compiled.classes.map((_, classIndex) => {
      const { first, end } = regions.find((one) => one.classIndex === classIndex) ?? {
        first: 0,
        end: 0,
      }
      const taken = fixed.sites.filter((_site, slot) => fixed.classes[slot] === classIndex)
      return Int32Array.from([...taken, ...sites.cells.subarray(first, end)])
    })
  }

  get isBranching(): boolean {
    return this.root.remainder !== undefined
  }

  /** Goes on with a higher threshold, unless the sums depend on it. Says whether it could. */
  raiseTo(threshold: number): boolean {
    if (this.problem.isDirect) this.problem = thresholdProblemOf(this.compiled, threshold)
    return this.problem.isDirect
  }

  /** Does about a step's work, and says how much. */
  refine(): Pick<TreeContext, 'work' | 'passes'> {
    const { context, root } = this
    const { work, passes } = context
    do {
      root.refine(neededFor(this.problem))
      context.work += 2000
      context.isDiving = root.bytes > MOST_BYTES
    } while (context.work < work + STEP_WORK && !this.isExhausted)
    return { work: context.work - work, passes: context.passes - passes }
  }
}

/** About how far apart good multipliers lie: what one overlap costs a unit of water. */
function multiplierScaleOf(compiled: CompiledProblem): number {
  if (compiled.form === 'cover') return 1 / Math.sqrt(reachSize(compiled))
  if (compiled.form === 'floor') return 1
  const dose = compiled.classes.at(0)?.kernel.groups[0].dose ?? 1
  return (scoreScalesOf(compiled)?.overlapLoss ?? 1) / (compiled.water[dose] || 1)
}

/** Starts each between what the last and the next watering are worth, in a good layout. */
function guessMultipliers(
  { curves, tiles }: Subproblem,
  compiled: CompiledProblem,
  good: Layout | undefined,
  scale: number,
): void {
  const { levels } = evaluatorOf(compiled, good)
  for (const tile of compiled.tiles) {
    const water = compiled.water[(levels[tile] % compiled.built) - compiled.levels[tile]]
    const next = curves.slopes[curves.segmentAbove(tiles.curves[tile], water)]
    const last = curves.slopes[curves.segmentBelow(tiles.curves[tile], water)]
    tiles.multipliers[tile] = next + Math.min(last - next, scale) / 2
  }
}
