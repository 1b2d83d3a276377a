import fc from 'fast-check'
import { test } from '@fast-check/vitest'
import { describe, expect } from 'vitest'
import { evaluatorOf, scoreFactor } from '#core/scoring/incremental/evaluators'
import { objectives } from '#core/scoring/objectives/table'
import { countingBound } from '#core/solvers/bounds/counting'
import { placeGiven } from '#core/solvers/construction/placements'
import { attemptProof } from '#core/solvers/mip/attempt'
import { Prover } from '#core/solvers/proof/prover'
import { problemOf } from '#core/model/project'
import { ChainRunner } from '#core/solvers/runs/chain'
import { setUp } from '#core/solvers/runs/setup'
import { problemOn } from '../../bench/cases'
import { madeUpColony } from '../../bench/colonies'
import { farmOf, fieldOf } from '../../farms'
import { bestByExhaustion, flawIn, patchyProblem, smallProblems } from '../small-problems'
import { patientHost, poorlyStarted, solve, solveTimed } from './solve'

const numRuns = Number(process.env.FURROW_RUNS ?? 24)

/** The properties of one objective draw the same problems, and exhaustive search is slow. */
const optima = new Map()
function optimumOf(problem) {
  const { map, goal, placements, conditions } = problem
  const key = JSON.stringify([map.width, map.tiles.join(), goal, placements, conditions])
  if (!optima.has(key)) optima.set(key, bestByExhaustion(problem))
  return optima.get(key)
}

describe.for(objectives)('$id, against exhaustive search', ({ id, best, setsCount }) => {
  const problems = smallProblems(id, setsCount ? 5 : 6)
  const sign = best === 'highest' ? 1 : -1
  const expectNoLower = (high, low) => expect(high).toBeGreaterThanOrEqual(low - 1e-7)

  test.prop([problems], { numRuns })('exact, auto and grid prove the optimum', async (problem) => {
    const optimum = optimumOf(problem)
    const runs = [{ solver: 'exact' }, { solver: 'auto', iterations: 1e8 }, { solver: 'grid' }]
    for (const settings of runs) {
      const { score, bound, optimal, placements } = await solve(problem, settings, {
        turns: 20_000,
      })
      expect(flawIn(problem, placements)).toBeUndefined()
      expect({ ...settings, score, bound, optimal }).toEqual({
        ...settings,
        score: expect.closeTo(optimum, 6),
        bound: score,
        optimal: true,
      })
    }
  })

  test.prop([problems, fc.nat(150), fc.constantFrom('auto', 'exact')], { numRuns })(
    'a run that is cut short has a whole layout and a true bound',
    async (problem, turns, solver) => {
      const { score, bound, placements } = await solve(problem, { solver }, { turns })
      const optimum = optimumOf(problem)
      expect(flawIn(problem, placements)).toBeUndefined()
      expect(bound).toBeTypeOf('number')
      expectNoLower(sign * optimum, sign * score)
      expectNoLower(sign * bound, sign * optimum)
    },
  )

  const solvers = fc.constantFrom('auto', 'grid', 'grid', 'anneal')
  test.prop([problems, solvers, fc.integer({ min: 2, max: 4 }), fc.nat()], {
    numRuns: Math.ceil(numRuns / 2),
  })(
    'timed threads that share their finds in any order claim nothing false',
    async (problem, solver, threads, order) => {
      const result = await solveTimed(problem, { solver, threads }, order)
      const optimum = optimumOf(problem)
      expect(flawIn(problem, result.placements)).toBeUndefined()
      expect(result.mismatch).toBeUndefined()
      if (solver === 'anneal') expect(result).toMatchObject({ bound: null, optimal: false })
      if (solver === 'auto') expect(result.bound).toBeTypeOf('number')
      if (result.bound !== null) expectNoLower(sign * result.bound, sign * optimum)
      if (result.optimal) expect(result.score).toBeCloseTo(optimum, 6)
    },
  )

  test.prop([problems], { numRuns })(
    'from a poor layout, every bound on the way holds and the optimum is proved',
    (problem) => {
      const job = poorlyStarted(problem)
      const { compiled, best } = job
      const optimum = optimumOf(problem) / scoreFactor(compiled)
      expectNoLower(countingBound(compiled), optimum)
      fc.pre(best.solution.sites.length > 0)
      for (const prover = new Prover(compiled, job); prover.isBusy;) {
        prover.step()
        expectNoLower(best.bound, optimum)
      }
      expect([best.score, best.bound]).toEqual(
        [optimum, optimum].map((one) => expect.closeTo(one, 6)),
      )
    },
  )

  test.prop([problems], { numRuns: Math.ceil(numRuns / 4) })(
    'HiGHS proves the optimum',
    async (problem) => {
      const job = poorlyStarted(problem)
      const { compiled, best } = job
      const optimum = optimumOf(problem) / scoreFactor(compiled)
      fc.pre(best.solution.sites.length > 0)
      const sites = compiled.classes.map(() => compiled.sites)
      while (best.score < best.bound - 1e-9) {
        await attemptProof(job, sites, 1)
        expectNoLower(best.bound, optimum)
      }
      expect(best.score).toBeCloseTo(optimum, 6)
    },
  )
})

