import type { Raster } from '../../scoring/raster'
import type { Solution } from '../bounds/subproblem'

/** Some layouts of a problem, and what is known of their sums. */
export interface TreeNode {
  /** No layout that is needed has a higher sum. */
  readonly bound: number
  readonly best: Solution | undefined
  /** Nothing more can be learnt. */
  readonly isClosed: boolean
  /** Of the subproblems below it, roughly. */
  readonly bytes: number
  /** Does a little more work. Only sums of `needed` or more matter, and that never falls. */
  refine(needed: number): void
}

/** What the nodes of one tree share. */
export interface TreeContext {
  readonly raster: Raster
  /** A sum must be higher than another by this to count as better. */
  readonly resolution: number
  readonly isInteger: boolean
  /** No other cut is tried once one leaves no more than this share of its node's work. */
  readonly goodEnoughCut: number
  /** Memory is short, so what has been begun is finished first. */
  isDiving: boolean
  /** So far: in cells visited, and in passes of a relaxation. */
  work: number
  passes: number
}

export function better(a: Solution | undefined, b: Solution | undefined): Solution | undefined {
  return !a || (b && b.sum > a.sum) ? b : a
}

/** Each layout is in one of the children. The one with the highest bound is refined first. */
export class Alternatives implements TreeNode {
  best: Solution | undefined
  bound = Infinity
  bytes = 0

  constructor(
    private children: readonly TreeNode[],
    private readonly context: TreeContext,
    needed: number,
  ) {
    this.review(needed)
  }

  get isClosed(): boolean {
    return this.children.length === 0
  }

  refine(needed: number): void {
    const { isDiving } = this.context
    const isSooner = (a: TreeNode, b: TreeNode): boolean =>
      isDiving || a.bound === b.bound ? a.bytes > b.bytes : a.bound > b.bound
    const child = this.children.reduce((a, b) => (isSooner(b, a) ? b : a))
    child.refine(needed)
    this.best = better(this.best, child.best)
    this.review(needed)
  }

  private review(needed: number): void {
    this.children = this.children.filter(({ bound, isClosed }) => !isClosed && bound >= needed)
    this.bound = this.children.reduce((most, { bound }) => Math.max(most, bound), -Infinity)
    this.bytes = this.children.reduce((sum, { bytes }) => sum + bytes, 0)
  }
}
