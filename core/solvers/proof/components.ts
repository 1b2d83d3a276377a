import type { Selection } from '../bounds/restriction'
import type { Subproblem } from '../bounds/subproblem'

/** Sites that share no undecided tile with any others. */
export interface Component {
  /** The regions that lie wholly in it. */
  readonly selections: Selection[]
  /** Its part of the one region that the components share. */
  readonly sharedSites: number[]
}

export interface Decomposition {
  readonly components: readonly Component[]
  /** The region whose count is to be shared out, if any. */
  readonly shared: Selection | undefined
  /** By tile: the index of its component, or -1 if no site reaches it. */
  readonly owners: Int32Array
}

/** None where the sites are all connected. */
export function decompositionOf(
  problem: Subproblem,
  selections: readonly Selection[],
): Decomposition | undefined {
  const tileCount = problem.tiles.curves.length
  const sets = connectedSets(problem, selections)
  const setOf = (site: number): number => sets.find(tileCount + site)
  const spanning = selections.filter(({ sites }) =>
    sites.some((site) => setOf(site) !== setOf(sites[0])),
  )
  const shared = spanning
    .filter(({ count }) => count !== 1)
    .sort((a, b) => (b.count ?? 0) - (a.count ?? 0))
    .at(0)
  for (const { sites } of spanning.filter((one) => one !== shared)) {
    for (const site of sites) sets.join(tileCount + site, tileCount + sites[0])
  }

  const indexes = new Map<number, number>()
  const components: Component[] = []
  const componentOf = (site: number): Component => {
    const index =
      indexes.get(setOf(site)) ?? components.push({ selections: [], sharedSites: [] }) - 1
    indexes.set(setOf(site), index)
    return components[index]
  }
  for (const selection of selections) {
    if (selection !== shared) componentOf(selection.sites[0]).selections.push(selection)
    else for (const site of selection.sites) componentOf(site).sharedSites.push(site)
  }
  if (components.length < 2) return undefined
  const owners = problem.tiles.curves.map((_, tile) => indexes.get(sets.find(tile)) ?? -1)
  return { components, shared, owners }
}

/** The members are the tiles, and after them the sites. */
function connectedSets(
  { tiles, sites, intervals }: Subproblem,
  selections: readonly Selection[],
): DisjointSets {
  const tileCount = tiles.curves.length
  const sets = new DisjointSets(tileCount + sites.cells.length)
  /** By tile: the end of the longest interval that starts there. */
  const reachedUpTo = new Int32Array(tileCount)
  const isMixed = selections.some(({ classIndex }) => classIndex !== selections[0].classIndex)
  const sitesByCell = new Map<number, number>()
  for (const selection of selections) {
    let isolated: number | undefined
    for (const site of selection.sites) {
      const member = tileCount + site
      for (let at = sites.firsts[site]; at < sites.ends[site]; at++) {
        const from = sites.origins[site] + intervals.limits[2 * at]
        const to = sites.origins[site] + intervals.limits[2 * at + 1]
        reachedUpTo[from] = Math.max(reachedUpTo[from], to)
        sets.join(member, from)
      }
      // Those that reach nothing undecided are solved by sorting, so they make one component.
      if (sites.firsts[site] === sites.ends[site]) sets.join(member, (isolated ??= member))
      if (!isMixed) continue
      sets.join(member, sitesByCell.get(sites.cells[site]) ?? member)
      sitesByCell.set(sites.cells[site], member)
    }
  }
  for (let tile = 0, end = 0; tile < tileCount; tile++) {
    if (tile < end) sets.join(tile, tile - 1)
    end = Math.max(end, reachedUpTo[tile])
  }
  return sets
}

class DisjointSets {
  private readonly parents: Int32Array

  constructor(size: number) {
    this.parents = new Int32Array(size)
    for (let member = 0; member < size; member++) this.parents[member] = member
  }

  find(member: number): number {
    const { parents } = this
    let root = member
    while (parents[root] !== root) {
      parents[root] = parents[parents[root]]
      root = parents[root]
    }
    return root
  }

  join(a: number, b: number): void {
    const rootA = this.find(a)
    const rootB = this.find(b)
    if (rootA < rootB) this.parents[rootB] = rootA
    else this.parents[rootA] = rootB
  }
}
