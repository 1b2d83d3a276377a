import fc from 'fast-check'
import { test } from '@fast-check/vitest'
import { expect, onTestFinished, vi } from 'vitest'
import { problemOf } from '#core/model/project'
import { Prover } from '#core/solvers/proof/prover'
import { FrontierSearch } from '#core/solvers/set-cover/frontier-search'
import { orderedCover } from '#core/solvers/set-cover/ordered-cover'
import { farmOf, fieldOf } from '../../farms'
import { poorlyStarted } from './solve'

/** Sites serve runs of tiles, so that there are covers, and some span more than one word of bits. */
const covers = fc.integer({ min: 1, max: 120 }).chain((size) => {
  const run = fc.tuple(fc.nat(size - 1), fc.nat(size >> 1))
  const tilesOf = (runs) => [
    ...new Set(
      runs.flatMap(([middle, half]) =>
        Array.from({ length: 2 * half + 1 }, (_, at) => middle - half + at),
      ),
    ),
  ]
  const site = fc.record({
    x: fc.nat(9),
    tiles: fc
      .array(run, { maxLength: 2 })
      .map((runs) => tilesOf(runs).filter((tile) => tile >= 0 && tile < size)),
  })
  return fc.record({
    tiles: fc.subarray([...Array(size).keys()], { minLength: size >> 1 }),
    sites: fc.array(site, { minLength: 6, maxLength: 11 }),
    multipliers: fc
      .array(fc.constantFrom(0, 0, 0.01, 0.3, 5), { minLength: size, maxLength: size })
      .map((values) => Float64Array.from(values)),
  })
})

const isCover = ({ tiles, sites }, chosen) => {
  const served = new Set(chosen.flatMap((site) => sites[site].tiles))
  return tiles.every((tile) => served.has(tile))
}

function fewestByExhaustion(cover) {
  let fewest = Infinity
  for (let subset = 0; subset < 2 ** cover.sites.length; subset++) {
    const chosen = [...cover.sites.keys()].filter((site) => subset & (1 << site))
    if (chosen.length < fewest && isCover(cover, chosen)) fewest = chosen.length
  }
  return fewest
}

function foundWith(ordered, count) {
  const search = new FrontierSearch(ordered, count)
  while (!search.isOver) search.advance(50)
  return search.found
}

test.prop([covers], { numRuns: 300 })(
  'the frontier search needs as many sites as exhaustive search, whatever the multipliers',
  (cover) => {
    const fewest = fewestByExhaustion(cover)
    const ordered = orderedCover(cover)
    const weight = ordered.weights.reduce((a, b) => a + b, 0)
    expect(weight === Infinity).toBe(fewest === Infinity)
    if (fewest === Infinity) return
    expect(weight).toBeLessThan(fewest + 1e-9)
    if (fewest > 0) expect(foundWith(ordered, fewest - 1)).toBeUndefined()
    const found = foundWith(ordered, fewest)
    expect([found.length, isCover(cover, found)]).toEqual([fewest, true])
  },
)

/** From a poor layout, with a check of every bound on the way. */
function expectProofOf(width, height, fewest) {
  const goal = { objective: 'fewest', radius: 1 }
  const job = poorlyStarted(problemOf(farmOf(fieldOf(width, height), goal)))
  const { best } = job
  for (const prover = new Prover(job.compiled, job); prover.isBusy;) {
    prover.step()
    expect(-best.bound).toBeLessThanOrEqual(fewest)
  }
  expect([-best.score, -best.bound]).toEqual([fewest, fewest])
}

// The domination numbers of grids: OEIS A104519 for squares, and n for 4 × n from 10 on.
test.each([
  [7, 7, 12],
  [10, 10, 24],
  [12, 12, 35],
  [30, 4, 30],
  [4, 30, 30],
])('a field of %i × %i needs %i sprinklers of radius 1', expectProofOf)

test.each([
  [6, 10],
  [7, 12],
  [8, 16],
])('out of memory, branching takes over and proves a square of %i too', (side, fewest) => {
  const spies = [
    vi.spyOn(FrontierSearch.prototype, 'advance').mockReturnValue(1),
    vi.spyOn(FrontierSearch.prototype, 'bytes', 'get').mockReturnValue(Infinity),
  ]
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()))
  expectProofOf(side, side, fewest)
  expect(spies[0]).toHaveBeenCalled()
})
