import { scoreFromScratch } from '#core/scoring/objectives/table'
import { modSprinkler, withBuildings } from '../core/small-problems'
import { blogField, problemFor, problemOn } from './cases'
import { madeUpColony } from './colonies'
import { median, recordOf, rounded, run, table } from './measuring'

const SECONDS = 2

async function movesASecond(engine, problem, threads, seeds) {
  const rates = []
  for (const seed of seeds) {
    const settings = { solver: 'anneal', time: SECONDS, threads, seed }
    const record = await engine.recordOf(engine.adopt(problem), settings)
    rates.push(record.evaluations / record.seconds)
  }
  return median(rates)
}

async function plainScoresASecond(problem) {
  const { placements } = await run(problem, { solver: 'greedy' }).result
  let scores = 0
  for (const end = performance.now() + 1000 * SECONDS; performance.now() < end; scores++) {
    scoreFromScratch({ ...problem, placements })
  }
  return scores / SECONDS
}

/** Moves scored a second by annealing, over whole runs from hot to cold. */
export async function speed({ cases, engines, seeds }) {
  const onField = (objective) => problemFor(blogField, { objective, count: 8 })
  const largest = cases
    .filter(({ objective }) => objective === 'coverage')
    .sort((a, b) => b.count - a.count)
    .slice(0, 1)
  const ratioHead = engines.length > 1 ? ['Ratio'] : []
  const row = table('Annealing', ...engines.map(({ name }) => name), ...ratioHead)
  const firsts = []
  for (const [name, problem, threads] of [
    ['48 × 48, coverage 8, one thread', onField('coverage'), 1],
    ['48 × 48, harvest 8, one thread', onField('harvest'), 1],
    ...largest.map((one) => [`${one.name}, one thread`, one.problem, 1]),
    ['48 × 48, coverage 8, two threads', onField('coverage'), 2],
  ]) {
    const rates = []
    for (const engine of engines) rates.push(await movesASecond(engine, problem, threads, seeds))
    row(
      name,
      ...rates.map((rate) => rounded(rate, 0)),
      ...ratioHead.map(() => rounded(rates[0] / rates[1])),
    )
    firsts.push(rates[0])
  }
  const plain = await plainScoresASecond(onField('coverage'))
  console.log(
    `\nThe plain scorer does ${rounded(plain, 0)} a second, so the first row is ${rounded(firsts[0] / plain, 0)} times as fast.`,
  )
}

const REPEATS = 31

async function secondsOf(problem, seed) {
  const start = performance.now()
  await recordOf(problem, { solver: 'anneal', iterations: 1e6, threads: 1, seed })
  return (performance.now() - start) / 1000
}

/** What a climate and a mod's figures add to a colony's run of a set number of moves. */
export async function figures() {
  const usual = problemOn(madeUpColony(2), { objective: 'harvest', count: 8 })
  const gameData = withBuildings(usual.gameData, modSprinkler('odd', 12, 1234, 37))
  const mixOf = (...buildings) => ({
    ...usual.goal,
    quota: buildings.map((building) => ({ building, count: 4 })),
  })
  const mixed = { ...usual, goal: mixOf('sprinkler-1', 'sprinkler-2') }
  // A new climate each time, so that no run finds its year worked out already.
  const inSeasons = (seed) => {
    const climate = { latitude: 30 + seed / 2, temperature: 8 }
    return { ...usual, conditions: { ...usual.conditions, climate } }
  }
  const standing = [{ building: 'odd', x: 60, y: 60, pinned: true }]
  const row = table('Figures', 'Time', 'With the usual ones', 'Ratio')
  for (const [name, oddFor, plain] of [
    ['Seasons', inSeasons, usual],
    ['An odd sprinkler standing', () => ({ ...usual, gameData, placements: standing }), usual],
    [
      'An odd sprinkler in a mix',
      () => ({ ...usual, gameData, goal: mixOf('odd', 'sprinkler-2') }),
      mixed,
    ],
  ]) {
    const pairs = []
    for (let seed = 1; seed <= REPEATS; seed++) {
      pairs.push([await secondsOf(oddFor(seed), seed), await secondsOf(plain, seed)])
    }
    const times = [0, 1].map((at) => `${rounded(median(pairs.map((pair) => pair[at])), 3)} s`)
    row(name, ...times, rounded(median(pairs.map(([odd, usual]) => odd / usual))))
  }
}
