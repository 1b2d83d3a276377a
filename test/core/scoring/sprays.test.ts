import { describe, expect, test } from 'vitest'
import { starterGameData } from '#core/game/built-in'
import { defaultConditions } from '#core/model/conditions'
import { uniformMap } from '#core/model/farm-map'
import { defaultGoal } from '#core/model/goal'
import { riceField } from '#core/model/tile'
import { evaluate, itemsPerDayAt } from '#core/scoring/evaluation'
import { checkGoal } from '#core/scoring/validity/checks'
import { fingerprintOf } from '#core/scoring/validity/fingerprint'
import { withSprayers } from '../small-problems'

const starter = withSprayers(starterGameData())
const box = { id: 'Box', label: 'Box', look: 'basin', fertility: 1, buildable: false }
const gameData = { ...starter, terrains: [...starter.terrains, box] }

const problemOn = (tile, buildings = ['sprayer']) => ({
  map: uniformMap(4, 1, { ...riceField, ...tile }),
  gameData,
  conditions: { ...defaultConditions, turnaroundDays: 0 },
  goal: defaultGoal,
  placements: buildings.map((building, x) => ({ building, x, y: 0, pinned: true })),
})

/** The items a day that some buildings add to the last tile. */
const gainOn = (tile, buildings) =>
  itemsPerDayAt(evaluate(problemOn(tile, buildings)), 3) -
  itemsPerDayAt(evaluate(problemOn(tile, [])), 3)

describe('a flat-rate sprinkler', () => {
  test.each([{}, { terrain: 'SoilRich' }, { light: 'dark' }, { terrain: 'Box' }])(
    'adds the same growth on %o',
    (tile) => expect(gainOn(tile)).toBeCloseTo(0.04 * 6, 12),
  )

  test.each([
    { crop: 'Plant_TreePine' },
    { terrain: 'HydroponicsBasin' },
    { saved: { power: 'transmitter' } },
    { terrain: 'Sand' },
  ])('adds nothing on %o', (tile) => expect(gainOn(tile)).toBe(0))

  test('never adds to another, but does to a boost', () => {
    expect(gainOn({}, ['sprayer', 'sprayer'])).toBeCloseTo(0.04 * 6, 12)
    expect(gainOn({}, ['strong-sprayer', 'sprayer'])).toBeCloseTo(0.1 * 6, 12)
    expect(gainOn({}, ['sprinkler-2', 'sprayer']) - gainOn({}, ['sprinkler-2'])).toBeCloseTo(
      0.24,
      12,
    )
  })

  test('makes a conduit count in a proof, which otherwise it does not', () => {
    const differs = (buildings) =>
      new Set(
        [{}, { power: 'transmitter' }].map((saved) =>
          fingerprintOf(problemOn({ saved }, buildings)),
        ),
      ).size > 1
    expect([differs(['sprayer']), differs(['sprinkler-2'])]).toEqual([true, false])
  })

  test.each(['sprinkler-2', 'strong-sprayer'])('shares no quota for silver with %s', (other) => {
    const goal = {
      ...defaultGoal,
      quota: ['sprayer', other].map((building) => ({ building, count: 1 })),
    }
    expect(() => checkGoal({ gameData, goal })).toThrow(/by itself|one at a time/)
    checkGoal({ gameData, goal: { ...goal, objective: 'coverage' } })
  })
})
