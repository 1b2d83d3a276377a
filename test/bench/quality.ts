import { baselineOf } from '#core/report/baseline'
import { median, recordOf, rounded, table } from './measuring'

/** How often `auto` reaches the best known score, with no setting but its time and seed. */
export async function quality({ cases, seeds }) {
  const row = table(
    'Case',
    'Time',
    'Best known',
    'Reached',
    'Scores',
    'Proved',
    'Widest gap',
    'Median time',
  )
  for (const { name, problem, seconds, best, slack = 0 } of cases) {
    const records = []
    for (let seed = 1; seed <= seeds; seed++)
      records.push(await recordOf(problem, { time: seconds, seed }))
    const scores = records.map(({ score }) => score)
    // Best scores are published to four decimals.
    const isReached = (score) =>
      problem.goal.objective === 'fewest' ? score <= best : score >= best * (1 - slack) - 5e-5
    const range = new Set([Math.min(...scores), Math.max(...scores)].map((one) => rounded(one, 4)))
    const without = baselineOf(problem).score
    const gaps = records.map(({ score, bound }) => Math.abs(bound - score) / (score - without))
    row(
      name,
      `${seconds} s`,
      rounded(best, 4),
      `${scores.filter(isReached).length}/${seeds}`,
      [...range].join(' to '),
      `${records.filter(({ optimal }) => optimal).length}/${seeds}`,
      `${rounded(100 * Math.max(...gaps))}%`,
      `${rounded(median(records.map((record) => record.seconds)))} s`,
    )
  }
}
