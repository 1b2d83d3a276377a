import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { acceptances, metropolis } from '#core/search/acceptance'
import { Annealer, newAnnealerState } from '#core/search/annealer'
import { Random, seedWords } from '#core/search/random'
import { runLoop } from '#core/search/run-loop'
import { geometric, schedules } from '#core/search/schedules'
import { noBest } from '#core/search/search-space'
import { newStatistics } from '#core/search/statistics'
import { describeWithSamples, samplePath } from '../../samples'

const never = { every: Infinity, noAccept: Infinity, noBest: Infinity }

/** Gives the chain, and the temperature after each step. */
async function anneal(space, steps, given) {
  const chain = { random: new Random(seedWords(1)), statistics: newStatistics(), best: noBest() }
  const settings = {
    ...{ schedule: geometric, acceptance: metropolis, tmax: 100, tmin: 1, factor: 0.5 },
    ...{ samples: 10, movesPerStep: 10, moveSize: 1, stopAtTmin: false, reheat: never },
    tune: { tmax: false, tmin: false },
    ...given,
  }
  const temperatures = []
  const host = {
    secondsLeft: () => Infinity,
    poll: () => temperatures.push(chain.statistics.temperature) > 0,
  }
  const annealer = new Annealer(
    space,
    chain,
    settings,
    newAnnealerState(settings, chain.statistics),
  )
  const stop = await runLoop(annealer, chain, { ...never, target: Infinity, steps }, host)
  return { ...chain, stop, temperatures: temperatures.slice(1) }
}

/** A round trip, whose moves reverse a stretch of it. */
function roundTrip(places, distance) {
  const order = [...places]
  const lengthOf = (trip) =>
    trip.reduce((sum, place, at) => sum + distance(trip.at(at - 1), place), 0)
  let proposed
  return {
    score: -lengthOf(order),
    snapshot: () => [...order],
    propose(random) {
      const [from, to] = [0, 0].map(() => random.below(order.length + 1)).sort((a, b) => a - b)
      proposed = order.toSpliced(from, to - from, ...order.slice(from, to).reverse())
      return -lengthOf(proposed) - this.score
    },
    accept() {
      Object.assign(order, proposed)
      this.score = -lengthOf(order)
    },
  }
}

const everyMoveGains = (gain) => ({ score: 0, snapshot: () => 0, propose: () => gain, accept() {} })
const tuned = { tune: { tmax: true, tmin: true }, movesPerStep: 1000 }

test('finds the way round a polygon, with temperatures that it measures itself', async () => {
  const corners = Array.from({ length: 17 }, (_, at) => (2 * Math.PI * 7 * at) / 17)
  const chord = (a, b) => 2 * Math.abs(Math.sin((a - b) / 2))
  const { best } = await anneal(roundTrip(corners, chord), 60_000, tuned)
  expect(-best.score).toBeCloseTo(34 * Math.sin(Math.PI / 17), 9)
})

describeWithSamples('the twenty cities', () => {
  test('are toured in 6801.842466 miles', async () => {
    const rows = readFileSync(samplePath('cases', 'cities-20.csv'), 'utf8').trim().split('\n')
    const cities = rows.slice(1).map((row) =>
      row
        .split(',')
        .slice(1)
        .map((degrees) => (degrees * Math.PI) / 180),
    )
    const { sin, cos, acos } = Math
    const miles = ([a1, o1], [a2, o2]) =>
      3963 * acos(sin(a1) * sin(a2) + cos(a1) * cos(a2) * cos(o1 - o2))
    const { best } = await anneal(roundTrip(cities, miles), 200_000, tuned)
    expect(-best.score).toBeCloseTo(6801.842466, 5)
  })
})

test.for([
  ['geometric', 100 * 0.01 ** 0.75],
  ['exponential', 12.5],
  ['fast', 25],
  ['boltzmann', 100 / Math.log(3 + Math.E)],
  ['logarithmic', (100 * Math.LN2) / Math.log(5)],
])('%s starts at Tmax, and three temperatures on is at %d', async ([id, fourth]) => {
  const schedule = schedules.find((one) => one.id === id)
  const { temperatures } = await anneal(everyMoveGains(0), 40, { schedule })
  expect([temperatures[0], temperatures[3]]).toEqual([100, fourth].map((t) => expect.closeTo(t, 9)))
})

test.for([
  ['metropolis', Math.exp(-1)],
  ['logistic', 1 / (1 + Math.E)],
])('%s takes a loss of one temperature with chance %d', async ([id, chance]) => {
  const acceptance = acceptances.find((one) => one.id === id)
  const { statistics } = await anneal(everyMoveGains(-100), 100_000, { acceptance, tmin: 100 })
  expect(statistics.accepted / statistics.moves).toBeCloseTo(chance, 2)
})

test.for([
  ['every', 0, [100, 50, 100, 50]],
  ['noAccept', -1e9, [100, 50, 100, 50]],
  ['noAccept', 0, [100, 50, 25, 12.5]],
  ['noBest', 0, [100, 50, 100, 50]],
])('reheating by %s, where moves gain %d, gives %j', async ([rule, gain, expected]) => {
  const settings = { schedule: schedules[1], reheat: { ...never, [rule]: 20 } }
  expect((await anneal(everyMoveGains(gain), 40, settings)).temperatures).toEqual(expected)
})

test.for([0, -1e300, 1])('tuning ends where every move gains %d', async (gain) => {
  const { statistics } = await anneal(everyMoveGains(gain), 40_000, tuned)
  expect(statistics.activity).toBe('annealing')
  expect(Number.isFinite(Math.log(statistics.temperature))).toBe(true)
})

test('the generator is xoshiro128**', () => {
  const random = new Random(Int32Array.of(1, 2, 3, 4))
  expect([0, 0, 0, 0].map(() => random.fraction() * 2 ** 32)).toEqual([11520, 0, 5927040, 70819200])
})