describe.for(['coverage', 'harvest', 'even', 'fewest', 'mean', 'region'])(
  '%s, on scattered patches',
  (objective) => {
    test('the proof ends at the best of all that grid tries', async () => {
      const tried = []
      for (let seed = 0; seed < numRuns; seed++) {
        const problem = patchyProblem(objective, seed)
        const job = poorlyStarted(problem)
        const { compiled, best } = job
        const optimum = (await solve(problem, { solver: 'grid' })).score / scoreFactor(compiled)
        if (best.solution.sites.length === 0) continue
        for (const prover = new Prover(compiled, job); prover.isBusy;) {
          prover.step()
          expect(best.bound, `seed ${seed}`).toBeGreaterThan(optimum - 1e-7)
        }
        expect([best.score, best.bound]).toEqual(
          [optimum, optimum].map((one) => expect.closeTo(one, 6)),
        )
        tried.push(seed)
      }
      expect(tried.length).toBeGreaterThan(numRuns / 2)
    })
  },
)

test('exact hands what is left to HiGHS at half time, and still stops when told', async () => {
  const quota = [{ building: 'sprinkler-2', count: 8 }]
  const problem = problemOf(farmOf(fieldOf(17, 16), { objective: 'coverage', radius: 3.5, quota }))
  const [config] = setUp({ problem, settings: { solver: 'exact', seed: 1 } }, 1).workers
  const activity = () => chain.state.statistics.activity
  const chain = new ChainRunner(config, {
    ...patientHost,
    secondsLeft: () => (['branching', 'proving'].includes(activity()) ? 400 : 1000),
    poll: () => activity() !== 'proving',
  })
  const { stop, bound } = await chain.run()
  expect([stop, activity()]).toEqual(['cancelled', 'proving'])
  expect(bound).toBeGreaterThan(chain.state.best.score)
})

/** The gap that is left, and the passes that it took, to prove what a search finds. */
async function proofOfColony(seed, objective) {
  const problem = problemOn(madeUpColony(seed), { objective, count: 12 })
  const searched = await solve(problem, { iterations: 600_000, threads: 2 })
  const job = poorlyStarted(problem)
  const { best, statistics } = job
  const evaluator = evaluatorOf(job.compiled)
  placeGiven(evaluator, { ...problem, placements: searched.placements })
  // A little less is asked for than is known to be there, so a branch that is cut in error shows.
  Object.assign(best, { solution: evaluator.snapshot(), score: searched.score - 0.005 })
  for (const prover = new Prover(job.compiled, job); prover.isBusy && statistics.bounds < 1e5;) {
    prover.step()
    expect(best.bound).toBeGreaterThan(searched.score - 1e-7)
  }
  return { gap: best.bound - best.score, passes: statistics.bounds }
}

// These take many times as many if a multiplier is held up on a tile that is built on, and colony 11
// does if the first cut is always taken.
test.each([
  [6, 'harvest'],
  [9, 'harvest'],

  [11, 'even'],
  [24, 'even'],
])('colony %i is proved for %s in few passes', async (seed, objective) => {
  const { gap, passes } = await proofOfColony(seed, objective)

  expect(gap).toBeCloseTo(0, 7)
  expect(passes).toBeLessThan(objective === 'even' ? 40_000 : 1000)
})
