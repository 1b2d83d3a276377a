import type { Solution } from '../bounds/subproblem'
import { better, type TreeContext, type TreeNode } from './tree'

/** One way to solve a component: with so many of the buildings that are to be shared out. */
export interface Item {
  readonly count: number
  readonly node: TreeNode
  refinements: number
}

/**
 * A layout takes one item from each component, with counts that add up to the total. That is a
 * multiple-choice knapsack, which is solved over the items' bounds by dynamic programming:
 *
 *     most[c][n] = the highest  bound[item] + most[c + 1][n − count[item]]  over the items of c
 *
 * Only the items of the best choice are refined, so most counts are never looked at.
 */
export class Knapsack implements TreeNode {
  best: Solution | undefined
  bound = Infinity
  isClosed = false
  bytes = 0
  /** For each component, the item of the best choice, and the most that all else adds to it. */
  private choice: { item: Item; rest: number }[] = []

  /** `base` is what the components add to. */
  constructor(
    private readonly components: Item[][],
    private readonly total: number,
    private readonly base: Solution,
    private readonly context: TreeContext,
    needed: number,
  ) {
    this.review(needed)
  }

  refine(needed: number): void {
    const open = this.choice.filter(({ item }) => !item.node.isClosed)
    const { item, rest } = open.reduce((a, b) => (this.isSooner(b.item, a.item) ? b : a))
    item.refinements++
    item.node.refine(needed - rest)
    this.best = better(this.best, this.solutionOfChoice())
    this.review(needed)
    this.best = better(this.best, this.solutionOfChoice())
  }

  private isSooner(a: Item, b: Item): boolean {
    return this.context.isDiving ? a.node.bytes > b.node.bytes : a.refinements < b.refinements
  }

  private review(needed: number): void {
    const { components, total } = this
    const before = this.tablesFrom(components, this.base.sum)
    const after = this.tablesFrom([...components].reverse(), 0).reverse()
    this.bound = before[components.length][total]
    this.choice = []
    this.bytes = 0
    let left = total
    for (let index = 0; index < components.length && this.bound >= needed; index++) {
      const restOf = ({ count }: Item): number => {
        let most = -Infinity
        for (let earlier = 0; earlier + count <= total; earlier++) {
          most = Math.max(most, before[index][earlier] + after[index + 1][total - count - earlier])
        }
        return most
      }
      const onward = ({ count, node }: Item): number =>
        count > left ? -Infinity : node.bound + after[index + 1][left - count]
      const item = components[index].reduce((a, b) => (onward(b) > onward(a) ? b : a))
      left -= item.count
      this.choice.push({ item, rest: this.bound - item.node.bound })
      components[index] = components[index].filter(
        (one) => one === item || one.node.bound + restOf(one) >= needed,
      )
      for (const { node } of components[index]) this.bytes += node.bytes
    }
    this.context.work +=
      4 * (total + 20) * components.reduce((sum, { length }) => sum + length + 2, 0)
    this.isClosed = this.choice.every(({ item }) => item.node.isClosed)
  }

  /** For each number of components and of buildings, the most that the first so many can add up to. */
  private tablesFrom(components: readonly Item[][], start: number): Float64Array[] {
    const empty = (): Float64Array => new Float64Array(this.total + 1).fill(-Infinity)
    const tables = [empty().fill(start, 0, 1)]
    for (const items of components) {
      const [last, next] = [tables[tables.length - 1], empty()]
      for (const {
        count,
        node: { bound },
      } of items) {
        for (let used = count; used <= this.total; used++) {
          next[used] = Math.max(next[used], last[used - count] + bound)
        }
      }
      tables.push(next)
    }
    return tables
  }

  private solutionOfChoice(): Solution | undefined {
    const parts = [this.base]
    for (const { item } of this.choice) {
      if (!item.node.best) return undefined
      parts.push(item.node.best)
    }
    if (this.choice.length === 0) return undefined
    return {
      sum: parts.reduce((sum, part) => sum + part.sum, 0),
      layout: {
        sites: parts.flatMap(({ layout }) => layout.sites),
        classes: parts.flatMap(({ layout }) => layout.classes),
      },
    }
  }
}
