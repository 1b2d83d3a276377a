import fc from 'fast-check'
import { test } from '@fast-check/vitest'
import { describe, expect } from 'vitest'
import { buildingOf } from '#core/game/game-data'
import { indexOf } from '#core/model/farm-map'
import { areaOfEffectOf } from '#core/scoring/area-of-effect'
import { evaluate } from '#core/scoring/evaluation'
import { evaluatorOf, scoreFactor } from '#core/scoring/incremental/evaluators'
import { gainsOf } from '#core/scoring/incremental/gains'
import { eachReached, traitsAt } from '#core/scoring/land'
import { objectiveOf, objectives } from '#core/scoring/objectives/table'
import { cellsIn } from '#core/scoring/raster'
import { reachableCrops } from '#core/scoring/reachable'
import { compileForRun, placementsOf } from '#core/solvers/construction/placements'
import { nextClass } from '#core/solvers/construction/sites'
import { freeSites, smallProblems } from '../../small-problems'

/** The plain score. A cover counts each dry crop as one building more. */
function plainScore(problem, placements) {
  const objective = objectiveOf(problem.goal.objective)
  const evaluation = evaluate({ ...problem, placements })
  return objective.score(evaluation) + parseInt(objective.shortfall?.(evaluation) ?? '0')
}

/** Each makes one change where it can, and gives what the field foretold of it. */
const changes = {
  add(evaluator, _, site) {
    if (evaluator.isComplete || !evaluator.isFree(site)) return 0
    const classIndex = nextClass(evaluator)
    const gain =
      evaluator.gainOfAdding(classIndex, site) - Number(evaluator.compiled.form === 'cover')
    evaluator.add(classIndex, site)
    return gain
  },
  remove(evaluator, slot) {
    const gain = evaluator.gainOfRemoving(slot) + Number(evaluator.compiled.form === 'cover')
    evaluator.remove(slot)
    return gain
  },
  move(evaluator, slot, site) {
    if (!evaluator.isFree(site)) return 0
    const gain = evaluator.gainOfMoving(slot, site)
    evaluator.move(slot, site)
    return gain
  },
  swap(evaluator, slot) {
    if (slot === 0) return 0
    const gain = evaluator.gainOfSwapping(slot, 0)
    evaluator.swap(slot, 0)
    return gain
  },
}

const kinds = fc.constantFrom('add', 'add', 'remove', 'move', 'move', 'move', 'swap')
const steps = fc.array(fc.noBias(fc.tuple(kinds, fc.nat(), fc.nat())), { minLength: 25 })

describe.for(objectives)('$id', ({ id, setsCount }) => {
  test.prop([smallProblems(id, 12), steps])(
    'a running score equals a fresh one',
    (problem, steps) => {
      const compiled = compileForRun(problem)
      const evaluator = evaluatorOf(compiled)
      const cells = cellsIn(compiled.open)
      for (const [kind, slot, site] of steps) {
        const change = changes[evaluator.count > 0 ? kind : 'add']
        const before = evaluator.score
        const gain = change(evaluator, slot % evaluator.count, cells[site % cells.length])
        expect(evaluator.score - before).toBeCloseTo(gain, 7)
        const placements = placementsOf(problem, compiled, evaluator.layout)
        expect(evaluator.score * scoreFactor(compiled)).toBeCloseTo(
          plainScore(problem, placements),
          7,
        )
      }
    },
  )

  test.prop([smallProblems(id, 8)], { numRuns: 40 })(
    'each gain is the change in score',
    (problem) => {
      const [{ building }] = problem.goal.quota
      const gains = gainsOf(evaluate(problem), building)
      const everywhere = gains.everywhere()
      const before = plainScore(problem, problem.placements)
      const sites = freeSites(problem)
      for (const site of sites) {
        const after = plainScore(problem, [
          ...problem.placements,
          { building, ...site, pinned: false },
        ])
        const change = setsCount ? before - after + 1 : after - before
        expect(gains.at(site)).toBeCloseTo(change, 7)
        expect(everywhere[indexOf(problem.map, site)]).toBeCloseTo(change, 2)
      }
      expect(everywhere.filter((gain) => !Number.isNaN(gain))).toHaveLength(sites.length)
    },
  )
})

test.prop([smallProblems('coverage', 12)])(
  'reachable crops are those that a site serves',
  (given) => {
    const problem = { ...given, placements: [] }
    const evaluation = evaluate(problem)
    const areas = problem.goal.quota.map(({ building }) =>
      areaOfEffectOf(problem, buildingOf(problem.gameData, building)),
    )
    const served = new Set()
    for (const site of freeSites(problem)) {
      served.add(indexOf(problem.map, site))
      for (const area of areas) eachReached(evaluation, area, site, (index) => served.add(index))
    }
    expect([...reachableCrops(evaluation, problem)]).toEqual(
      Array.from(problem.map.tiles, (_, at) =>
        Number(served.has(at) && !!traitsAt(evaluation, at).crop),
      ),
    )
  },
)
