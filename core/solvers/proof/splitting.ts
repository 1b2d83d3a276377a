import type { Relaxation } from '../bounds/relaxation'
import { restricted, selectionOf, type Selection } from '../bounds/restriction'
import type { Subproblem } from '../bounds/subproblem'
import { branchingsOf } from './branching'
import { decompositionOf, type Decomposition } from './components'
import { Knapsack, type Item } from './knapsack'
import { NarrowCoverNode, narrowCoverOf } from './narrow-cover'
import { StrongBranching, type Branch } from './strong-branching'
import { Alternatives, type TreeContext, type TreeNode } from './tree'

/** A node whose relaxation has stopped paying. */
export interface Parent {
  readonly relaxation: Relaxation
  /** The sites that the relaxation could not rule out. */
  readonly selections: readonly Selection[]
  /** The lowest bound of that relaxation, and the lowest that is known. */
  readonly lowest: number
  readonly bound: number
  /** The subproblem is made only if the child is ever refined. */
  child(make: () => Subproblem | undefined, bound: number): Branch
}

/** Its components if it has several, and otherwise its branches. */
export function childrenOf(parent: Parent, needed: number, context: TreeContext): TreeNode {
  const { relaxation, selections } = parent
  const { problem, tileTotal } = relaxation
  context.work += 4 * relaxation.work
  const decomposition = decompositionOf(problem, selections)
  if (decomposition) return knapsackOf(parent, decomposition, needed, context)

  const childOf = (branch: readonly Selection[]): Branch => {
    const bound = problem.constant + tileTotal + relaxation.bestValueOf(branch)
    return parent.child(() => restricted(problem, branch), Math.min(bound, parent.bound))
  }
  const branchings = branchingsOf(problem, selections, needed, context.raster)
  const nextCut = (): Branch[] | undefined => branchings.next().value?.map(childOf)
  const first = nextCut()
  if (!first) throw new Error('A subproblem has no branches.')
  const free = selections.find(({ count }) => count === undefined)
  if (!free) return new StrongBranching(first, nextCut, parent.lowest, context)
  // The branches of a cover are its counts, from 0 up.
  const fromCount = (fewest: number, neededNow: number): TreeNode =>
    new Alternatives(first.slice(fewest), context, neededNow)
  const narrow = narrowCoverOf(problem, free.sites, context)
  return narrow ? new NarrowCoverNode(narrow, fromCount, context) : fromCount(0, needed)
}

function knapsackOf(
  parent: Parent,
  { components, shared, owners }: Decomposition,
  needed: number,
  context: TreeContext,
): TreeNode {
  const { relaxation } = parent
  const { problem, tileTerms } = relaxation
  const { curves, tiles } = problem
  const tileTotals = components.map(() => 0)
  let { constant } = problem
  owners.forEach((owner, tile) => {
    if (owner >= 0) tileTotals[owner] += tileTerms[tile]
    else constant += curves.worthAt(tiles.curves[tile], tiles.fixedWater[tile])
  })
  const total = shared?.count ?? 0
  const items = components.map(({ selections, sharedSites }, index) => {
    const sites = Int32Array.from(sharedSites)
    const isOwn = (tile: number): boolean => owners[tile] === index
    return Array.from({ length: Math.min(total, sites.length) + 1 }, (_, count): Item => {
      const part = shared
        ? [selectionOf(shared, sites, shared.count === undefined ? undefined : count)]
        : []
      const own = [...selections, ...part]
      const bound = tileTotals[index] + relaxation.bestValueOf(own)
      return {
        count,
        node: parent.child(() => restricted(problem, own, isOwn), bound),
        refinements: 0,
      }
    })
  })
  return new Knapsack(items, total, { sum: constant, layout: problem.fixed }, context, needed)
}
