import { expect, test } from 'vitest'
import { problemOf } from '#core/model/project'
import { adviceOn, countRowOf, paybackDays, problemForCount } from '#core/report/how-many'
import { farmOf, sprinkler } from '../../farms'

const problemFor = (goal = {}, rows = ['_.']) => problemOf(farmOf(rows, goal))

test('each count keeps the mix of the quota', () => {
  const quota = [
    { building: 'sprinkler-1', count: 1 },
    { building: 'sprinkler-2', count: 2 },
  ]
  const countsAt = (total) =>
    problemForCount(problemFor({ quota }), total).goal.quota.map(({ count }) => count)
  expect([1, 2, 3, 6].map(countsAt)).toEqual([
    [0, 1],
    [1, 1],
    [1, 2],
    [2, 4],
  ])
})

test('payback is the worth of the materials over the extra silver a day', () => {
  const silverAt = (boost) => 6.6 / (3 / (0.55 * (1 + boost)) + 0.25)
  const row = countRowOf(problemFor({ objective: 'coverage' }), [sprinkler(0, 0)])
  expect(row).toMatchObject({
    count: 1,
    gain: 1,
    price: 50 * 1.9 + 10 * 9 + 8 * 32,
    bill: { watts: 350 },
  })
  expect(paybackDays(row)).toBeCloseTo(441 / (silverAt(2500 / 11025) - silverAt(0)), 6)
})

const rowsWith = (gains) =>
  gains.map((gain, index) => {
    const count = index + 1
    return { count, gain, silver: gain, price: 441 * count, bill: { watts: 350 * count } }
  })

test.for([
  ['coverage', [400, 750, 900, 950], 2, /One more adds only 150 crops watered, under half/],
  ['coverage', [400, 750, 750], 2, /One more adds nothing/],
  ['harvest', [10, 19, 26, 32], 2, /only 7 silver a day, and would take 63 days/],
  ['harvest', [5, 10], 0, /Even the first adds only 5 silver a day/],
  ['harvest', [100, 199, 297], 3, /still adds 98 silver a day and repays its materials in 5 days/],
])('for %s with gains of %j, %i are advised', ([objective, gains, count, reason]) => {
  expect(adviceOn(problemFor({ objective }), rowsWith(gains))).toEqual({
    count,
    reason: expect.stringMatching(reason),
  })
})

test('to serve every crop, the advice goes on to the last that adds any', () => {
  const rows = rowsWith([400, 750, 751, 751])
  expect(adviceOn(problemFor({ objective: 'coverage' }), rows, true).count).toBe(3)
})
