import { expect, test } from 'vitest'
import { problemOf } from '#core/model/project'
import { reportOf } from '#core/report/report'
import { evaluate } from '#core/scoring/evaluation'
import { farmOf, sprinkler } from '../../farms'
import { darkFarmOf, walledRoom } from '../farm/small-farms'

const placements = [
  { building: 'sun-lamp', x: 3, y: 3, pinned: false },
  sprinkler(4, 3),
  ...[1, 2].map((x) => ({ building: 'hydroponics-basin', x, y: 1, pinned: false })),
]
const greenhouse = darkFarmOf(walledRoom(5), { use: ['sun-lamp'], watts: 5000 })
const reportFor = (project) => reportOf(evaluate({ ...problemOf(project), placements }))

test('a farm has its counts, its watts by day and by night, and the days to pay for it', () => {
  const { rows, score, food } = reportFor(greenhouse)
  // 290 steel, 10 plasteel and 10 components.
  const days = Math.ceil((290 * 1.9 + 10 * 9 + 10 * 32) / score)
  expect(Object.fromEntries(rows.map(({ label, text }) => [label, text]))).toMatchObject({
    'Sun lamp': '1',
    'Sprinkler Mk II': '1',
    'Hydroponics basin': '2',
    'Power by day': '3,390 W',
    'Power by night': '490 W',
    'Pays for its materials in': `${days} days`,
  })
  expect(food.nutrition).toBeCloseTo((score / 1.1) * 0.05)
})

test('a sun lamp is warned of only where it has no roof', () => {
  const warningsOf = (project) => reportFor(project).warnings.map(({ text }) => text)
  expect(warningsOf(greenhouse)).toEqual([])
  expect(warningsOf(farmOf(walledRoom(5), problemOf(greenhouse).goal))).toEqual([
    '1 sun lamp has no roof, at x 3, y 3. Rain shorts a sun lamp: roof its tile.',
  ])
})
