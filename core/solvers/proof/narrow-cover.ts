import {
  eachTileOf,
  solutionOf,
  tileCountOf,
  type Solution,
  type Subproblem,
} from '../bounds/subproblem'
import { STEP_WORK } from '../common/job'
import { FrontierSearch, WEIGHT_TOLERANCE } from '../set-cover/frontier-search'
import { orderedCover, type OrderedCover } from '../set-cover/ordered-cover'
import { better, type TreeContext, type TreeNode } from './tree'

/** In tiles of the frontier, and in tiles that all sites reach. Branching is quicker beyond either. */
const WIDEST = 400
const LARGEST = 400_000
/** It gives up on a count that takes more than either. */
const MOST_BYTES = 60e6
const MOST_WORK = 1000 * STEP_WORK

/** The covers of a subproblem, as a plain set cover. */
export interface NarrowCover {
  readonly problem: Subproblem
  /** The sites that alone can serve some tile, and the others, to which `cover` refers. */
  readonly forced: readonly number[]
  readonly others: readonly number[]
  readonly cover: OrderedCover
}

/** None where the frontier would be too wide. */
export function narrowCoverOf(
  problem: Subproblem,
  sites: Int32Array,
  context: TreeContext,
): NarrowCover | undefined {
  const { curves, tiles } = problem
  const { gains, cells } = problem.sites
  const size = sites.reduce((sum, site) => sum + tileCountOf(problem, site), 0)
  if (size > LARGEST) return undefined
  context.work += 100 * size
  const forced = [...sites].filter((site) => gains[site] > 0)
  const others = [...sites].filter((site) => gains[site] <= 0)
  const isDry = tiles.curves.map((curve, tile) =>
    Number(curves.worthAt(curve, tiles.fixedWater[tile]) < 0),
  )
  for (const site of forced) eachTileOf(problem, site, (tile) => (isDry[tile] = 0))
  const cover = orderedCover({
    tiles: [...isDry.keys()].filter((tile) => isDry[tile]),
    sites: others.map((site) => {
      const reached: number[] = []
      eachTileOf(problem, site, (tile) => reached.push(tile))
      return { x: context.raster.xOf(cells[site]), tiles: reached }
    }),
    multipliers: tiles.multipliers,
  })
  return cover.bandwidth > WIDEST ? undefined : { problem, forced, others, cover }
}

/** Rules out one number of buildings after another, until it finds a cover or has to branch. */
export class NarrowCoverNode implements TreeNode {
  best: Solution | undefined
  bound: number
  isClosed: boolean
  /** No cover has fewer than this of the other sites. */
  private count: number
  private search: FrontierSearch | undefined
  private work = 0
  private branches: TreeNode | undefined

  /** @param branch Gives the layouts with so many buildings or more. */
  constructor(
    private readonly narrow: NarrowCover,
    private readonly branch: (fewest: number, needed: number) => TreeNode,
    private readonly context: TreeContext,
  ) {
    const { problem, forced, others, cover } = narrow
    this.count = Math.ceil(cover.weights.reduce((a, b) => a + b, -WEIGHT_TOLERANCE))
    this.bound = forced.reduce(
      (sum, site) => sum + problem.sites.gains[site],
      problem.constant - this.count,
    )
    this.isClosed = this.count > others.length
  }

  get bytes(): number {
    return (this.branches ?? this.search)?.bytes ?? 0
  }

  refine(needed: number): void {
    if (this.branches) this.branches.refine(needed)
    else this.searchOn(needed)
    const { branches } = this
    if (!branches) return
    this.best = better(this.best, branches.best)
    this.bound = Math.min(this.bound, branches.bound)
    this.isClosed = branches.isClosed
  }

  private searchOn(needed: number): void {
    const { problem, forced, others, cover } = this.narrow
    const search = (this.search ??= new FrontierSearch(cover, this.count))
    const work = search.advance(STEP_WORK)
    this.context.work += work
    this.work += work
    if (search.found) {
      this.best = solutionOf(problem, [[...forced, ...search.found.map((at) => others[at])]])
      this.isClosed = true
    } else if (search.isOver) {
      this.count++
      this.bound--
    } else if (search.bytes > MOST_BYTES || this.work > MOST_WORK) {
      this.branches = this.branch(forced.length + this.count, needed)
    } else return
    this.search = undefined
    this.work = 0
  }
}
