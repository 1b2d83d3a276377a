import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { it } from '@fast-check/vitest'
import { describe, expect, test } from 'vitest'
import { starterGameData } from '#core/game/built-in'
import { growingYearOf, lampLights } from '#core/game/growing-year'
import { itemsByDay, itemsCurveOf, tendings } from '#core/game/growth'
import { problemOf } from '#core/model/project'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { farmOf, sprinkler } from '../../farms'
import { describeWithSamples, samplePath } from '../../samples'

const { crops } = starterGameData()
const cropOf = (name) => crops.find(({ id }) => id === `Plant_${name}`)
const rice = { crop: cropOf('Rice'), fertility: 1, indoors: false, lamp: 'none', tending: 'none' }
const items = (plot, conditions = {}, boost = 0) =>
  itemsCurveOf({ ...rice, ...plot }, { turnaroundDays: 0.25, ...conditions })(boost)
const tundra = { climate: { latitude: 65, temperature: -10 } }

test.for([
  [0, 25, 0.507],
  [35, 13, 0.36],
  [-35, 13, 0.36],
  [40, 1.5, 0.232],
  [65, -10, 0.127],
  [10, 38, 0.439],
])(
  'at latitude %d and %d °C a plant grows at %d of its full rate',
  ([latitude, temperature, rate]) => {
    const year = growingYearOf(rice, { latitude, temperature })
    expect(year.reduce((sum, { awake }) => sum + awake, 0) / 60).toBeCloseTo(rate, 2.7)
  },
)

test('the south has its summer in the winter of the north', () => {
  const yearAt = (latitude) => growingYearOf(rice, { latitude, temperature: 0 })
  expect([yearAt(45)[50].awake, yearAt(-45)[20].awake]).toEqual([0, 0])
  expect(yearAt(-45)[50].awake).toBeCloseTo(yearAt(45)[20].awake, 9)
})

test('a roofed tile is kept warm, and a lamp outdoors gives light but no warmth', () => {
  expect(items({ indoors: true, lamp: 'daylight' }, tundra)).toBe(items({}))
  expect(items({ lamp: 'daylight' }, tundra)).toBeGreaterThan(1.05 * items({}, tundra))
  expect(items({ lamp: 'daylight' }, tundra)).toBeLessThan(0.5 * items({}))
})

describe('each plant has its own ways', () => {
  test('a flower yields nothing', () => {
    expect(items({ crop: cropOf('Rose') })).toBe(0)
  })

  test('trees fill one tile in four', () => {
    expect(items({ crop: cropOf('TreePine') })).toBeCloseTo(27 / 4 / (20 / 0.55 + 0.25), 12)
  })

  test('a cypress ignores the soil', () => {
    const crop = cropOf('TreeCypress')
    expect(items({ crop, fertility: 0.1 })).toBe(items({ crop, fertility: 1.4 }))
  })

  test('nutrifungus has full light in the dark, and dies of any other', () => {
    const crop = cropOf('Nutrifungus')
    expect(items({ crop, indoors: true }, {}, 1)).toBeCloseTo(11 / (6 / 1.55 + 0.25), 12)
    expect([items({ crop }), items({ crop, indoors: true, lamp: 'daylight' })]).toEqual([0, 0])
  })

  test('a plant that regrows has less to grow', () => {
    const crop = { ...rice.crop, harvestAfterGrowth: 0.3 }
    expect(items({ crop })).toBeCloseTo(6 / ((0.7 * 3) / 0.55 + 0.25), 12)
  })
})

test('difficulty and skill scale the yield, but a nano cultivator has its own skill', () => {
  const conditions = { skill: 3, cropYieldFactor: 1.2 }
  expect(items({}, conditions) / items({})).toBeCloseTo(0.8 * 1.2, 12)
  expect(items({ tending: 'drone' }, conditions)).toBe(items({}, conditions))
  expect(items({ tending: 'nano' }, conditions)).toBeCloseTo(
    (1.2 * 6) / ((0.85 * 3) / 0.55 + 0.07),
    12,
  )
})

test('a nano cultivator harvests 3 times a day at most, or 5 under all-day light', () => {
  const soaked = (lamp) => items({ tending: 'nano', lamp }, {}, 100) / 6
  expect([soaked('none'), soaked('daylight'), soaked('constant')]).toEqual([3, 3, 5])
})

it.prop([
  fc.record({
    crop: fc.constantFrom(...crops),
    fertility: fc.constantFrom(0.5, 1, 2.8),
    indoors: fc.boolean(),
    lamp: fc.constantFrom(...lampLights),
    tending: fc.constantFrom(...tendings),
  }),
  fc.constantFrom({}, tundra, { climate: { latitude: 85, temperature: 20 } }),
])('more water never yields less, and never more than the water before it', (plot, conditions) => {
  const curve = Array.from({ length: 40 }, (_, boost) => items(plot, conditions, boost / 2))
  const rises = curve.slice(1).map((value, index) => value - curve[index])
  expect(Math.min(...rises)).toBeGreaterThanOrEqual(0)
  expect(rises.filter((rise, index) => rise > rises[index - 1] + 1e-12)).toEqual([])
})

test('a polar night yields nothing, however warm it is', () => {
  const conditions = { turnaroundDays: 0, climate: { latitude: 80, temperature: 30 } }
  const days = itemsByDay(rice, 1, conditions)
  expect(days[0]).toBe(0)
  expect(days[35]).toBeGreaterThan(0)
})

describeWithSamples('the reference climates', () => {
  test('all come out within 0.1%', () => {
    const read = (name) => readFileSync(samplePath('cases', name), 'utf8')
    const cases = JSON.parse(read('climates.json'))
    expect(cases.length).toBeGreaterThan(10)
    for (const { map, latitude, temperature, at, score } of cases) {
      const problem = problemOf(farmOf([read(map)]))
      const conditions = { ...problem.conditions, climate: { latitude, temperature } }
      const placements = [...problem.placements, ...at.map(([x, y]) => sprinkler(x, y))]
      const error = scoreFromScratch({ ...problem, conditions, placements }) / score - 1
      expect(Math.abs(error)).toBeLessThan(0.001)
    }
  })
})
