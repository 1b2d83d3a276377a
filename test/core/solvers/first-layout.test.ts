import { test } from '@fast-check/vitest'
import { describe, expect } from 'vitest'
import { problemOf } from '#core/model/project'
import { objectives } from '#core/scoring/objectives/table'
import { firstLayoutOf } from '#core/solvers/first-layout'
import { farmOf, fieldOf } from '../../farms'
import { smallProblems } from '../small-problems'
import { solve } from './solve'

describe.for(objectives)('$id', ({ id }) => {
  test.prop([smallProblems(id, 10)], { numRuns: 15 })(
    'the first layout is the one that auto starts from',
    async (problem) => {
      const { placements } = await solve(problem, { iterations: 1 })
      expect(firstLayoutOf(problem, () => true)).toEqual(placements)
    },
  )
})

test('a first layout that is no longer wanted is given up', () => {
  const problem = problemOf(farmOf(fieldOf(30, 30), { objective: 'coverage' }))
  let turns = 2
  expect(firstLayoutOf(problem, () => turns-- > 0)).toBeUndefined()
})
