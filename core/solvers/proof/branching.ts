import type { Raster } from '../../scoring/raster'
import { selectionOf, type Selection } from '../bounds/restriction'
import type { Subproblem } from '../bounds/subproblem'
import { cutsOf, type Cut } from './cuts'

/** Ways to go on that between them hold every layout of some selections with the needed sum. */
export type Branching = Selection[][]

/** At least one, and the likeliest first. */
export function* branchingsOf(
  problem: Subproblem,
  selections: readonly Selection[],
  needed: number,
  raster: Raster,
): Generator<Branching, undefined> {
  const free = selections.find(({ count }) => count === undefined)
  const undecided = selections.filter(({ sites, count = 0 }) => sites.length > count)
  if (free) {
    const counts = countsUpTo(mostAffordable(problem, free, needed))
    yield counts.map((count) => [selectionOf(free, free.sites, count)])
  } else if (undecided.length === 0) yield [[...selections]]
  else {
    for (const cut of cutsOf(problem, undecided, raster)) {
      const branching = cut && branchingAt(problem, selections, cut)
      if (branching) yield branching
    }
  }
  return undefined
}

/** The counts that are nearest to the relaxation's come first. None if the cut parts nothing. */
function branchingAt(
  { sites: { shares } }: Subproblem,
  selections: readonly Selection[],
  { selection, isInside }: Cut,
): Branching | undefined {
  const { count: total = 0 } = selection
  const inside = selection.sites.filter(isInside)
  const outside = selection.sites.filter((site) => !isInside(site))
  if (inside.length === 0 || outside.length === 0) return undefined
  const share = inside.reduce((sum, site) => sum + shares[site], 0)
  const others = selections.filter((one) => one !== selection)
  return countsUpTo(total)
    .filter((count) => count <= inside.length && total - count <= outside.length)
    .sort((a, b) => Math.abs(a - share) - Math.abs(b - share))
    .map((count) => [
      ...others,
      selectionOf(selection, inside, count),
      selectionOf(selection, outside, total - count),
    ])
}

function countsUpTo(most: number): number[] {
  return Array.from({ length: most + 1 }, (_, count) => count)
}

/** The most buildings that a cover can pay for, were every tile served, which is then worth 0. */
function mostAffordable({ constant, sites }: Subproblem, free: Selection, needed: number): number {
  const gains = Float64Array.from(free.sites, (site) => sites.gains[site])
    .sort()
    .reverse()
  let [sum, most] = [constant, 0]
  gains.forEach((gain, before) => {
    sum += gain
    if (sum >= needed) most = before + 1
  })
  return most
}
