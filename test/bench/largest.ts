import { baselineOf } from '#core/report/baseline'
import { verdictOf } from '#core/report/verdict'
import { countryside, problemFor } from './cases'
import { errand, rounded, table } from './measuring'

/** The largest map that Furrow takes, with 1000 sprinklers. */
export async function largest() {
  const rows = countryside(1000, 0.75)
  const row = table('Objective', 'First layout', 'Peak memory', 'After 20 s')
  for (const objective of ['coverage', 'harvest', 'even']) {
    const problem = problemFor(rows, { objective, count: 1000 })
    const { record, firstLayout, megabytes } = await errand('optimize', {
      problem,
      settings: { time: 20, seed: 1 },
    })
    row(
      objective,
      `${rounded(firstLayout)} s`,
      `${rounded(megabytes, 0)} MB`,
      verdictOf(record, baselineOf(problem))?.text,
    )
  }
}
