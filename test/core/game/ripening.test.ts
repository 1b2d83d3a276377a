import fc from 'fast-check'
import { it } from '@fast-check/vitest'
import { expect, test } from 'vitest'
import { starterGameData } from '#core/game/built-in'
import { growthByDay } from '#core/game/growth'
import { ripeningOf, seasonOf } from '#core/game/ripening'

const plotOf = (name, more = {}) => ({
  crop: starterGameData().crops.find(({ id }) => id === `Plant_${name}`),
  ...{ fertility: 1, indoors: false, lamp: 'none', tending: 'none', ...more },
})
const steady = { turnaroundDays: 0.25 }
const at = (latitude, temperature, today) => ({
  ...steady,
  climate: { latitude, temperature },
  today,
})

test('in a steady climate rice ripens in its growing days over the share of the day it is awake', () => {
  expect(ripeningOf(plotOf('Rice'), 0, steady)).toEqual({ days: expect.closeTo(3 / 0.55, 9) })
  expect(ripeningOf(plotOf('Rice', { tending: 'nano' }), 1, steady).days).toBeCloseTo(2.55 / 1.1, 9)
})

test('a season lasts while the nights stay above 10 °C of frost', () => {
  // At the poles the seasons swing by 28 °C, so with nights 7 °C colder that is half of the year.
  expect(seasonOf(plotOf('Rice'), at(90, -3))).toEqual({ firstDay: 5, days: 30 })
  expect(seasonOf(plotOf('Rice'), at(-90, -3))).toEqual({ firstDay: 35, days: 30 })
  expect(seasonOf(plotOf('Rice'), at(0, -30))).toEqual({ firstDay: 0, days: 0 })
})

test('no frost ends the season in the tropics, under a roof, or for a hardy plant', () => {
  expect(seasonOf(plotOf('Rice'), at(0, 25))).toBeUndefined()
  expect(seasonOf(plotOf('Rice', { indoors: true }), at(65, -10))).toBeUndefined()
  expect(seasonOf(plotOf('Healroot'), at(65, -10))).toBeUndefined()
})

test('a slow crop dies before it is ripe, where a tree grows on through the years', () => {
  const never = { days: Infinity, harvestsBetweenFrosts: 0 }
  expect(ripeningOf(plotOf('Devilstrand'), 0, at(65, -10))).toEqual(never)
  expect(ripeningOf(plotOf('TreePine'), 0, at(65, -10)).days).toBeGreaterThan(120)
  expect(ripeningOf(plotOf('TreePine'), 0, at(65, -10)).days).toBeLessThan(180)
})

/** The time of each harvest, found in small steps. */
function harvestsStepByStep(plot, boost, conditions, from, until) {
  const growth = growthByDay(plot, boost, conditions)
  const step = 1 / 1024
  const harvests = []
  for (let time = from, grown = 0; time < until; time += step) {
    grown += step * growth[Math.floor(time) % 60]
    if (grown < 1) continue
    harvests.push(time)
    time += conditions.turnaroundDays
    grown = 0
  }
  return harvests
}

const climates = fc.constantFrom([40, 1.5], [-40, 1.5], [55, 5], [65, -10], [80, 0])
const crops = fc.constantFrom('Rice', 'Potato', 'Corn')

it.prop([crops, climates, fc.constantFrom(0, 0.5, 2), fc.nat(59)], { numRuns: 40 })(
  'harvests and days agree with a plant grown in small steps',
  (crop, climate, boost, today) => {
    const [plot, conditions] = [plotOf(crop), at(...climate, today)]
    const { firstDay, days } = seasonOf(plot, conditions)
    const harvestsFrom = (day) => harvestsStepByStep(plot, boost, conditions, day, firstDay + days)
    const sown = today < firstDay ? today + 60 : today
    const [ripe = Infinity] = harvestsFrom(sown)
    expect(ripeningOf(plot, boost, conditions)).toMatchObject({
      harvestsBetweenFrosts: harvestsFrom(firstDay).length,
      daysFromToday: expect.closeTo(ripe - sown, 2),
    })
  },
)
