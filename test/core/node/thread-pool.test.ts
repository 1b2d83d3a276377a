import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { problemOf } from '#core/model/project'
import { startRun } from '#core/node/thread-pool'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { cliFolder } from '../../../build/folders.mjs'
import { farmOf, fieldOf } from '../../farms'
import { solve } from '../solvers/solve'

const quota = [{ building: 'sprinkler-2', count: 14 }]
const problem = problemOf(farmOf(fieldOf(40, 37), { objective: 'coverage', radius: 6, quota }))

function watched(request) {
  const reports = []
  const run = startRun(
    { problem, ...request },
    { workerFile: join(cliFolder, 'search-worker.js'), onProgress: (one) => reports.push(one) },
  )
  const until = async (passes) => {
    const from = reports.length
    await expect.poll(() => reports.slice(from).some(passes), { timeout: 60_000 }).toBe(true)
    return reports.slice(from).find(passes)
  }
  return { run, reports, until }
}

test.for(['auto', 'anneal'])('%s on threads equals its chains run in turn', async (solver) => {
  const settings = { solver, iterations: 300_000, threads: 3, seed: 7 }
  const { placements, record } = await watched({ settings }).run.result
  expect(await solve(problem, settings)).toMatchObject({ placements, ...record, seconds: 0 })
})

test('reports its progress in full, stands still in a pause, and keeps its best at Stop', async () => {
  const { run, reports, until } = watched({ settings: { solver: 'anneal', time: 900, threads: 2 } })
  const busy = await until(({ threads }) => threads.every((one) => one.evaluationsPerSecond > 0))
  expect(busy.secondsLeft).toBeCloseTo(900 - busy.seconds)
  expect(busy.evaluations.moves + busy.evaluations.layouts).toBe(busy.steps)
  expect(busy.acceptRate).toBeGreaterThan(busy.improveRate)
  expect(busy.temperature).toBeGreaterThan(0)

  run.pause()
  await run.checkpoint()
  const paused = await until((report) => report.paused)
  expect(await until(() => true)).toMatchObject({ steps: paused.steps, seconds: paused.seconds })
  run.resume()
  await until(({ steps }) => steps > paused.steps)

  run.stop()
  const { placements, record } = await run.result
  expect(record).toMatchObject({ stop: 'cancelled', score: reports.at(-1).bestScore })
  expect(scoreFromScratch({ ...problem, placements })).toBe(record.score)
})

test('a checkpoint taken mid-run leads to the same end', async () => {
  const settings = { solver: 'anneal', iterations: 20_000_000, threads: 2, seed: 3 }
  const { run, until } = watched({ settings })
  await until(({ steps }) => steps > 0)
  const checkpoint = await run.checkpoint()
  const unbroken = await run.result
  const resumed = await watched({ settings: {}, checkpoint }).run.result
  expect(resumed.placements).toEqual(unbroken.placements)
  expect(resumed.record.evaluations).toBe(settings.iterations)
})

test('Stop ends a run whose thread does not answer, as inside HiGHS', async () => {
  const workerFile = join(mkdtempSync(join(tmpdir(), 'furrow-')), 'silent.cjs')
  writeFileSync(workerFile, 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)')
  const run = startRun({ problem, settings: { solver: 'exact', time: 900 } }, { workerFile })
  run.stop()
  const { record, placements } = await run.result
  expect(placements).toHaveLength(14)
  expect(record).toMatchObject({ stop: 'cancelled', optimal: false })
  expect(record.bound).toBeGreaterThan(record.score)
})

test('a refusal in a thread comes back as itself', async () => {
  const { run } = watched({ settings: { solver: 'grid', stride: 1 } })
  await expect(run.result).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(/^A grid search would try about 10\^33 layouts/),
  })
})

test('threads that have served a run, however it ended, give the same result as new ones', async () => {
  const settings = { solver: 'anneal', iterations: 50_000, threads: 2, seed: 5 }
  const expected = (await solve(problem, settings)).placements
  const stopped = watched({ settings: { solver: 'anneal', time: 900, threads: 2 } })
  await stopped.until(({ steps }) => steps > 0)
  stopped.run.pause()
  stopped.run.stop()
  await stopped.run.result
  await expect(watched({ settings: { solver: 'grid' } }).run.result).rejects.toThrow(/would try/)
  for (let run = 0; run < 3; run++) {
    expect((await watched({ settings }).run.result).placements).toEqual(expected)
  }
})
