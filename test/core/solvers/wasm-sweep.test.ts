import fc from 'fast-check'
import { expect, test } from 'vitest'
import { problemOf } from '#core/model/project'
import { solverModules } from '#core/node/solver-modules'
import { ChainRunner } from '#core/solvers/runs/chain'
import { setUp } from '#core/solvers/runs/setup'
import { farmOf, fieldOf } from '../../farms'
import { smallProblems } from '../small-problems'
import { patientHost } from './solve'

/** All that the second thread of a run changes. That thread only searches. */
async function searched(problem, settings, sweep) {
  const [, config] = setUp({ problem, settings: { ...settings, threads: 2 } }, 2).workers
  const chain = new ChainRunner(config, { ...patientHost, modules: { ...solverModules, sweep } })
  await chain.run()
  return chain.state
}

/** Says whether WebAssembly took part. */
async function expectTwinsToAgree(problem, settings) {
  let isUsed = false
  const fast = await searched(problem, settings, () => ((isUsed = true), solverModules.sweep()))
  expect(fast).toEqual(await searched(problem, settings, () => undefined))
  return isUsed
}

const runs = fc.record({
  solver: fc.constantFrom('auto', 'anneal'),
  seed: fc.nat(),
  moveSize: fc.integer({ min: 1, max: 6 }),
  iterations: fc.constant(6000),
})

test.for(['coverage', 'harvest', 'mean', 'even'])(
  'on small maps, %s makes the same moves in WebAssembly',
  async (objective) => {
    let uses = 0
    const property = fc.asyncProperty(smallProblems(objective, 12), runs, async (problem, run) => {
      uses += Number(await expectTwinsToAgree(problem, run))
    })
    await fc.assert(property, { numRuns: 60 })
    expect(uses).toBeGreaterThan(0)
  },
)

// Wide enough that a change leaves the remembered gains of far buildings alone.
const wide = fieldOf(90, 70).map((row, y) => (y % 9 ? row : `${row.slice(20)}${'#__!'.repeat(5)}`))

test.for([
  ['coverage', 'anneal', 5],
  ['coverage', 'auto', 7],
  ['harvest', 'anneal', 12],
  ['even', 'auto', 9],
])('on a wide map, %s by %s with radius %d does too', async ([objective, solver, radius]) => {
  const quota = [{ building: 'sprinkler-2', count: 40 }]
  const problem = problemOf(farmOf(wide, { objective, radius, quota }))
  const settings = { solver, seed: 3, moveSize: 5, iterations: 600_000 }
  expect(await expectTwinsToAgree(problem, settings)).toBe(true)
})
