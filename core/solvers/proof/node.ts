import { Relaxation, type Steps } from '../bounds/relaxation'
import { restricted, sizeOf, type Selection } from '../bounds/restriction'
import { isFree, type Solution, type Subproblem } from '../bounds/subproblem'
import { STEP_WORK } from '../common/job'
import { LARGEST_COMPARED, reduced } from './reduction'
import { isSplittable, Reviews } from './reviews'
import { childrenOf, type Parent } from './splitting'
import type { Branch } from './strong-branching'
import { better, type TreeContext, type TreeNode } from './tree'

const PASSES_A_BOUND = 5
/** A subproblem is made anew once no more than this share of its sites is left. */
const SHRUNK = 0.8

/** A subproblem, which is relaxed until that stops paying, and is then split. */
export class SubproblemNode implements Branch {
  best: Solution | undefined
  isClosed = false
  bytes = 0
  /** What was left of it when its relaxation stopped paying. */
  remainder: Subproblem | undefined
  /** The lowest bound of the relaxation, not rounded. */
  lowest = Infinity
  /** On the layouts that are better than `best`. */
  private openBound: number
  private relaxation: Relaxation | undefined
  /** From the end of the relaxation until it is split. */
  private relaxed: Parent | undefined
  private children: TreeNode | undefined
  private ownBytes = 0
  private readonly reviews: Reviews

  /** The subproblem is made only if the node is ever refined. */
  constructor(
    private make: (() => Subproblem | undefined) | undefined,
    /** The bound that its parent gives it. */
    private readonly inherited: number,
    private steps: Steps,
    private readonly context: TreeContext,
    saysNothing: (sum: number) => boolean,
    /** The most sites among which it looks for dominated ones. */
    private mostCompared = LARGEST_COMPARED,
  ) {
    this.openBound = this.rounded(inherited)
    this.reviews = new Reviews(inherited, saysNothing)
  }

  get bound(): number {
    const { isInteger, resolution } = this.context
    const found = this.best ? this.best.sum + (isInteger ? 0 : resolution) : -Infinity
    return Math.max(this.openBound, found)
  }

  /** Its relaxation has settled, and it is too large to split. */
  get isStuck(): boolean {
    return this.remainder !== undefined && !this.children && !this.relaxed
  }

  get isRelaxed(): boolean {
    return this.remainder !== undefined
  }

  refine(needed: number): void {
    if (this.openBound >= this.beyondBest(needed)) this.advance(this.beyondBest(needed))
    const { children } = this
    if (children) {
      this.best = better(this.best, children.best)
      this.openBound = children.isClosed ? -Infinity : Math.min(this.openBound, children.bound)
    }
    this.bytes = this.ownBytes + (children?.bytes ?? 0)
    if (this.openBound >= this.beyondBest(needed)) return
    this.isClosed = true
    this.openBound = -Infinity
    this.make = this.relaxed = this.relaxation = this.children = this.remainder = undefined
    this.bytes = 0
  }

  private advance(needed: number): void {
    const { children, relaxed } = this
    this.relaxed = undefined
    if (children) children.refine(needed)
    else if (relaxed) this.children = childrenOf(relaxed, needed, this.context)
    else this.relax(needed)
  }

  private beyondBest(needed: number): number {
    return Math.max(needed, (this.best?.sum ?? -Infinity) + this.context.resolution)
  }

  private relax(neededAbove: number): void {
    const { context } = this
    const until = context.work + STEP_WORK
    if (this.make) this.start(this.reduced(this.make()))
    this.make = undefined
    for (let { relaxation } = this; relaxation && context.work < until; { relaxation } = this) {
      const bound = this.tighten(relaxation)
      const isReview = this.reviews.isDue
      if (isReview || relaxation.problem.tiles.curves.length === 0) {
        this.best = better(this.best, relaxation.rounded())
      }
      const needed = this.beyondBest(neededAbove)
      if (this.openBound < needed) return
      const hasStalled = isReview && this.review(relaxation, needed)
      const selections = relaxation.sitesWithin(bound - needed)
      if (sizeOf(selections) < SHRUNK * relaxation.values.length) {
        this.start(restricted(relaxation.problem, selections))
        if (hasStalled) this.reviews.bringForward()
      } else if (hasStalled) {
        this.remainder = relaxation.problem
        this.relaxation = undefined
        if (isSplittable(relaxation.problem)) this.relaxed = this.parentOf(relaxation, selections)
      }
    }
  }

  private reduced(problem: Subproblem | undefined): Subproblem | undefined {
    if (!problem || problem.sites.cells.length > this.mostCompared) return problem
    const reduction = reduced(problem, this.context)
    this.mostCompared = reduction.mostCompared
    return reduction.problem
  }

  private start(problem: Subproblem | undefined): void {
    this.relaxation = problem && new Relaxation(problem, this.relaxation?.steps ?? this.steps)
    if (!problem) this.openBound = -Infinity
    const work = this.relaxation?.work ?? 0
    this.context.work += 5 * work + 20_000
    this.ownBytes = 8 * work
  }

  /** Returns the bound at the multipliers that it ends with. */
  private tighten(relaxation: Relaxation): number {
    const passes = Math.min(PASSES_A_BOUND, Math.ceil((5 * STEP_WORK) / relaxation.work))
    this.context.work += relaxation.improve(passes)
    this.context.passes += passes
    this.reviews.passes += passes
    if (this.reviews.isDue && isFree(relaxation.problem)) {
      this.lowest = Math.min(this.lowest, relaxation.scaledBound())
    }
    const bound = relaxation.bound()
    this.lowest = Math.min(this.lowest, bound)
    this.openBound = Math.min(this.openBound, this.rounded(this.lowest))
    return bound
  }

  /** Whether it has stalled. */
  private review(relaxation: Relaxation, needed: number): boolean {
    relaxation.balance()
    this.steps = relaxation.steps
    return this.reviews.findsStalled(relaxation.problem, this.lowest, needed)
  }

  private parentOf(relaxation: Relaxation, selections: readonly Selection[]): Parent {
    const { lowest, steps, context, mostCompared } = this
    return {
      relaxation,
      selections,
      lowest,
      bound: Math.min(lowest, this.inherited),
      child: (make, bound) =>
        new SubproblemNode(make, bound, steps, context, () => false, mostCompared),
    }
  }

  private rounded(bound: number): number {
    return this.context.isInteger ? Math.floor(bound + 1e-6) : bound
  }
}
