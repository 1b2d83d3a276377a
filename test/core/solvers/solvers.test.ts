import { describe, expect, test } from 'vitest'
import { families } from '#core/game/buildings'
import { problemOf } from '#core/model/project'
import { objectivesFor, scoreFromScratch } from '#core/scoring/objectives/table'
import { acceptances } from '#core/search/acceptance'
import { schedules } from '#core/search/schedules'
import { compileForRun } from '#core/solvers/construction/placements'
import { strideWithin } from '#core/solvers/grid'
import { solvers } from '#core/solvers/solvers'
import { farmOf, fieldOf, sprinkler } from '../../farms'
import { flawIn, freeSites } from '../small-problems'
import { solve, solveTimed } from './solve'

const quota = (count) => [{ building: 'sprinkler-2', count }]
const problemFor = (rows, objective, count, radius = 3) =>
  problemOf(farmOf(rows, { objective, quota: quota(count), radius }))

const plots = [
  '.......__TTT......#.....',
  '.......__T*T......#.....',
  '..S....__TTT......#..!..',
  '.......___........#.....',
  '###_###___.....____.....',
  ...fieldOf(24, 7),
]
const covering = problemFor(plots, 'coverage', 7)
const annealing = { solver: 'anneal', iterations: 60_000 }

describe.for(solvers.map(({ id }) => id))('%s', (solver) => {
  const settings = { solver, iterations: 30_000, stride: 5, threads: 2 }

  test.for(objectivesFor(families[0]).map(({ id }) => id))(
    'answers %s with a sound layout',
    async (objective) => {
      const problem = problemFor(plots, objective, 3)
      const { placements, mismatch } = await solve(problem, settings, { turns: 300 })
      expect(flawIn(problem, placements)).toBeUndefined()
      expect(mismatch).toBeUndefined()
    },
  )

  test('ends where every layout scores the same', async () => {
    const problem = problemFor(['______####!', '______####!'], 'coverage', 2, 1)
    const result = await solve(problem, { ...settings, stride: 1, autoTune: true })
    expect(result).toMatchObject({ score: 0, idle: 2 })
  })

  test('fills a map that has just enough room', async () => {
    const { placements } = await solve(problemFor(['..!.'], 'mean', 3), { ...settings, stride: 1 })
    expect(placements.map(({ x }) => x)).toEqual([0, 1, 3])
  })
})

test('greedy takes the best tile each time', async () => {
  const problem = problemFor(plots, 'harvest', 3)
  let placements = problem.placements
  const scoreOf = (layout) => scoreFromScratch({ ...problem, placements: layout })
  for (let added = 0; added < 3; added++) {
    placements = freeSites({ ...problem, placements })
      .map(({ x, y }) => [...placements, sprinkler(x, y)])
      .reduce((best, next) => (scoreOf(next) > scoreOf(best) + 1e-9 ? next : best))
  }
  expect((await solve(problem, { solver: 'greedy' })).score).toBeCloseTo(scoreOf(placements), 9)
})

test('sampled greedy scores its candidates and no more', async () => {
  const result = await solve(covering, { solver: 'greedy', candidates: 80 })
  expect(result).toMatchObject({ evaluations: 7 * 80, stop: 'finished', bound: null })
})

test.for([1, 2, 5])('%i threads of grid share out all 630 layouts', async (threads) => {
  const problem = problemFor(fieldOf(12, 12), 'coverage', 2)
  const result = await solve(problem, { solver: 'grid', stride: 2, threads })
  // Two discs of 28 tiles, which on this lattice must share one.
  expect(result).toMatchObject({ evaluations: 630, score: 55, optimal: false })
})

test('timed threads of grid split one total, whichever of them reports first', async () => {
  const problem = problemFor(['......', '......', '.....#', '......'], 'fewest', 0, 1)
  for (const order of [0, 1, 2, 3]) {
    const result = await solveTimed(problem, { solver: 'grid', threads: 2 }, order, [1e6])
    // Every way to put fewer than the greedy cover's 8 buildings on the 23 sites.
    expect(result).toMatchObject({ score: 6, optimal: true, evaluations: 390_656 + 2 })
  }
})

