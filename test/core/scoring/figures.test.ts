import { fc, test } from '@fast-check/vitest'
import { expect } from 'vitest'
import { planOf } from '#core/model/project'
import { harvestFigures, wateringFigures } from '#core/scoring/figures'
import { scoreFromScratch } from '#core/scoring/objectives'
import { surveyOf } from '#core/scoring/survey'
import { farmOf } from '../../farms'

test('the histogram counts crops, and not the tiles that are built on', () => {
  expect(wateringFigures(surveyOf(planOf(farmOf(['S.S.._'], { radius: 1 }))))).toEqual({
    watered: 2,
    dry: 1,
    histogram: [0, 1, 2].map((waterings) => ({ waterings, crops: 1 })),
  })
})

test('dry rice in daylight gives 6 items for each 3 ÷ 0.55 + 0.25 days', () => {
  const { crops, gain } = harvestFigures(surveyOf(planOf(farmOf(['..']))))
  expect(crops[0].items).toBeCloseTo((2 * 6) / (3 / 0.55 + 0.25), 12)
  expect(gain).toBe(0)
})

const maps = fc.array(fc.stringMatching(/^[...S_#!]{7}$/), { minLength: 4, maxLength: 4 })

test.prop([maps])('figures taken run by run equal scores taken tile by tile', (rows) => {
  const plan = planOf(farmOf(rows, { radius: 2 }))
  const { silver, gain } = harvestFigures(surveyOf(plan))
  expect(silver).toBeCloseTo(scoreFromScratch(plan), 9)
  expect(gain).toBeCloseTo(silver - scoreFromScratch({ ...plan, placements: [] }), 9)
  const coverage = scoreFromScratch({ ...plan, goal: { ...plan.goal, objective: 'coverage' } })
  expect(wateringFigures(surveyOf(plan)).watered).toBe(coverage)
})
