import { expect, test } from 'vitest'
import { buildingOf } from '#core/game/game-data'
import { problemOf } from '#core/model/project'
import { evaluate } from '#core/scoring/evaluation'
import { reachableCrops } from '#core/scoring/reachable'
import { compileForRun } from '#core/solvers/construction/placements'
import { farmOf, fieldOf } from '../../farms'

/** With lamps like the game's, but for their size and reach. */
function withLamps(problem, lamps) {
  const sunLamp = buildingOf(problem.gameData, 'sun-lamp')
  const [light] = sunLamp.effects
  const made = lamps.map(({ reach, ...lamp }) => ({
    ...sunLamp,
    ...lamp,
    effects: [{ ...light, reach: { ...light.reach, ...reach } }],
  }))
  const buildings = [...problem.gameData.buildings, ...made]
  return { ...problem, gameData: { ...problem.gameData, buildings } }
}

function reachableBeside(row, building) {
  const goal = { objective: 'fewest', quota: [{ building, count: 1 }] }
  const long = { id: 'long', size: { width: 5, height: 1 }, reach: { radius: 3 } }
  const problem = {
    ...withLamps(problemOf(farmOf([row], goal)), [long, { id: 'small', reach: { radius: 1 } }]),
    placements: [{ building: 'long', x: 0, y: 0, pinned: true }],
  }
  return reachableCrops(evaluate(problem), problem).join('')
}

test('no tile under a long building is a free site', () => {
  expect(reachableBeside('_____!', 'moisture-pump')).toBe('000000')
})

test('a long building reaches from its middle', () => {
  // The crops on which it stands count as served.
  expect(reachableBeside('!!!!!!!', 'small')).toBe('1111110')
})

test('lamps whose light floods different distances cannot stand in for each other', () => {
  const quota = ['sun-lamp', 'dim'].map((building) => ({ building, count: 1 }))
  const field = problemOf(farmOf(fieldOf(13, 13), { objective: 'coverage', quota }))
  const { classes } = compileForRun(withLamps(field, [{ id: 'dim', reach: { floodLimit: 6.5 } }]))
  expect(classes).toHaveLength(2)
})
