import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { hashOf } from '#core/base/hashing'
import { parseProject } from '#core/formats/project-file'
import { problemOf } from '#core/model/project'
import { farmOf, fieldOf } from '../../farms'
import { flawIn } from '../small-problems'
import { solve } from './solve'

const rows = [...fieldOf(37, 14), `${'.'.repeat(30)}TTTT#S.`, ...fieldOf(37, 16)]
const problemFor = (objective, map = rows) =>
  problemOf(farmOf(map, { objective, radius: 5, quota: [{ building: 'sprinkler-2', count: 15 }] }))

test.for([
  ['coverage', { solver: 'auto' }],
  ['harvest', { solver: 'auto' }],
  ['fewest', { solver: 'auto' }],
  ['even', { solver: 'auto' }],
  ['coverage', { solver: 'anneal', autoTune: true, reheatNoBest: 20_000 }],
  ['region', { solver: 'anneal' }],
  ['fewest', { solver: 'anneal' }],
  ['coverage', { solver: 'random', iterations: 9000 }],
  ['coverage', { solver: 'greedy', candidates: 9000 }],
  ['coverage', { solver: 'grid', stride: 7 }],
])('%s by %o, resumed twice, ends where an unbroken run does', async ([objective, given]) => {
  const problem = problemFor(objective)
  const settings = { iterations: 400_000, threads: 2, ...given }
  const first = await solve(problem, settings, { turns: 7 })
  const second = await solve(problem, {}, { checkpoint: first.checkpoint, turns: 19 })
  expect(second.stop).toBe('cancelled')
  const resumed = await solve(problem, {}, { checkpoint: second.checkpoint })
  const { placements, evaluations, bound } = await solve(problem, settings)
  expect(resumed).toMatchObject({ placements, evaluations, bound })
})

test('a checkpoint that does not fit is refused by name', async () => {
  const problem = problemFor('coverage')
  const { checkpoint } = await solve(problem, { solver: 'anneal', iterations: 100 })
  const resume = (from, text) => expect(solve(from, {}, { checkpoint: text })).rejects
  await resume(problemFor('coverage', rows.slice(1)), checkpoint).toThrow(/from another map/)
  await resume(problem, checkpoint.slice(0, -9)).toThrow(/damaged or cut short/)
  await resume(problem, checkpoint.replace(' 2 ', ' 99 ')).toThrow(/newer Furrow/)
  await resume(problem, '{}').toThrow(/not a Furrow checkpoint/)
})

test.for(['coverage', 'fewest', 'harvest'])(
  'a frozen checkpoint of %s runs to its end',
  async (objective) => {
    const quota = [{ building: 'sprinkler-2', count: 14 }]
    const problem = problemOf(farmOf(fieldOf(30, 29), { objective, radius: 4, quota }))
    const checkpoint = readFileSync(`test/fixtures/version-1-${objective}.checkpoint`, 'utf8')
    const saved = await solve(problem, {}, { checkpoint, turns: 0 })
    const ended = await solve(problem, {}, { checkpoint })
    expect(saved.evaluations).toBeGreaterThan(20_000)
    expect(ended.evaluations).toBe(400_000)
    expect(flawIn(problem, ended.placements)).toBeUndefined()
  },
)

/** A frozen checkpoint of release 1, as it would have been with other contents. */
function rewritten(path, edit) {
  const json = JSON.parse(readFileSync(path, 'utf8').split('\n')[1])
  edit(json)
  const body = JSON.stringify(json)
  return `furrow-checkpoint 1 ${hashOf(body)}\n${body}\n`
}

test('a checkpoint of release 1 proves nothing once a light may have been edited', async () => {
  const stem = 'test/fixtures/release-1/custom-buildings'
  const file = JSON.parse(readFileSync(`${stem}.furrow`, 'utf8'))
  delete file.catalog.buildings.find(({ id }) => id === 'custom-2').light
  const problem = problemOf(parseProject(JSON.stringify(file), 'farm.furrow'))
  const checkpoint = rewritten(`${stem}.checkpoint`, (json) => {
    json.settings.solver = 'auto'
    for (const { best } of json.chains) best.bound = best.score
  })
  const { score } = await solve(problem, { solver: 'exact' })
  expect(score).not.toBeCloseTo(346.5995, 0)
  const resumed = await solve(problem, {}, { checkpoint })
  expect(resumed.mismatch).toBeUndefined()
  expect(resumed.score).toBeCloseTo(score, 6)
  expect(resumed.bound).toBeGreaterThan(score - 1e-6)
})
