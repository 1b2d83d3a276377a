import { clipped, grown, pointsIn, type Area, type Size } from '../base/geometry'
import { indexOf, pointOf, sidesOf } from '../model/farm-map'
import { Random, seedWords } from '../search/random'

/**
 * A group Steiner problem on a grid: choose the fewest open tiles, each joined side to side to a
 * root, so that every group holds one of them.
 */
export interface SteinerProblem extends Size {
  /** 1 on each tile that the tree may grow from. */
  readonly roots: Uint8Array
  /** 1 on each tile that it may take. No root is open. */
  readonly open: Uint8Array
  readonly groups: readonly Area[]
}

/** Effort is counted in tiles looked at and not in time, so that a problem has one answer. */
const MOST_VISITS = 2_500_000
const ROUNDS_PER_GROUP = 250
const WIDEST_CUT = 48
/** How much longer than the best tree the one being changed may be. */
const SLACK = 1

/**
 * The tiles of a short tree, in order. A group that no path reaches is left out.
 *
 * It joins each group by a shortest path (Takahashi and Matsuyama, 1980), and then improves the tree
 * by ruin and recreate (Schrimpf and others, 2000): cut a square out, rejoin the groups in a random
 * order, and prune. Of equally short trees it keeps the one with the fewest bends.
 */
export function steinerTree(problem: SteinerProblem): number[] {
  const search = new TreeSearch(problem)
  let current = search.first()
  let best = { tiles: current, bends: bendsOf(problem, current) }
  let rounds = ROUNDS_PER_GROUP * search.groups.length
  for (search.visits = 0; rounds > 0 && search.visits < MOST_VISITS; rounds--) {
    const tiles = search.neighbourOf(current)
    const excess = tiles.length - best.tiles.length
    if (excess <= SLACK) current = tiles
    if (excess > 0) continue
    const bends = bendsOf(problem, tiles)
    if (excess < 0 || bends < best.bends) best = { tiles, bends }
  }
  return best.tiles.sort((a, b) => a - b)
}

function bendsOf({ width }: Size, tiles: readonly number[]): number {
  const taken = new Set(tiles)
  const joins = (tile: number, step: number): boolean =>
    taken.has(tile - step) || taken.has(tile + step)
  return tiles.filter((tile) => joins(tile, 1) && joins(tile, width)).length
}

/** For each tile, the fewest open tiles that join it to a root: 0 for a root, and where none do. */
function lengthsFromRoots(problem: SteinerProblem): Int32Array {
  const lengths = new Int32Array(problem.open.length)
  const queue: number[] = []
  problem.roots.forEach((isRoot, tile) => isRoot && queue.push(tile))
  for (const tile of queue) {
    for (const side of sidesOf(problem, tile)) {
      if (!problem.open[side] || lengths[side] > 0) continue
      lengths[side] = lengths[tile] + 1
      queue.push(side)
    }
  }
  return lengths
}

const [FREE, DETACHED, ATTACHED] = [0, 1, 2]
const NO_PARENT = -1
const DIRECTIONS = [
  { x: -1, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: -1 },
  { x: 0, y: 1 },
]

/** Builds one tree after another on the same arrays, and leaves them clear after each. */
class TreeSearch {
  visits = 0
  /** The tiles of each group that a path can reach, the nearest group first. */
  readonly groups: readonly (readonly number[])[]

  private readonly random = new Random(seedWords(1))
  private readonly lengths: Int32Array
  private readonly groupsAt = new Map<number, number[]>()
  /** For each group, how many of its tiles are attached. */
  private readonly served: Int32Array
  private readonly states: Uint8Array
  /** Those joined to a root, each after the one that it hangs from. */
  private attached: number[] = []
  private readonly parents: Int32Array
  private readonly childCounts: Uint8Array
  /** For each tile, the number of the last path search that saw it, and where that came from. */
  private readonly seenBy: Int32Array
  private readonly cameFrom: Int32Array
  private pathCount = 0

  constructor(private readonly problem: SteinerProblem) {
    const lengths = (this.lengths = lengthsFromRoots(problem))
    this.groups = problem.groups
      .map((area) => this.reachableIn(area))
      .filter((tiles) => tiles.length > 0)
      .map((tiles) => ({ tiles, length: Math.min(...tiles.map((tile) => lengths[tile])) }))
      .sort((a, b) => a.length - b.length)
      .map(({ tiles }) => tiles)
    this.groups.forEach((tiles, group) => {
      for (const tile of tiles) {
        if (!this.groupsAt.get(tile)?.push(group)) this.groupsAt.set(tile, [group])
      }
    })
    this.served = new Int32Array(this.groups.length)
    this.states = new Uint8Array(lengths.length)
    this.childCounts = new Uint8Array(lengths.length)
    this.parents = new Int32Array(lengths.length)
    this.seenBy = new Int32Array(lengths.length)
    this.cameFrom = new Int32Array(lengths.length)
  }

