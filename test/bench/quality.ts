import { measure } from './engines'
import { countOf, geometricMean, median, percent, rounded, table } from './measuring'

/** Best scores are published to four decimals. */
const targetOf = ({ problem, best, slack = 0 }) =>
  problem.goal.objective === 'fewest' ? best : best * (1 - slack) - 5e-5

const reaches = (one, { score }) =>
  one.problem.goal.objective === 'fewest' ? score <= targetOf(one) : score >= targetOf(one)

const bestKnown = ({ problem, best }, records) =>
  Math[problem.goal.objective === 'fewest' ? 'min' : 'max'](
    best,
    ...records.map(({ score }) => score),
  )

/** For each engine, a run of each seed. The engines take turns, so that a slow minute is shared. */
async function runsOf(engines, { problem, seconds }, seeds, settings = {}) {
  const runs = engines.map(() => [])
  for (const seed of seeds) {
    for (const [at, engine] of engines.entries()) {
      runs[at].push(
        await measure(engine, engine.adopt(problem), { time: seconds, seed, ...settings }),
      )
    }
  }
  return runs
}

/** What `auto` reaches and proves, with no setting but its time and seed. */
export async function quality({ cases, seeds, engines }) {
  const row = table('Case', 'Time', 'Best known', 'Scores', ...engines.map(({ name }) => name))
  const totals = engines.map(() => ({ reached: 0, proved: 0 }))
  for (const one of cases) {
    const runs = await runsOf(engines, one, seeds)
    const scores = runs[0].map(({ score }) => score)
    const range = new Set(
      [Math.min(...scores), Math.max(...scores)].map((score) => rounded(score, 4)),
    )
    const verdicts = runs.map((records, at) => {
      const proved = records.filter(({ optimal }) => optimal)
      totals[at].reached += Number(records.every((record) => reaches(one, record)))
      totals[at].proved += Number(proved.length === records.length)
      const proof = `proved in ${rounded(median(proved.map(({ seconds }) => seconds)) ?? 0)} s`
      if (proved.length === records.length) return proof
      const gap = `gap ${percent(Math.max(...records.map((record) => record.gap)))}`
      return proved.length > 0 ? `${gap}; ${countOf(proved, records)} ${proof}` : gap
    })
    row(
      one.name,
      `${one.seconds} s`,
      rounded(bestKnown(one, runs.flat()), 4),
      [...range].join(' to '),
      ...verdicts,
    )
  }
  row('Always reached', '', '', '', ...totals.map(({ reached }) => `${reached} of ${cases.length}`))
  row('Always proved', '', '', '', ...totals.map(({ proved }) => `${proved} of ${cases.length}`))
}

/** A case that is quicker than this measures only the start of a run. */
const SLOW_SECONDS = 0.2

/** The time to the best known score. A run that misses it counts with its whole time. */
export async function reaching({ cases, seeds, engines }) {
  const row = table('Case', ...engines.map(({ name }) => name))
  const slow = []
  for (const one of cases) {
    const runs = await runsOf(engines, one, seeds, { target: targetOf(one) })
    const times = runs.map((records) => geometricMean(records.map(({ seconds }) => seconds)))
    if (times.at(-1) > SLOW_SECONDS) slow.push(times)
    row(one.name, ...times.map((seconds) => `${rounded(seconds)} s`))
  }
  if (slow.length === 0) return
  const means = engines.map((_, at) => geometricMean(slow.map((times) => times[at])))
  row(
    `Geometric mean of the ${slow.length} that take ${engines.at(-1).name.toLowerCase()} over ${SLOW_SECONDS} s`,
    ...means.map((seconds) => `${rounded(seconds)} s`),
  )
  if (means.length > 1) console.log(`\nThat is ${rounded(means[1] / means[0], 1)} times as soon.`)
}
