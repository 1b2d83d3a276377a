import { Relaxation, type Steps } from '../bounds/relaxation'
import { allSitesOf, restricted, sizeOf, type Selection } from '../bounds/restriction'
import { type Solution, type Subproblem } from '../bounds/subproblem'
import { STEP_WORK } from '../common/job'
import { decompositionOf } from './components'
import { LARGEST_COMPARED, reduced } from './reduction'
import { childrenOf, type Parent } from './splitting'
import type { Branch } from './strong-branching'
import { better, type TreeContext, type TreeNode } from './tree'

const PASSES_A_BOUND = 5

/** Progress is reviewed after this many passes, and again each time their number has grown by half. */
const FIRST_REVIEW = 20
/** A subproblem is made anew once no more than this share of its sites is left. */
const SHRUNK = 0.8
/** It is split when a review finds less than this share of the gap closed. */
const SLOW = 0.65
/** A gap this many times its parent's has not settled yet, unless it has had this many passes. */
const UNSETTLED = 1.05
const MOST_SETTLING = 130
/** A cover goes on from its multipliers, so it waits until a review gains this share of a building. */
const COVER_GAIN = 0.05
const COVER_PASSES = 400
/** Beyond this many buildings a split helps less and less, so the relaxation gets longer. */
const FEW = 12
/** With less than this share closed, further passes are no use. */
const SETTLED = 0.03
/** In sites times buildings. A larger subproblem has too many children to look at. */
const LARGEST_SPLIT = 3_000_000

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
  private passes = 0
  private reviewAt = FIRST_REVIEW
  /** `lowest` at the last review. */
  private reviewedLowest = Infinity

  /** The subproblem is made only if the node is ever refined. */
  constructor(
    private make:
      (() => Subproblem | undefined) | undefined /** The bound that its parent gives it. */,
    private readonly inherited: number,
    private steps: Steps,
    private readonly context: TreeContext,
    /** Whether a bound on the sum is too high to bound the score. The relaxation then gets longer. */
    private readonly saysNothing: (sum: number) => boolean,
    /** The most sites among which it looks for dominated ones. */
    private mostCompared = LARGEST_COMPARED,
  ) {
    this.openBound = this.rounded(inherited)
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
      const isReview = this.passes >= this.reviewAt
      if (isReview || relaxation.problem.tiles.curves.length === 0) {
        this.best = better(this.best, relaxation.rounded())
      }
      const needed = this.beyondBest(neededAbove)
      if (this.openBound < needed) return
      const hasStalled =
        isReview && (this.review(relaxation, needed) || this.fallsApart(relaxation))
      const selections = relaxation.sitesWithin(bound - needed)
      if (sizeOf(selections) < SHRUNK * relaxation.values.length) {
        this.start(restricted(relaxation.problem, selections))
        if (hasStalled) this.reviewAt = this.passes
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
    this.passes += passes
    this.context.passes += passes

    if (this.passes >= this.reviewAt && isFree(relaxation.problem)) {
      this.lowest = Math.min(this.lowest, relaxation.scaledBound())
    }
    const bound = relaxation.bound()
    this.lowest = Math.min(this.lowest, bound)
    this.openBound = Math.min(this.openBound, this.rounded(this.lowest))
    return bound
  }

  /** Whether further passes would close too little of the gap. */
  private review(relaxation: Relaxation, needed: number): boolean {
    const gained = this.reviewedLowest - this.lowest
    this.reviewedLowest = this.lowest
    this.reviewAt = this.passes + Math.max(FIRST_REVIEW, this.passes / 2)
    relaxation.balance()
    this.steps = relaxation.steps
    if (isFree(relaxation.problem) && isSplittable(relaxation.problem))
      return this.passes >= COVER_PASSES && gained < COVER_GAIN
    const fewness = Math.min(FEW / buildingsIn(relaxation.problem), 1)
    const mayStopEarly = isSplittable(relaxation.problem) && !this.saysNothing(this.lowest)
    const share = mayStopEarly ? Math.max(SLOW * fewness ** 3, SETTLED) : SETTLED
    const isUnsettled = this.lowest - needed > UNSETTLED * (this.inherited - needed)
    if (isUnsettled && this.passes < MOST_SETTLING) return false
    // The bound does not fall at every pass, so a small gain takes long to measure.
    return this.passes * share >= FIRST_REVIEW / 2 && gained <= share * (this.lowest - needed)
  }

  /** With no count to share out, components are better solved apart from the start. */
  private fallsApart({ problem }: Relaxation): boolean {
    return (
      this.passes < 2 * FIRST_REVIEW &&
      isFree(problem) &&
      isSplittable(problem) &&
      decompositionOf(problem, allSitesOf(problem)) !== undefined
    )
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

/** By the relaxation's shares, since a cover has no count. */
function buildingsIn({ sites }: Subproblem): number {
  return sites.shares.reduce((sum, share) => sum + share, 0)
}

function isSplittable(problem: Subproblem): boolean {
  return problem.sites.cells.length * buildingsIn(problem) <= LARGEST_SPLIT
}

/** Whether it takes any number of buildings. */
function isFree({ regions }: Subproblem): boolean {
  return regions.some(({ count }) => count === undefined)
}