  first(): number[] {
    return this.completed([], [], [...this.groups.keys()])
  }

  neighbourOf(tree: readonly number[]): number[] {
    const { random, problem } = this
    const centre = { ...pointOf(problem, random.pick(tree)), width: 1, height: 1 }
    const radius = Math.floor(WIDEST_CUT ** random.fraction())
    const kept = tree.filter((tile) => {
      const { x, y } = pointOf(problem, tile)
      return Math.max(Math.abs(x - centre.x), Math.abs(y - centre.y)) >= radius
    })
    // A shortest path never bends towards a junction that later ones would share, so try one.
    const { x, y, width, height } = clipped(grown(centre, radius), problem)
    const junction = indexOf(problem, { x: x + random.below(width), y: y + random.below(height) })
    const waypoints = random.below(3) > 0 && this.lengths[junction] > 0 ? [junction] : []
    return this.completed(kept, waypoints, this.shuffled([...this.groups.keys()]))
  }

  private completed(kept: number[], waypoints: number[], order: number[]): number[] {
    for (const tile of kept) this.states[tile] = DETACHED
    for (const tile of kept) if (this.touchesRoot(tile)) this.attach(tile, NO_PARENT)
    for (const tile of waypoints) if (this.states[tile] !== ATTACHED) this.join([tile])
    for (const group of order) if (this.served[group] === 0) this.join(this.groups[group])
    const tree = this.pruned()
    for (const tile of [...kept, ...this.attached])
      this.states[tile] = this.childCounts[tile] = FREE
    this.visits += kept.length + this.attached.length + order.length
    this.attached = []
    this.served.fill(0)
    return tree
  }

  /** Lays a shortest path from any of some tiles to the tree. */
  private join(starts: readonly number[]): void {
    const { end, parent } = this.shortestPath(starts)
    for (let tile = end; tile !== NO_PARENT; tile = this.cameFrom[tile]) {
      this.states[tile] = DETACHED
    }
    this.attach(end, parent)
  }

  /** Breadth first, with detached pieces free to use. `cameFrom` leads back from its end. */
  private shortestPath(starts: readonly number[]): { end: number; parent: number } {
    const { states, seenBy, cameFrom } = this
    const { width, open } = this.problem
    const search = ++this.pathCount
    // Looking round in one order all the way keeps the path straight.
    const directions = this.shuffled([...DIRECTIONS])
    let [layer, next]: number[][] = [[], []]
    const see = (tile: number, from: number): void => {
      seenBy[tile] = search
      cameFrom[tile] = from
      ;(states[tile] === DETACHED ? layer : next).push(tile)
    }
    for (const tile of this.shuffled([...starts])) see(tile, NO_PARENT)
    for (; ; [layer, next] = [next, []]) {
      for (const tile of layer) {
        this.visits++
        if (this.touchesRoot(tile)) return { end: tile, parent: NO_PARENT }
        const column = tile % width
        for (const { x, y } of directions) {
          const side = tile + y * width + x
          if (column + x < 0 || column + x >= width || side < 0 || side >= open.length) continue
          if (states[side] === ATTACHED) return { end: tile, parent: side }
          if (open[side] && seenBy[side] !== search) see(side, tile)
        }
      }
    }
  }

  /** Attaches a tile, and all the detached ones that it leads to. */
  private attach(start: number, parent: number): void {
    const { attached, states } = this
    const add = (tile: number, from: number): void => {
      if (states[tile] !== DETACHED) return
      states[tile] = ATTACHED
      this.parents[tile] = from
      if (from !== NO_PARENT) this.childCounts[from]++
      const groups = this.groupsAt.get(tile) ?? []
      for (const group of groups) this.served[group]++
      this.visits += groups.length >> 3
      attached.push(tile)
    }
    const first = attached.length
    add(start, parent)
    for (let index = first; index < attached.length; index++) {
      for (const side of sidesOf(this.problem, attached[index])) add(side, attached[index])
    }
  }

  /** Without each leaf that no group needs, and then without the leaves that this makes. */
  private pruned(): number[] {
    return [...this.attached].reverse().filter((tile) => {
      if (this.childCounts[tile] > 0) return true
      const groups = this.groupsAt.get(tile) ?? []
      if (groups.some((group) => this.served[group] === 1)) return true
      for (const group of groups) this.served[group]--
      if (this.parents[tile] !== NO_PARENT) this.childCounts[this.parents[tile]]--
      return false
    })
  }

  private touchesRoot(tile: number): boolean {
    return this.lengths[tile] === 1
  }

  private reachableIn(area: Area): number[] {
    return pointsIn(clipped(area, this.problem))
      .map((point) => indexOf(this.problem, point))
      .filter((tile) => this.lengths[tile] > 0)
  }

  private shuffled<Item>(items: Item[]): Item[] {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.random.below(last + 1)
      ;[items[last], items[other]] = [items[other], items[last]]
    }
    return items
  }
}