test('a stride is found that keeps a grid search short', () => {
  const compiled = compileForRun(problemFor(fieldOf(12, 12), 'coverage', 2))
  expect([1e6, 631, 629, 1].map((layouts) => strideWithin(compiled, layouts))).toEqual([
    1, 2, 3, 11,
  ])
})

// OEIS A104519: the domination numbers of square grids.
test.for([
  [4, 4],
  [7, 12],
  [10, 24],
])('a square of side %i takes %i buildings of radius 1', async ([side, score]) => {
  const result = await solve(problemFor(fieldOf(side, side), 'fewest', 0, 1), { solver: 'exact' })
  expect(result).toMatchObject({ score, bound: score, optimal: true })
})

test('an even watering is proved where its bound has nothing left to gain', async () => {
  const result = await solve(
    problemFor(['..', '..'], 'even', 3, 1),
    { solver: 'exact' },
    { turns: 20_000 },
  )
  expect(result).toMatchObject({ score: 2, optimal: true })
})

describe('annealing', () => {
  const rules = schedules.flatMap(({ id }) => acceptances.map((rule) => [id, rule.id]))

  test.for(rules)('by %s and %s beats greedy', async ([schedule, acceptance]) => {
    const greedy = await solve(covering, { solver: 'greedy' })
    const annealed = await solve(covering, { ...annealing, schedule, acceptance })
    expect(annealed.score).toBeGreaterThan(greedy.score)
  })

  test.for([
    ['iterations', {}],
    ['target', { target: 180 }],
    ['no-best', { stopNoBest: 500 }],
    ['no-accept', { stopNoAccept: 5, tmax: 1e-6 }],
    ['cold', { schedule: 'fast', tmax: 10, tmin: 1, stopAtTmin: true }],
  ])('stops by the name %s', async ([stop, settings]) => {
    const result = await solve(covering, { ...annealing, ...settings })
    expect(result.stop).toBe(stop)
    expect(result.evaluations < annealing.iterations).toBe(stop !== 'iterations')
  })
})

test('threads share the iterations, and a seed repeats its layout', async () => {
  const run = (seed) => solve(covering, { solver: 'random', iterations: 1001, threads: 3, seed })
  const [first, again, other] = await Promise.all([5, 5, 6].map(run))
  expect(first.evaluations).toBe(1001)
  expect(again.placements).toEqual(first.placements)
  expect(other.placements).not.toEqual(first.placements)
})

test('a run with no time at all still spreads its buildings out', async () => {
  const { score } = await solve(problemFor(fieldOf(60, 60), 'coverage', 60), {}, { turns: 0 })
  expect(score).toBeGreaterThan(0.9 * 60 * 28)
})

test('keeping on starts from the layout given', async () => {
  const { placements, score } = await solve(covering, annealing)
  const settings = { ...annealing, iterations: 2 }
  const state = await solve({ ...covering, placements }, settings, { keepImproving: true })
  expect(state.score).toBe(score)
  expect((await solve({ ...covering, placements }, settings)).score).toBeLessThan(score)
})

test.for([
  [{ tmax: 0 }, 'Tmax must be above 0, not 0.'],
  [{ tmax: Infinity }, 'Tmax must be a finite number'],
  [{ tmin: 2, tmax: 1 }, 'Tmin (2) must not be above Tmax (1).'],
  [{ threads: 0 }, 'Threads must be at least 1, not 0.'],
  [{ solver: 'magic' }, 'Solver must be one of auto, greedy'],
  [{ heat: 1 }, 'There is no setting "heat".'],
  [{ solver: 'grid', stride: 1 }, /would try about 10\^13 layouts/],
  [{ solver: 'grid', stride: 20 }, /A stride of 20 leaves only 2 free tiles/],
])('refuses %o by name', async ([settings, message]) => {
  await expect(solve(covering, settings)).rejects.toThrow(message)
})
