import { problemOn } from './cases'
import { madeUpColony } from './colonies'
import { measure } from './engines'
import { countOf, geometricMean, percent, rounded, table } from './measuring'

const SECONDS = 2
const COUNTS = [2, 4, 8, 12]

/** How many of a colony's runs are proved in two seconds: on made-up ones, and on the save if given. */
export async function colonies({ engines, seeds, colonies: numbers, save }) {
  const groups = {
    'Made up': async (engine) =>
      numbers.map((number) => engine.adopt(problemOn(madeUpColony(number)))),
    ...(save && { 'The save': async (engine) => [await engine.importSave(save)] }),
  }
  const row = table('Colonies', 'Goal', 'Solver', 'Proved', 'Widest gap', 'Mean time')
  for (const [name, problemsFor] of Object.entries(groups)) {
    const problems = []
    for (const engine of engines) problems.push(await problemsFor(engine))
    for (const objective of ['coverage', 'harvest', 'even']) {
      for (const [at, engine] of engines.entries()) {
        const records = await runsOf(engine, problems[at], objective, seeds)
        row(
          name,
          objective,
          engine.name,
          countOf(
            records.filter(({ optimal }) => optimal),
            records,
          ),
          percent(Math.max(...records.map(({ gap }) => gap))),
          `${rounded(geometricMean(records.map(({ seconds }) => seconds)))} s`,
        )
      }
    }
  }
}

async function runsOf(engine, problems, objective, seeds) {
  const records = []
  for (const colony of problems) {
    for (const count of COUNTS) {
      const problem = engine.withGoal(colony, objective, [{ building: 'sprinkler-2', count }])
      for (const seed of seeds)
        records.push(await measure(engine, problem, { time: SECONDS, seed }))
    }
  }
  return records
}
