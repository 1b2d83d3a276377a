import { expect, test } from 'vitest'
import { compacted, repainted } from '#core/model/farm-map'
import { problemOf } from '#core/model/project'
import { evaluate } from '#core/scoring/evaluation'
import { fingerprintOf } from '#core/scoring/fingerprint'
import { standingProof, verdictOf } from '#core/report/verdict'
import { farmOf, sprinkler } from '../../farms'

const goal = { objective: 'coverage', radius: 1, quota: [{ building: 'sprinkler-2', count: 1 }] }
const problem = { ...problemOf(farmOf(['!..', '...', '...'], goal)), placements: [sprinkler(1, 1)] }
const run = { score: 4, bound: 4, optimal: true, fingerprint: fingerprintOf(problem) }
const proofFor = (change) => standingProof(evaluate({ ...problem, ...change }), run)
const painted = (change) => repainted(problem.map, [0], (tile) => ({ ...tile, ...change }))

test('a gap is rounded up, so that it never claims too much', () => {
  const verdict = (score, bound) => verdictOf({ score, bound, optimal: false })
  expect(verdict(2283, 2292)).toBe('Within 0.4% of the best possible')
  expect(verdict(999_999, 1e6)).toBe('Within 0.01% of the best possible')
  expect(verdict(5, null)).toBeUndefined()
})

test('a proof outlasts changes that leave the problem as it was', () => {
  expect(proofFor({ map: compacted(painted({ zone: 'Paddy' })) })?.optimal).toBe(true)
})

test('a building moved by hand keeps the bound, and loses the proof', () => {
  expect(proofFor({ placements: [sprinkler(2, 2)] })).toEqual({
    score: 2,
    bound: 4,
    optimal: false,
  })
})

test.for([
  ['a tile is freed', { map: painted({ protected: false }) }],
  ['the radius changes', { goal: { ...problem.goal, radius: 2 } }],
  ['a building is pinned', { placements: [sprinkler(1, 1, { pinned: true })] }],
  ['a building is added', { placements: [sprinkler(1, 1), sprinkler(2, 2)] }],
  ['a building stands on a protected tile', { placements: [sprinkler(0, 0)] }],
])('a proof is withdrawn when %s', ([, change]) => {
  expect(proofFor(change)).toBeUndefined()
})
