import { describe, expect, test } from 'vitest'
import { repainted } from '#core/model/farm-map'
import { problemOf } from '#core/model/project'
import { reportOf } from '#core/report/report'
import { evaluate } from '#core/scoring/evaluation'
import { sitesKeptDark } from '#core/scoring/kept-dark'
import { indoorsFewest } from '#core/scoring/objectives/indoors'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { checkSolvable, isAnswer } from '#core/scoring/validity/checks'
import { fingerprintOf } from '#core/scoring/validity/fingerprint'
import { farmOf } from '../../farms'

const lamps = (objective, count = 1) => ({ objective, quota: [{ building: 'sun-lamp', count }] })
const standing = (building, x) => ({ building, x, y: 0, pinned: true })

/** One row, in which `f` is nutrifungus, `h` haygrass and `r` rice, all under a roof. */
function rowOf(row, goal, placements = []) {
  const problem = problemOf(farmOf([row.replace(/[fhr]/g, '.')], goal))
  const crops = { f: 'Plant_Nutrifungus', h: 'Plant_Haygrass', r: 'Plant_Rice' }
  const map = Object.entries(crops).reduce((map, [sign, crop]) => {
    const indexes = [...row].flatMap((one, index) => (one === sign ? [index] : []))
    return repainted(map, indexes, (tile) => ({ ...tile, crop, light: 'roofed' }))
  }, problem.map)
  return { ...problem, map, placements }
}

test('food counts only what a colonist eats', () => {
  const rice = (6 * 0.05) / (3 / 0.55 + 0.25)
  expect(scoreFromScratch(rowOf('rhr', { objective: 'food' }))).toBeCloseTo(2 * rice, 12)
})

test('a nano cultivator speeds the crops in its square, once however many overlap', () => {
  const row = `___${'.'.repeat(8)}`
  const cultivators = ['nano-cultivator-1', 'nano-cultivator-1', 'drone-cultivator-1']
  const problem = rowOf(row, {}, cultivators.map(standing))
  expect([...evaluate(problem).tendings.slice(3)]).toEqual([2, 2, 2, 2, 1, 0, 0, 0])
  expect(scoreFromScratch(problem)).toBeCloseTo(
    (4 * 6.6) / ((0.85 * 3) / 0.55 + 0.07) + (4 * 6.6) / (3 / 0.55 + 0.25),
    12,
  )
})

test('crops that a lit cultivator lights need no lamp', () => {
  const goal = lamps('indoors-fewest')
  const problem = rowOf(`_${'r'.repeat(9)}`, goal, [standing('drone-cultivator-2-sun', 0)])
  expect(indoorsFewest.shortfall(evaluate(problem))).toBe(2)
})

describe('nutrifungus', () => {
  test('grows under a roof until a lamp lights it', () => {
    expect(scoreFromScratch(rowOf('_f', {}))).toBeCloseTo(12.1 / (6 / 0.55 + 0.25), 12)
    expect(scoreFromScratch(rowOf('_f', {}, [standing('sun-lamp', 0)]))).toBe(0)
  })

  test('needs no lamp, and the result says why', () => {
    const evaluation = evaluate(rowOf('ff_', lamps('indoors-fewest')))
    expect(isAnswer(evaluation)).toBe(true)
    expect(reportOf(evaluation).warnings).toEqual([
      { text: 'None is needed: light would kill the nutrifungus.' },
    ])
  })

  test('leaves a crop beside it unlit, with a warning', () => {
    const { warnings } = reportOf(evaluate(rowOf('frr', lamps('indoors-fewest'))))
    expect(warnings).toContainEqual({
      text: '2 crops cannot be reached without lighting a crop that light kills.',
    })
  })

  test('keeps lamps from the sites that would light it, but not from behind a wall', () => {
    const problem = rowOf('r#frrrrrrr', lamps('indoors'))
    expect([...sitesKeptDark(evaluate(problem), problem)].sort()).toEqual([2, 3, 4, 5, 6, 7])
    const withLampAt = (x) => ({
      ...problem,
      placements: [{ ...standing('sun-lamp', x), pinned: false }],
    })
    expect([7, 8].map((x) => isAnswer(evaluate(withLampAt(x))))).toEqual([false, true])
    expect(() => checkSolvable(rowOf('frr', lamps('indoors')))).toThrow(/crops that light kills/)
  })
})

test('the climate, skill and difficulty withdraw a proof, and what is only shown does not', () => {
  const problem = rowOf('..', {})
  const climate = { latitude: 10, temperature: 20 }
  const fingerprintWith = (change) =>
    fingerprintOf({ ...problem, conditions: { ...problem.conditions, climate, ...change } })
  const shown = { today: 7, nutritionPerColonist: 1.6, climate: { ...climate, longitude: 5 } }
  expect(fingerprintWith(shown)).toBe(fingerprintWith({}))
  const scored = [{}, { climate: undefined }, { skill: 3 }, { cropYieldFactor: 0.8 }]
  expect(new Set(scored.map(fingerprintWith)).size).toBe(scored.length)
})
