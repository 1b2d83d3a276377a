import { expect, test } from 'vitest'
import { problemOf } from '#core/model/project'
import { compileForRun } from '#core/solvers/construction/placements'
import { farmOf, fieldOf, sprinkler } from '../../../farms'
import { bestByExhaustion, modSprinkler, withBuildings } from '../../small-problems'
import { solve } from '../../solvers/solve'

const odd = [
  modSprinkler('odd', 8, 1234, 37),
  ...[1, 1.5, 2, 2.3, 3, 3.2].map((radius, at) =>
    modSprinkler(`odd-${at}`, radius, 97 + 13 * at, 41),
  ),
]

function harvestOf(rows, counts, standing = []) {
  const quota = Object.entries(counts).map(([building, count]) => ({ building, count }))
  const problem = problemOf(farmOf(rows, { objective: 'harvest', quota }))
  const placements = standing.map((building, x) => sprinkler(x, 0, { building, pinned: true }))
  return { ...problem, gameData: withBuildings(problem.gameData, ...odd), placements }
}

const levelsOf = (...given) => compileForRun(harvestOf(fieldOf(30, 30), ...given)).levelsPerCurve

test('odd figures take no more levels than the usual ones, placed or standing', () => {
  expect(levelsOf({ 'sprinkler-2': 4 })).toBe(7)
  expect(levelsOf({ odd: 4 })).toBe(7)
  expect(levelsOf({ 'sprinkler-2': 4 }, ['odd', 'odd-3', 'sprinkler-1'])).toBe(7)
})

test('two odd kinds take a level for each pair of counts', () => {
  expect(levelsOf({ odd: 2, 'sprinkler-2': 2 })).toBe(5 * 5)
})

test('a mix of any figures and counts has a table of limited size', () => {
  const counts = Object.fromEntries(odd.map(({ id }) => [id, 40]))
  expect(levelsOf(counts)).toBeLessThanOrEqual(2 ** 15)
})

test('where water is rounded, the bound is still true and the score is exact', async () => {
  const counts = Object.fromEntries(odd.map(({ id }) => [id, 1]))
  // Each standing sprinkler makes more curves, which leaves fewer levels for each.
  const problem = harvestOf(['___..!!!!!', '!_.!.!.!.!', '!!!!!!!!!!'], counts, [
    'odd-2',
    'odd-3',
    'odd-4',
  ])
  expect(compileForRun(problem).overestimate).toBeGreaterThan(0)
  const optimum = bestByExhaustion(problem)
  const { score, bound, mismatch } = await solve(problem, { solver: 'exact' }, { turns: 60 })
  expect(mismatch).toBeUndefined()
  expect(score).toBeLessThanOrEqual(optimum + 1e-9)
  expect(bound).toBeGreaterThanOrEqual(optimum - 1e-9)
})
