import { expect, test } from 'vitest'
import { repainted } from '#core/model/farm-map'
import { problemOf } from '#core/model/project'
import { fieldsRipening, ripeningLine, ripeningWarnings } from '#core/report/ripening'
import { dateText, feedingText, foodSupplyOf, meanOf, storageText, yearOf } from '#core/report/year'
import { evaluate } from '#core/scoring/evaluation'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { farmOf, fieldOf, sprinkler } from '../../farms'

const boreal = { climate: { latitude: 40, temperature: 1.5 } }

/** 100 tiles of rice, but for the first few, which are painted over. */
function farmIn(conditions, painted = {}, count = 10) {
  const problem = problemOf(farmOf(fieldOf(10, 10)))
  const map = repainted(problem.map, Array(count).keys(), (tile) => ({ ...tile, ...painted }))
  return { ...problem, map, conditions: { ...problem.conditions, ...conditions } }
}
const warningsIn = (...farm) => ripeningWarnings(fieldsRipening(evaluate(farmIn(...farm))))

test("the year's mean is the score, with fields under a roof and under the sky", () => {
  const problem = { ...farmIn(boreal, { light: 'roofed' }), placements: [sprinkler(0, 9)] }
  const { silver, nutrition } = yearOf(evaluate(problem))
  expect(meanOf(silver)).toBeCloseTo(scoreFromScratch(problem), 9)
  const goal = { ...problem.goal, objective: 'food' }
  expect(meanOf(nutrition)).toBeCloseTo(scoreFromScratch({ ...problem, goal }), 9)
})

test('where only tended crops count, the others feed nobody', () => {
  const problem = farmIn({})
  const goal = { ...problem.goal, tended: true }
  expect(foodSupplyOf(evaluate({ ...problem, goal })).colonists).toBe(0)
})

test('a steady farm feeds as many as eat what it grows, and stores nothing', () => {
  // 100 × 6 × 0.05 ÷ (3 ÷ 0.55 + 0.25) is 5.26.
  const supply = foodSupplyOf(evaluate(farmIn({})))
  expect([feedingText(supply), storageText(supply)]).toEqual(['Feeds 5.2 colonists', undefined])
  const hungry = foodSupplyOf(evaluate(farmIn({ nutritionPerColonist: 5 })))
  expect(feedingText(hungry)).toBe('Feeds 1 colonist')
  const hay = foodSupplyOf(evaluate(farmIn(boreal, { crop: 'Plant_Haygrass' }, 100)))
  expect([feedingText(hay), storageText(hay)]).toEqual(['Feeds no colonist', undefined])
})

test('food from a crop whose figures are assumed is said to be a guess', () => {
  const problem = farmIn({})
  const crops = problem.gameData.crops.map((crop) => ({ ...crop, layer: 'assumed' }))
  const supply = foodSupplyOf(evaluate({ ...problem, gameData: { ...problem.gameData, crops } }))
  expect(feedingText(supply)).toBe('Feeds 5.2 colonists (a guess)')
})

test('the store for the winter is the most that any stretch of days falls short by', () => {
  const evaluation = evaluate(farmIn(boreal))
  const days = yearOf(evaluation).nutrition
  const { nutrition, toStore } = foodSupplyOf(evaluation)
  const shortfalls = days.flatMap((_, first) => {
    let short = 0
    return days.map((_, day) => (short += nutrition - days[(first + day) % 60]))
  })
  expect(toStore).toBeCloseTo(Math.max(...shortfalls), 9)
  expect(toStore / nutrition).toBeGreaterThan(20)
})

test('one day is not plural', () => {
  expect(ripeningLine({ name: 'Rice', days: { least: 0.98, most: 1.02 } })).toBe(
    'Rice: ripe in 1 day',
  )
})

test('each zone is a field, with the range of its tiles', () => {
  const problem = farmIn({}, { zone: 'Paddy' })
  const map = repainted(problem.map, [0], (tile) => ({ ...tile, terrain: 'SoilRich' }))
  expect(fieldsRipening(evaluate({ ...problem, map })).map(ripeningLine)).toEqual([
    'Rice: ripe in 5.5 days',
    'Paddy: ripe in 3.9 to 5.5 days',
  ])
})

test.for([
  [
    boreal,
    { crop: 'Plant_Devilstrand' },
    /cannot ripen between frosts on 10 tiles \(Devilstrand\)/,
  ],
  [{ ...boreal, today: 36 }, { light: 'roofed' }, /Sown today.* 90 tiles \(Rice\)/],
  [{ climate: { latitude: 0, temperature: 90 } }, {}, /100 tiles .* never grows outdoors/],
  [{}, { crop: 'Plant_Nutrifungus', zone: 'Cave' }, /Light kills .* 10 tiles \(Cave\)/],
])('in %o, with %o, there is a warning', ([conditions, painted, warning]) => {
  expect(warningsIn(conditions, painted)).toEqual([expect.stringMatching(warning)])
})

test('rice sown in spring gets none, and nor does a dark room', () => {
  expect(warningsIn({ ...boreal, today: 8 }, { light: 'dark' })).toEqual([])
})

test('a date is counted from 1 in its quadrum', () => {
  expect([0, 36, 59].map(dateText)).toEqual(['1 Aprimay', '7 Septober', '15 Decembary'])
})
