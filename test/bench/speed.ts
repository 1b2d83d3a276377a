import { scoreFromScratch } from '#core/scoring/objectives'
import { blogField, problemFor } from './cases'
import { median, recordOf, rounded, run, table } from './measuring'

const SECONDS = 3

async function movesASecond(problem, threads) {
  const rates = []
  for (let seed = 1; seed <= 3; seed++) {
    const record = await recordOf(problem, { solver: 'anneal', time: SECONDS, threads, seed })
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

/** Annealing for coverage, over whole runs from hot to cold, with the start of the threads. */
export async function speed({ cases }) {
  const field = problemFor(blogField, { objective: 'coverage', count: 8 })
  const [largest] = cases
    .filter(({ objective }) => objective === 'coverage')
    .sort((a, b) => b.count - a.count)
  const one = await movesASecond(field, 1)
  const row = table('Work', 'Scored a second', 'Ratio')
  const compare = (work, rate, words) => row(work, rounded(rate, 0), words(rate))
  row('Annealing, 48 × 48, 8 sprinklers, one thread', rounded(one, 0), '')
  compare(
    'The plain scorer on the same',
    await plainScoresASecond(field),
    (rate) => `annealing is ${rounded(one / rate, 0)} times as fast`,
  )
  compare(
    'Annealing on two threads',
    await movesASecond(field, 2),
    (rate) => `${rounded(rate / one)} times one thread`,
  )
  if (!largest) return
  compare(
    `Annealing, ${largest.name}, one thread`,
    await movesASecond(largest.problem, 1),
    (rate) => `a move costs ${rounded(one / rate)} times as much`,
  )
}
