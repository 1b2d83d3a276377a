import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { repainted } from '#core/model/farm-map'
import { problemOf } from '#core/model/project'
import { evaluate } from '#core/scoring/evaluation'
import { evaluatorOf, scoreFactor } from '#core/scoring/incremental/evaluators'
import { indoors, indoorsFewest } from '#core/scoring/objectives/indoors'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { fingerprintOf } from '#core/scoring/validity/fingerprint'
import { compileForRun, placeGiven } from '#core/solvers/construction/placements'
import { farmOf, fieldOf, sprinkler } from '../../farms'
import { describeWithSamples, samplePath } from '../../samples'

function problemWith(rows, sites, goal) {
  const problem = problemOf(
    farmOf(rows, { quota: [{ building: 'sprinkler-2', count: sites.length }], ...goal }),
  )
  return {
    ...problem,
    placements: [...problem.placements, ...sites.map(([x, y]) => sprinkler(x, y))],
  }
}

const middle = (goal) => scoreFromScratch(problemWith(fieldOf(25, 25), [[12, 12]], goal))

test.for([
  [{ objective: 'coverage' }, 440],
  [{ objective: 'coverage', shape: 'square', radius: 5 }, 120],
  [{ objective: 'coverage', radius: 1.5 }, 8],
  [{ objective: 'mean' }, 440 / 625],
  [{ objective: 'mean', model: 'classic' }, 1500 / 625],
  [{ objective: 'coverage', model: 'classic', rounds: 48 }, 24],
  [{ objective: 'even' }, 440 / 624],
])('one sprinkler in an open field, with %o, scores %d', ([goal, score]) => {
  expect(middle(goal)).toBeCloseTo(score, 9)
})

test('harvest follows the growth formula', () => {
  // Rice grows in 3 days, and yields 6 worth 1.1 each.
  const silver = (boost) => (6 * 1.1) / (3 / (0.55 + boost * 0.55) + 0.25)
  expect(middle({})).toBeCloseTo(440 * silver(2500 / 11025) + 184 * silver(0), 9)
})

test('a building in the target divides its score', () => {
  const score = (site) => scoreFromScratch(problemWith(['.TTT*'], [site], { objective: 'region' }))
  expect([score([0, 0]), score([1, 0])]).toEqual([4, 1.5])
})

test('even leaves out crops that nothing can reach', () => {
  const problem = problemWith(['S..S.###!'], [], { objective: 'even', radius: 2 })
  expect(scoreFromScratch(problem)).toBeCloseTo(1 + 2 / 3, 9)
})

test('only indoor crops count for the indoor objectives', () => {
  const quota = [{ building: 'sun-lamp', count: 1 }]
  const problem = problemOf(farmOf(['.'.repeat(12)], { objective: 'indoors', quota }))
  const map = repainted(problem.map, [3, 4, 10], (tile) => ({ ...tile, light: 'roofed' }))
  const evaluation = evaluate({
    ...problem,
    map,
    placements: [{ building: 'sun-lamp', x: 0, y: 0 }],
  })
  expect(indoors.score(evaluation)).toBe(2)
  expect(indoorsFewest.shortfall(evaluation)).toBe(1)
  expect(indoors.refusal(evaluate(problem))).toMatch(/none needs a lamp/)
  expect(fingerprintOf({ ...problem, map })).not.toBe(fingerprintOf(problem))
})

describeWithSamples('the reference scores', () => {
  test('all come out, from the plain scorer and the running one', () => {
    const read = (name) => readFileSync(samplePath('cases', name), 'utf8')
    const values = JSON.parse(read('scores.json')).flatMap(
      ({ map, placements, rounds, ...models }) =>
        Object.entries(models).flatMap(([model, scores]) =>
          Object.entries(scores).map(([objective, score]) => ({
            problem: problemWith([read(map)], placements, { objective, model, rounds }),
            score,
          })),
        ),
    )
    expect(values.length).toBeGreaterThan(40)
    for (const { problem, score } of values) {
      const evaluator = evaluatorOf(compileForRun(problem))
      placeGiven(evaluator, problem)
      expect(scoreFromScratch(problem)).toBeCloseTo(score, 6)
      expect(evaluator.score * scoreFactor(evaluator.compiled)).toBeCloseTo(score, 6)
    }
  })
})
