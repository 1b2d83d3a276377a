import type { Raster } from '../../scoring/raster'
import { selectionOf, type Selection } from '../bounds/restriction'
import { addDoses, type Subproblem } from '../bounds/subproblem'

/** Shares that travel further than this lose about all that they can. */
const FAR = 8

/** A line across one region, with the sites on each side of it. */
interface Cut {
  readonly selection: Selection
  readonly sides: readonly [Int32Array, Int32Array]
}

/** In waterings short of a floor. */
const LEAST_SHORTFALL = 0.05

const DIRECTIONS = [
  { dx: 1, dy: 0 },
  { dx: 0, dy: 1 },
  { dx: 1, dy: 1 },
  { dx: 1, dy: -1 },
]

/** Ways to go on that between them hold every layout of the selections with the needed sum. */
export function branchesOf(
  problem: Subproblem,
  selections: readonly Selection[],
  needed: number,
  raster: Raster,
): Selection[][] {
  const free = selections.find(({ count }) => count === undefined)
  if (free)
    return countsUpTo(mostAffordable(problem, free, needed)).map((count) => [
      selectionOf(free, free.sites, count),
    ])
  const cut = exemptingSite(problem, selections) ?? bestCut(problem, selections, raster)
  if (!cut) return [[...selections]]
  const { selection, sides } = cut
  const { count: total = 0 } = selection
  const others = selections.filter((one) => one !== selection)
  return countsUpTo(total)
    .filter((count) => count <= sides[0].length && total - count <= sides[1].length)
    .map((count) => [
      ...others,
      selectionOf(selection, sides[0], count),
      selectionOf(selection, sides[1], total - count),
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

/**
 * Neighbouring sites do nearly the same, so ruling out one of them gains nothing. A branch instead
 * sets how many buildings stand on each side of a line. The best line is the one that the
 * relaxation's shares would have to travel furthest to leave a whole number on each side of.
 */
function bestCut(
  { sites: { cells, shares } }: Subproblem,
  selections: readonly Selection[],
  raster: Raster,
): Cut | undefined {
  let best: { selection: Selection; positions: Int32Array; line: number } | undefined
  let bestScore = -1
  for (const selection of selections) {
    const { sites, count } = selection
    if (sites.length === count) continue
    for (const { dx, dy } of DIRECTIONS) {
      const positions = sites.map(
        (site) => dx * raster.xOf(cells[site]) + dy * raster.yOf(cells[site]),
      )
      let [least, most] = [positions[0], positions[0]]
      for (const position of positions) {
        least = Math.min(least, position)
        most = Math.max(most, position)
      }
      const masses = new Float64Array(most - least + 1)
      sites.forEach((site, at) => (masses[positions[at] - least] += shares[site]))
      for (let line = 1, before = 0; line < masses.length; line++) {
        before += masses[line - 1]
        const fraction = before % 1
        const travels =
          travel(masses, line - 1, -1, fraction) * travel(masses, line, 1, 1 - fraction)
        // Where the shares are whole already, halve the widest region.
        const score = travels / (dx * dx + dy * dy) + 1e-6 * Math.min(line, masses.length - line)
        if (score <= bestScore) continue
        bestScore = score
        best = { selection, positions, line: least + line }
      }
    }
  }
  if (!best) return undefined
  const { selection, positions, line } = best
  const side = (isBefore: boolean): Int32Array =>
    selection.sites.filter((_, at) => positions[at] < line === isBefore)
  return { selection, sides: [side(true), side(false)] }
}

/** Mass times distance, to bring the nearest `amount` on one side of a line across it. */
function travel(masses: Float64Array, from: number, direction: number, amount: number): number {
  let [left, total] = [amount, 0]
  for (let at = from, distance = 1; left > 0 && at >= 0 && at < masses.length; at += direction) {
    const moved = Math.min(masses[at], left)
    total += moved * Math.min(distance++, FAR)
    left -= moved
  }
  return total
}

/**
 * A tile that is built on need not reach a floor, and a share of a building lets it off that share.
 * No line tells such sites from their neighbours, so the worst of them is decided by itself.
 */
function exemptingSite(problem: Subproblem, selections: readonly Selection[]): Cut | undefined {
  const { curves, tiles, sites } = problem
  const water = new Float64Array(tiles.curves.length + 1)
  sites.shares.forEach((share, site) => {
    if (share > 0) addDoses(problem, site, share, water)
  })
  for (let tile = 1; tile < water.length; tile++) water[tile] += water[tile - 1]
  let cut: Cut | undefined
  let most = LEAST_SHORTFALL
  for (const selection of selections.filter(({ sites: own, count = 0 }) => own.length > count)) {
    for (const site of selection.sites) {
      const tile = sites.tiles[site]
      if (tile < 0 || sites.shares[site] === 0) continue
      const curve = tiles.curves[tile]
      // Only the curve of a floor starts with a penalty, which its first breakpoint ends.
      const floor = curves.worth[curve] < -1 ? curves.water[curve + 1] : 0
      const shortfall = floor - tiles.fixedWater[tile] - water[tile]
      if (shortfall <= most) continue
      most = shortfall
      cut = {
        selection,
        sides: [Int32Array.of(site), selection.sites.filter((other) => other !== site)],
      }
    }
  }
  return cut
}
