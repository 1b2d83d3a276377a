import { expect, test } from 'vitest'
import { problemOf } from '#core/model/project'
import { newStatistics } from '#core/search/statistics'
import { compileForRun } from '#core/solvers/construction/placements'
import { RunAggregator } from '#core/solvers/runs/aggregator'
import { ProgressMeter } from '#core/solvers/runs/progress'
import { resultOf } from '#core/solvers/runs/result'
import { setUp } from '#core/solvers/runs/setup'
import { farmOf, fieldOf, sprinkler } from '../../farms'

const quota = [{ building: 'sprinkler-2', count: 1 }]
const problem = problemOf(farmOf(fieldOf(3, 3), { objective: 'coverage', radius: 1, quota }))

/** The end of a run whose one thread says this of a building in the corner, which waters 2. */
function endWith({ score, bound }) {
  const setup = setUp({ problem, settings: { threads: 1 } }, 1)
  const aggregator = new RunAggregator(setup)
  const layout = { sites: [compileForRun(problem).raster.cellAt(0, 0)], classes: [0] }
  aggregator.merge(0, {
    statistics: newStatistics(),
    bound,
    incumbent: { solution: layout, score },
    stop: 'optimal',
  })
  const progress = new ProgressMeter(setup, aggregator).read(0, false)
  return { ...resultOf(setup, aggregator, aggregator.stop, 0), progress }
}

const nothingClaimed = { score: 2, bound: null, optimal: false, stop: 'finished' }

test('a search that agrees with the plain scorer is believed', () => {
  const { record, mismatch } = endWith({ score: 2, bound: 2 })
  expect(record).toMatchObject({ score: 2, bound: 2, optimal: true, stop: 'optimal' })
  expect(mismatch).toBeUndefined()
})

test('a wrong running score keeps the layout, and claims nothing', () => {
  const { record, mismatch, placements } = endWith({ score: 4, bound: 4 })
  expect(placements).toEqual([sprinkler(0, 0)])
  expect(record).toMatchObject(nothingClaimed)
  expect(mismatch).toMatch(/the search scored it 4, but it scores 2\.$/)
})

test('a bound that the score has passed is no proof', () => {
  const { record, mismatch, progress } = endWith({ score: 2, bound: 1 })
  expect(record).toMatchObject(nothingClaimed)
  expect(mismatch).toMatch(/its score of 2 is past its bound of 1\.$/)
  expect(progress.bound).toBeNull()
})
