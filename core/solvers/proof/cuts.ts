import type { Raster } from '../../scoring/raster'
import type { Selection } from '../bounds/restriction'
import { addDoses, reachesTile, type Subproblem } from '../bounds/subproblem'

/** Shares that travel further than this lose about all that they can. */
const FAR = 8
/** In waterings short of a floor: the least that is worth a cut, and what puts that cut first. */
const LEAST_SHORTFALL = 0.05
const LARGE_SHORTFALL = 0.9
/** A number of buildings that is nearer than this to a whole one gives nothing to branch on. */
const LEAST_FRACTION = 0.02

const DIRECTIONS = [
  { dx: 1, dy: 0 },
  { dx: 0, dy: 1 },
  { dx: 1, dy: 1 },
  { dx: 1, dy: -1 },
]

/**
 * Neighbouring sites do nearly the same, so ruling out one of them gains nothing. A cut instead
 * parts the sites of one region in two, and each branch sets how many buildings are on each side.
 */
export interface Cut {
  readonly selection: Selection
  readonly isInside: (site: number) => boolean
  /** Among cuts of its kind, the higher the more promising. */
  readonly score: number
}

/** A few of each kind, the likeliest first. The later ones are found only if they are asked for. */
export function* cutsOf(
  problem: Subproblem,
  undecided: readonly Selection[],
  raster: Raster,
): Generator<Cut | undefined, undefined> {
  const exempting = exemptingSite(problem, undecided)
  const isUrgent = exempting !== undefined && exempting.score > LARGE_SHORTFALL
  if (isUrgent) yield exempting
  const lines = bestFirst(
    undecided.flatMap((one) => DIRECTIONS.flatMap((way) => lineCut(problem, one, raster, way))),
  )
  yield lines.at(0)
  const reaches = bestFirst(undecided.flatMap((one) => reachCuts(problem, one)))
  yield* [
    reaches.at(0),
    isUrgent ? undefined : exempting,
    reaches.at(1),
    lines.at(1),
    reaches.at(2),
  ]
  return undefined
}

function bestFirst(cuts: Cut[]): Cut[] {
  return cuts.sort((a, b) => b.score - a.score)
}

/**
 * The line in one direction that the relaxation's shares would have to travel furthest to leave a
 * whole number on each side of. There is none if the sites lie along such a line themselves.
 */
function lineCut(
  { sites: { cells, shares } }: Subproblem,
  selection: Selection,
  raster: Raster,
  { dx, dy }: (typeof DIRECTIONS)[number],
): Cut[] {
  const { sites } = selection
  const positionOf = (site: number): number =>
    dx * raster.xOf(cells[site]) + dy * raster.yOf(cells[site])
  const positions = sites.map(positionOf)
  const least = positions.reduce((a, b) => Math.min(a, b))
  const masses = new Float64Array(positions.reduce((a, b) => Math.max(a, b)) - least + 1)
  sites.forEach((site, at) => (masses[positions[at] - least] += shares[site]))
  const best = { line: 0, score: -1 }
  for (let line = 1, before = 0; line < masses.length; line++) {
    before += masses[line - 1]
    const fraction = before % 1
    const travels = travel(masses, line - 1, -1, fraction) * travel(masses, line, 1, 1 - fraction)
    // Where the shares are whole already, halve the widest region.
    const score = travels / (dx * dx + dy * dy) + 1e-6 * Math.min(line, masses.length - line)
    if (score <= best.score) continue
    best.line = line
    best.score = score
  }
  const isInside = (site: number): boolean => positionOf(site) < least + best.line
  return best.line > 0 ? [{ selection, isInside, score: best.score }] : []
}

/** Mass times distance, to bring the nearest `amount` on one side of a line across it. */
function travel(masses: Float64Array, from: number, direction: number, amount: number): number {
  let left = amount
  let total = 0
  for (let at = from, distance = 1; left > 0 && at >= 0 && at < masses.length; at += direction) {
    const moved = Math.min(masses[at], left)
    total += moved * Math.min(distance++, FAR)
    left -= moved
  }
  return total
}

/**
 * The sites that reach one tile, where the relaxation gives it a fraction of a building. Tiles with
 * the same fraction mostly have it from the same sites, so one stands for them all, with their weight.
 */
function reachCuts(problem: Subproblem, selection: Selection): Cut[] {
  const { multipliers } = problem.tiles
  const water = waterFrom(problem, [selection])
  const groups = new Map<number, { tile: number; score: number }>()
  for (let tile = 0; tile < multipliers.length; tile++) {
    const buildings = water[tile] / selection.mostDose
    const fraction = buildings % 1
    if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION) continue
    const key = Math.round(100 * buildings)
    const group = groups.get(key) ?? { tile, score: 0 }
    group.score += fraction * (1 - fraction) * multipliers[tile]
    groups.set(key, group)
  }
  return Array.from(groups.values(), ({ tile, score }) => ({
    selection,
    isInside: (site) => reachesTile(problem, site, tile),
    score,
  }))
}

/**
 * A tile that is built on need not reach a floor, and a share of a building lets it off that share.
 * No line tells such sites from their neighbours, so the worst of them is decided by itself.
 */
function exemptingSite(problem: Subproblem, selections: readonly Selection[]): Cut | undefined {
  const { curves, tiles, sites } = problem
  const water = waterFrom(problem, selections)
  let cut: Cut | undefined
  for (const selection of selections) {
    for (const site of selection.sites.filter((one) => sites.shares[one] > 0)) {
      const tile = sites.tiles[site]
      if (tile < 0) continue
      const curve = tiles.curves[tile]
      // Only the curve of a floor starts with a penalty, which its first breakpoint ends.
      const floor = curves.worth[curve] < -1 ? curves.water[curve + 1] : 0
      const shortfall = floor - tiles.fixedWater[tile] - water[tile]
      if (shortfall <= (cut?.score ?? LEAST_SHORTFALL)) continue
      cut = { selection, isInside: (other) => other === site, score: shortfall }
    }
  }
  return cut
}

/** By tile: what the relaxation's shares of these sites give it. */
function waterFrom(problem: Subproblem, selections: readonly Selection[]): Float64Array {
  const { shares } = problem.sites
  const water = new Float64Array(problem.tiles.curves.length + 1)
  for (const { sites } of selections) {
    sites.forEach((site) => shares[site] > 0 && addDoses(problem, site, shares[site], water))
  }
  for (let tile = 1; tile < water.length; tile++) water[tile] += water[tile - 1]
  return water
}
