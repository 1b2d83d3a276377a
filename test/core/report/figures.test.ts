import { fc, test } from '@fast-check/vitest'
import { expect } from 'vitest'
import { problemOf } from '#core/model/project'
import { harvestByCrop, wateringFigures } from '#core/report/figures'
import { evaluate } from '#core/scoring/evaluation'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { farmOf } from '../../farms'

test('the histogram counts crops, and not the tiles that are built on', () => {
  expect(wateringFigures(evaluate(problemOf(farmOf(['S.S.._'], { radius: 1 }))))).toEqual({
    watered: 2,
    dry: 1,
    histogram: [0, 1, 2].map((waterings) => ({ waterings, crops: 1 })),
  })
})

test('dry rice in daylight gives 6 items for each 3 ÷ 0.55 + 0.25 days', () => {
  const crops = harvestByCrop(evaluate(problemOf(farmOf(['..']))))
  expect(crops[0].items).toBeCloseTo((2 * 6) / (3 / 0.55 + 0.25), 12)
})

const maps = fc.array(fc.stringMatching(/^[...S_#!]{7}$/), { minLength: 4, maxLength: 4 })

test.prop([maps])('figures taken run by run equal scores taken tile by tile', (rows) => {
  const problem = problemOf(farmOf(rows, { radius: 2 }))
  const silver = harvestByCrop(evaluate(problem)).reduce((sum, crop) => sum + crop.silver, 0)
  expect(silver).toBeCloseTo(scoreFromScratch(problem), 9)
  const coverage = scoreFromScratch({
    ...problem,
    goal: { ...problem.goal, objective: 'coverage' },
  })
  expect(wateringFigures(evaluate(problem)).watered).toBe(coverage)
})
