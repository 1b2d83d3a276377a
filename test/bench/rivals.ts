import { errand, median, recordOf, rounded, table } from './measuring'
import { hasTextbookModel } from './textbook'

/** HiGHS looks at its clock only now and then. */
const GRACE_SECONDS = 3

/** `auto` beside the other methods, each with the case's time. */
export async function rivals({ cases }) {
  const row = table('Case', 'Time', 'Blog post', 'Annealing', 'HiGHS, textbook model', 'auto')
  const shown = ({ score, optimal } = {}) =>
    score === undefined ? 'no layout' : `${rounded(score, 3)}${optimal ? ', proved' : ''}`
  for (const { name, problem, seconds } of cases) {
    const sampled = []
    for (let seed = 1; seed <= 9; seed++) {
      sampled.push(await recordOf(problem, { solver: 'greedy', candidates: 80, threads: 1, seed }))
    }
    row(
      name,
      `${seconds} s`,
      shown({ score: median(sampled.map(({ score }) => score)) }),
      shown(await recordOf(problem, { solver: 'anneal', time: seconds, seed: 1 })),
      hasTextbookModel(problem)
        ? shown(await errand('textbook', { problem, seconds }, seconds + GRACE_SECONDS))
        : '',
      shown(await recordOf(problem, { time: seconds, seed: 1 })),
    )
  }
}
