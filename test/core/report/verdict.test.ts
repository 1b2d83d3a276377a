import { expect, test } from 'vitest'
import { compacted, repainted } from '#core/model/farm-map'
import { problemOf } from '#core/model/project'
import { baselineOf } from '#core/report/baseline'
import { standingProof, verdictOf } from '#core/report/verdict'
import { evaluate } from '#core/scoring/evaluation'
import { fingerprintOf } from '#core/scoring/validity/fingerprint'
import { farmOf, sprinkler } from '../../farms'

const goal = { objective: 'coverage', radius: 1, quota: [{ building: 'sprinkler-2', count: 1 }] }
const problem = { ...problemOf(farmOf(['!..', '...', '...'], goal)), placements: [sprinkler(1, 1)] }
const run = { score: 4, bound: 4, optimal: true, fingerprint: fingerprintOf(problem) }
const proofFor = (change) => standingProof(evaluate({ ...problem, ...change }), run)
const painted = (change) => repainted(problem.map, [0], (tile) => ({ ...tile, ...change }))

const verdictOver = (rows, objective, score, bound, optimal = false) =>
  verdictOf({ score, bound, optimal }, baselineOf(problemOf(farmOf(rows, { ...goal, objective }))))

test('a gap is rounded up, so that it never claims too much', () => {
  const claim = (score, bound) => verdictOver(['...'], 'coverage', score, bound)?.claim
  expect(claim(2283, 2292)).toBe('No layout beats this gain by over 0.4%.')
  expect(claim(999_999, 1e6)).toBe('No layout beats this gain by over 0.01%.')
  expect(claim(10, 35)).toBe('No layout beats this gain by over 250%.')
  expect(claim(5, null)).toBeUndefined()
})

test('a gap is a share of what the new buildings add, and not of the whole score', () => {
  // The pinned sprinkler waters 2, so a score of 6 adds 4, and one of 7 a quarter more.
  expect(verdictOver(['.S......'], 'coverage', 6, 7)).toEqual({
    text: 'Within 25% of the best possible',
    claim: 'No layout beats this gain by over 25%.',
    isProved: false,
  })
  expect(verdictOver(['.S......'], 'fewest', 9, 6.2)).toMatchObject({
    text: 'Within 25% of the best possible',
    claim: 'No layout saves more than 2 of the 8 new buildings.',
  })
})

test('a wide gap is not called near the best', () => {
  expect(verdictOver(['.S......'], 'fewest', 9, 3)).toMatchObject({
    text: 'May be far from the best',
    claim: 'No layout saves more than 6 of the 8 new buildings.',
  })
  expect(verdictOver(['...'], 'coverage', 10, 19)).toMatchObject({
    text: 'May be far from the best',
    claim: 'No layout beats this gain by over 90%.',
  })
})

test('with no gain there is no share to give, and nothing is called proved best', () => {
  expect(verdictOver(['.S.'], 'coverage', 1, 2).claim).toBe(
    'No layout beats it by more than 1 crop watered.',
  )
  expect(verdictOver(['.S.'], 'coverage', 2, 2, true).text).toBe('Nothing to gain')
  expect(verdictOver(['.S.'], 'fewest', 1, 1, true)).toBeUndefined()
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
