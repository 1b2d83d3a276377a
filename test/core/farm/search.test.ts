import { fc, test } from '@fast-check/vitest'
import { describe, expect, it } from 'vitest'
import { problemOf } from '#core/model/project'
import { evaluate } from '#core/scoring/evaluation'
import { CompiledFarm } from '#core/scoring/farm/compiled-farm'
import { FarmEvaluator } from '#core/scoring/farm/evaluator'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { checkSolvable, isAnswer } from '#core/scoring/validity/checks'
import { Random, seedWords } from '#core/search/random'
import { CountingModel, siteModelOf } from '#core/solvers/farm/formulation'
import { FarmMoves } from '#core/solvers/farm/moves'
import { quickBound } from '#core/solvers/farm/quick-bound'
import { Sampler } from '#core/solvers/farm/sampler'
import { runHighs } from '#core/solvers/mip/highs'
import { farmOf, fieldOf } from '../../farms'
import { patientHost, solve } from '../solvers/solve'
import { bestFarmByExhaustion, darkFarmOf, smallFarms, walledRoom } from './small-farms'

const [BASIN, LAMP, SPRINKLER] = ['hydroponics-basin', 'sun-lamp', 'sprinkler-2']
const tinyFarms = smallFarms({ width: 3, height: 3, watts: 110 })
const countOf = (placements, id) => placements.filter(({ building }) => building === id).length

async function optimumOf(model) {
  const limits = { cutOff: -Infinity, mostNodes: Infinity, mostSeconds: Infinity, seed: 0 }
  const { values } = runHighs(await patientHost.modules.highs(), model, {
    ...limits,
    poll: () => true,
  })
  return model.sumAt(values)
}

test.prop([smallFarms({ width: 7, height: 6, watts: 600 }), fc.nat()], { numRuns: 40 })(
  'the incremental score equals a fresh one, through moves kept and undone',
  (problem, seed) => {
    const farm = new CompiledFarm(problem)
    const sampler = new Sampler(farm, new Random(seedWords(seed)))
    const evaluator = new FarmEvaluator(farm)
    const moves = Object.assign(new FarmMoves(evaluator, sampler), { price: 0.01 })
    for (let turn = 0; turn < 60; turn++) {
      const shape = sampler.oneOf(farm.shapes)
      const candidate = farm.candidateAt(shape, sampler.anywhere(shape))
      if (turn % 6 === 0 && evaluator.canReplace(-1, candidate)) evaluator.replace(-1, candidate)
      evaluator.commit()
      const before = evaluator.score
      const isOfPlanters = turn % 2 === 1 && sampler.planters.length > 0
      const isMade = isOfPlanters ? moves.changePlanters() : moves.changeMachines()
      if (!isMade || sampler.chance(0.3)) {
        evaluator.undo()
        expect(evaluator.score).toBe(before)
      }
      const placements = farm.placementsOf(evaluator.snapshot())
      const fresh = scoreFromScratch({ ...problem, placements })
      if (farm.isExact) expect(evaluator.score).toBeCloseTo(fresh, 7)
      else
        expect(evaluator.score / fresh || 1).toSatisfy((ratio) => ratio > 1 - 1e-8 && ratio < 1.05)
    }
  },
)

test.prop([tinyFarms], { numRuns: 15 })(
  'the quick and the counting bounds are true',
  async (problem) => {
    const farm = new CompiledFarm(problem)
    const model = new CountingModel(farm).within(0, farm.doseLimit)
    const best = bestFarmByExhaustion(problem)
    expect(quickBound(farm)).toBeGreaterThanOrEqual(best - 1e-6)
    expect(await optimumOf(model)).toBeGreaterThanOrEqual(best - 1e-6)
  },
)

test.prop([tinyFarms], { numRuns: 15 })(
  'a run finds what exhaustive search does, and never bounds below it',
  async (problem) => {
    const best = bestFarmByExhaustion(problem)
    const result = await solve(problem, { iterations: 150_000 })
    expect(result.mismatch).toBeUndefined()
    expect(isAnswer(evaluate({ ...problem, placements: result.placements }))).toBe(true)
    expect(result.bound).toBeGreaterThanOrEqual(best - 1e-6)
    expect(result.score).toBeCloseTo(best, 6)
  },
)

test.prop([tinyFarms], { numRuns: 15 })(
  'the model of sites has the true optimum',
  async (problem) => {
    const farm = new CompiledFarm(problem)
    fc.pre(farm.isExact)
    expect(await optimumOf(siteModelOf(farm).model)).toBeCloseTo(bestFarmByExhaustion(problem), 4)
  },
)

