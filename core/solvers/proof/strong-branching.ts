import type { Solution } from '../bounds/subproblem'
import { Alternatives, better, type TreeContext, type TreeNode } from './tree'

/** The work below a node is taken to grow as this power of its gap. */
const GROWTH = 8
/** A child whose relaxation is far from settled is not thought worse than this. */
const WIDEST_GAP = 1.05

/** A child that can be relaxed without being split in its turn. */
export interface Branch extends TreeNode {
  /** Its relaxation has stopped paying. */
  readonly isRelaxed: boolean
  /** The lowest bound of that relaxation, not rounded. */
  readonly lowest: number
}

/**
 * Chooses between cuts by relaxing the children of each (Achterberg, Koch and Martin, "Branching
 * rules revisited", 2005). No rule of thumb knows which will lower the bound, and among a colony's
 * fields a poor one can make the tree a hundred times larger.
 */
export class StrongBranching implements TreeNode {
  best: Solution | undefined
  bound = Infinity

  private leader: { branches: readonly Branch[]; work: number } | undefined
  private chosen: Alternatives | undefined

  /** @param trial The children of the cut that is being tried. */
  constructor(
    private trial: readonly Branch[],
    private readonly nextCut: () => readonly Branch[] | undefined,
    private readonly parentBound: number,
    private readonly context: TreeContext,
  ) {}

  get isClosed(): boolean {
    return this.chosen?.isClosed ?? false
  }

  get bytes(): number {
    const held = this.chosen ? [this.chosen] : [...this.trial, ...(this.leader?.branches ?? [])]
    return held.reduce((sum, { bytes }) => sum + bytes, 0)
  }

  refine(needed: number): void {
    const node = this.chosen ?? this.nextToRelax(needed)
    node?.refine(needed)
    this.best = better(this.best, node?.best)
    if (!this.chosen) this.review(needed)
    const highest = this.chosen?.bound ?? Math.max(...this.trial.map(({ bound }) => bound))
    this.bound = Math.min(this.bound, highest)
  }

  /** Bounds fall away on both sides of the relaxation's count, so two that are ruled out end a trial. */
  private nextToRelax(needed: number): Branch | undefined {
    let ruledOut = 0
    for (const branch of this.trial) {
      if (branch.isClosed || branch.bound < needed) ruledOut++
      else if (!branch.isRelaxed) return ruledOut < 2 ? branch : undefined
    }
    return undefined
  }

  private review(needed: number): void {
    const work = this.workLeft(needed)
    if (!this.leader || work < this.leader.work) {
      if (this.nextToRelax(needed)) return
      this.leader = { branches: this.trial, work }
    }
    const { context, leader } = this
    const next = leader.work > context.goodEnoughCut ? this.nextCut() : undefined
    this.trial = next ?? []
    if (next) return
    this.chosen = new Alternatives(leader.branches, context, needed)
    this.leader = undefined
  }

  /** Below the children that are relaxed so far, as a share of their parent's. */
  private workLeft(needed: number): number {
    const gap = Math.max(this.parentBound - needed, Number.MIN_VALUE)
    return this.trial
      .filter(({ isRelaxed, bound }) => isRelaxed && bound >= needed)
      .reduce((sum, { lowest }) => sum + Math.min((lowest - needed) / gap, WIDEST_GAP) ** GROWTH, 0)
  }
}
