import fc from 'fast-check'
import { test } from '@fast-check/vitest'
import { describe, expect } from 'vitest'
import { buildingOf } from '#core/game/game-data'
import { indexOf } from '#core/model/farm-map'
import { areaOfEffectOf } from '#core/scoring/area-of-effect'
import { evaluate } from '#core/scoring/evaluation'
import { gainsOf } from '#core/scoring/gains'
import { fieldOf, scoreFactor } from '#core/scoring/incremental/fields'
import { cellsIn } from '#core/scoring/incremental/grid'
import { eachReached, traitsAt } from '#core/scoring/land'
import { objectiveOf, objectives } from '#core/scoring/objectives'
import { reachableCrops } from '#core/scoring/reachable'
import { farmToSolve, placementsOf } from '#core/solvers/layouts/placements'
import { nextBatch } from '#core/solvers/layouts/sites'
import { freeSites, smallProblems } from '../../small-problems'

/** The plain score. A cover counts each dry crop as one building more. */
function plainScore(problem, placements) {
  const objective = objectiveOf(problem.goal.objective)
  const evaluation = evaluate({ ...problem, placements })
  return objective.score(evaluation) + parseInt(objective.shortfall?.(evaluation) ?? '0')
}

/** Each makes one change where it can, and gives what the field foretold of it. */
const changes = {
  add(field, _, site) {
    if (field.isWhole || !field.isFree(site)) return 0
    const batch = nextBatch(field)
    const gain = field.gainOfAdding(batch, site) - Number(field.farm.form === 'cover')
    field.add(batch, site)
    return gain
  },
  remove(field, slot) {
    const gain = field.gainOfRemoving(slot) + Number(field.farm.form === 'cover')
    field.remove(slot)
    return gain
  },
  move(field, slot, site) {
    if (!field.isFree(site)) return 0
    const gain = field.gainOfMoving(slot, site)
    field.move(slot, site)
    return gain
  },
  swap(field, slot) {
    if (slot === 0) return 0
    const gain = field.gainOfSwapping(slot, 0)
    field.swap(slot, 0)
    return gain
  },
}

const kinds = fc.constantFrom('add', 'add', 'remove', 'move', 'move', 'move', 'swap')
const steps = fc.array(fc.noBias(fc.tuple(kinds, fc.nat(), fc.nat())), { minLength: 25 })

describe.for(objectives)('$id', ({ id, setsCount }) => {
  test.prop([smallProblems(id, 12), steps])(
    'a running score equals a fresh one',
    (problem, steps) => {
      const farm = farmToSolve(problem)
      const field = fieldOf(farm)
      const cells = cellsIn(farm.open)
      for (const [kind, slot, site] of steps) {
        const change = changes[field.count > 0 ? kind : 'add']
        const before = field.score
        const gain = change(field, slot % field.count, cells[site % cells.length])
        expect(field.score - before).toBeCloseTo(gain, 7)
        const placements = placementsOf(problem, farm, field.layout)
        expect(field.score * scoreFactor(farm)).toBeCloseTo(plainScore(problem, placements), 7)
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
    const areaOfEffect = areaOfEffectOf(
      problem,
      buildingOf(problem.gameData, problem.goal.quota[0].building),
    )
    const served = new Set()
    for (const site of freeSites(problem)) {
      served.add(indexOf(problem.map, site))
      eachReached(evaluation, areaOfEffect, site, (index) => served.add(index))
    }
    expect([...reachableCrops(evaluation, problem)]).toEqual(
      Array.from(problem.map.tiles, (_, at) =>
        Number(served.has(at) && !!traitsAt(evaluation, at).crop),
      ),
    )
  },
)