test('one sun lamp lights 24 basins whole, and that is proved', async () => {
  const problem = problemOf(
    darkFarmOf(walledRoom(13), { use: [BASIN, LAMP], watts: 2900 + 24 * 70 }),
  )
  const { placements, score, optimal } = await solve(problem, { iterations: 2_000_000 })
  expect([countOf(placements, LAMP), countOf(placements, BASIN), optimal]).toEqual([1, 24, true])
  expect(score).toBeCloseTo((96 * 6.6) / (3 / (2.8 * 0.55) + 0.25))
})

test('HiGHS closes a room that counting cannot', async () => {
  // Of the 35 tiles beside the lamp, basins of four cover no more than 32.
  const problem = problemOf(darkFarmOf(walledRoom(6), { use: [BASIN, LAMP], watts: 4000 }))
  const { placements, optimal } = await solve(problem, { solver: 'exact' }, { turns: 5000 })
  expect([countOf(placements, BASIN), optimal]).toEqual([8, true])
})

describe('a run', () => {
  const farm = { use: [BASIN, LAMP, SPRINKLER], watts: 5000, room: { x: 1, y: 1 } }
  const rows = walledRoom(9, 8).map((row) => `${row}____`)
  const problem = problemOf(darkFarmOf(rows, farm))

  test('resumed from a checkpoint ends where an unbroken one does', async () => {
    const settings = { iterations: 160_000 }
    const { placements, bound } = await solve(problem, settings)
    for (const turns of [1, 30, 330]) {
      const { checkpoint } = await solve(problem, settings, { turns })
      expect(await solve(problem, settings, { checkpoint })).toMatchObject({ placements, bound })
    }
  })

  test('stopped at once still gives a farm, inside its room, and a bound', async () => {
    const { placements, score, bound } = await solve(problem, { iterations: 9 }, { turns: 0 })
    expect(isAnswer(evaluate({ ...problem, placements }))).toBe(true)
    expect(score).toBeGreaterThan(100)
    expect(bound).toBeGreaterThan(score)
    expect(bound).toBeLessThan(4 * score)
  })

  test('that keeps improving starts no lower than the farm that it is given', async () => {
    const { placements, score } = await solve(problem, { iterations: 100_000 })
    const again = await solve(
      { ...problem, placements },
      { iterations: 1 },
      { keepImproving: true },
    )
    expect(again.score).toBeGreaterThanOrEqual(score - 1e-9)
  })

  test('leaves unspent the watts that would add nothing', async () => {
    const field = farmOf(fieldOf(4, 4), {
      farm: { use: [LAMP, BASIN], watts: 9000, crop: 'Plant_Rice' },
    })
    const { placements } = await solve(problemOf(field), { iterations: 20_000 })
    expect([countOf(placements, LAMP), countOf(placements, BASIN)]).toEqual([0, 4])
  })

  test('refuses a solver that knows only quotas', async () => {
    await expect(solve(problem, { solver: 'greedy' })).rejects.toThrow('Choose auto or exact')
  })
})

it.for([
  [{ watts: 2000 }, /2,000 W is too little for any light.*Sun lamp.*basin, at 2,970 W/],
  [{ crop: 'Plant_Corn' }, /Corn cannot grow in a hydroponics basin\. Choose from: rice/],
  [{ area: { x: 0, y: 0, width: 7, height: 1 } }, /no room for any of these buildings/],
  [
    { area: { x: 1, y: 1, width: 3, height: 3 } },
    /no room for a hydroponics basin: the marked area/,
  ],
  [{ room: { x: 0, y: 0 } }, /no walled room at x 0, y 0/],
  [{ use: ['lamp'] }, /no building "lamp"/],
  [{ watts: 1e13 }, /at most 1,000,000,000,000 W/],
  [{ use: [] }, /at least one building/],
  [{ use: ['moisture-pump'] }, /Moisture pump changes no harvest/],
  [{ use: [BASIN, SPRINKLER] }, /none of the buildings gives light/],
  [{ use: [LAMP] }, /no crops\. Plant some, or let the farm use basins/],
  [{}, /none of the buildings is a cultivator/, { tended: true }],
  [{}, /planned for harvest or food, not coverage/, { objective: 'coverage' }],
  [{ crop: 'Plant_Smokeleaf' }, /food that colonists eat/, { objective: 'food' }],
])('%j is refused with %s', ([farm, message, goal]) => {
  const project = darkFarmOf(walledRoom(5), { use: [BASIN, LAMP], watts: 5000, ...farm }, goal)
  expect(() => checkSolvable(problemOf(project))).toThrow(message)
})
