import { errand, recordOf, rounded, table } from './measuring'
import { hasTextbookModel } from './textbook'

/** HiGHS is given this many times as long as `auto` took. */
const PATIENCE = 20

/** The time to a proof, on the cases that are known to have one. */
export async function proofs({ cases }) {
  const row = table('Case', 'auto', 'HiGHS, textbook model', 'Ratio')
  for (const { name, problem, seconds: time } of cases.filter(
    (one) => one.proved && hasTextbookModel(one.problem),
  )) {
    const own = await recordOf(problem, { time, seed: 1 })
    if (!own.optimal) {
      row(name, `no proof in ${time} s`, '', '')
      continue
    }
    const seconds = PATIENCE * own.seconds
    const rival = await errand('textbook', { problem, seconds }, seconds + 1)
    const cells = rival?.optimal
      ? [`${rounded(rival.seconds)} s`, rounded(rival.seconds / own.seconds, 1)]
      : [`no proof in ${rounded(seconds, 1)} s`, `over ${PATIENCE}`]
    row(name, `${rounded(own.seconds)} s`, ...cells)
  }
}
