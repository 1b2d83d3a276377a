import { expect, test } from 'vitest'
import { writeProject } from '#core/formats/project-file'
import { parseTextMap } from '#core/formats/text-map'
import { problemOf } from '#core/model/project'
import { madeUpSave } from '../../made-up-save'
import { holdingsOf, isAlive, isOptimizer, optimizersOf, processesOf } from './processes'
import { field, folderWith, refusal, startApp } from './shell'

/** A run that goes on until it is stopped. */
const endless = {
  ...parseTextMap(field(60), 'Endless'),
  settings: { solver: 'anneal', time: 3600, threads: 2 },
}
const endlessRequest = { problem: problemOf(endless), settings: endless.settings }

async function withEndlessProject() {
  const path = folderWith({ 'farm.furrow': writeProject(endless) })('farm.furrow')
  const furrow = await startApp({ args: [path] })
  const { page } = furrow
  const button = (name) => page.getByRole('button', { name, exact: true })

  /** Returns once the run has a layout. */
  async function optimize() {
    const progress = await page.evaluateHandle(() => ({
      layout: new Promise((resolve) => {
        const stop = window.furrow.on('runProgress', (now) => now.placements && resolve(stop()))
      }),
    }))
    await button('Optimize').click()
    await progress.evaluate(({ layout }) => layout)
    await progress.dispose()
  }
  return { ...furrow, button, optimize }
}

test('a killed optimizer leaves a message and the best layout, and the next run works', async () => {
  const { app, page, button, optimize, log } = await withEndlessProject()
  const score = () => page.getByRole('status', { name: 'Score' }).innerText()
  const unwatered = await score()
  await optimize()
  process.kill((await optimizersOf(app))[0], 'SIGKILL')
  await page.getByText('The optimizer stopped unexpectedly').waitFor()
  await expect.poll(score).not.toBe(unwatered)
  expect(log()).toContain('The optimizer died')

  await optimize()
  await button('Stop').click()
  await button('Optimize').waitFor()
  expect(await page.getByText('stopped unexpectedly').count()).toBe(0)
})

test("a fatal error in the optimizer's engine fails the run, and not the app", async () => {
  const { app, request, log } = await startApp()
  await app.evaluate(({ utilityProcess }) => {
    const { fork } = utilityProcess
    utilityProcess.fork = (...values) => {
      const child = fork(...values)
      // As Electron reports it, which not every version does.
      child.once('message', () => child.emit('error', 'FatalError', 'the heap', ''))
      return child
    }
  })
  expect(await request('optimize', endlessRequest)).toEqual(refusal(/stopped unexpectedly/))
  expect(log()).toMatch(/^\S+ The optimizer died: FatalError at the heap\n$/)
})

test('the layout that is made ahead of a run is the one that the run starts from', async () => {
  const { ask } = await startApp()
  const { problem } = endlessRequest
  const ahead = await ask('firstLayout', problem)
  const { placements } = await ask('optimize', { problem, settings: { iterations: 1 } })
  expect(ahead).toHaveLength(4)
  expect(ahead).toEqual(placements)
})

test('a run that is stopped before its process has started still gives a layout', async () => {
  const { page } = await startApp()
  const [first, second] = await page.evaluate((request) => {
    const { optimize, controlRun } = window.furrow
    return Promise.all([optimize(request), optimize(request), controlRun('stop')])
  }, endlessRequest)
  expect(first.value.placements).toHaveLength(4)
  expect(second).toEqual(refusal(/A run is under way/))
})

test("a paused run gives a checkpoint, and the optimizer's refusal comes through", async () => {
  const { ask, request, page, chooseToSave, chooseToOpen } = await startApp()
  expect(await request('takeCheckpoint')).toEqual(refusal(/No run is under way/))
  const settings = { solver: 'anneal', threads: 0 }
  expect(await request('optimize', { ...endlessRequest, settings })).toEqual(
    refusal(/^[^:]*threads/i),
  )

  const progress = page.evaluate(() => new Promise((end) => window.furrow.on('runProgress', end)))
  const result = ask('optimize', endlessRequest)
  await progress
  await ask('controlRun', 'pause')
  const checkpoint = await ask('takeCheckpoint')
  await ask('controlRun', 'stop')
  expect((await result).placements).toHaveLength(4)

  const file = await chooseToSave(folderWith()('run'), 'checkpoint')
  await ask('writeExport', file.id, checkpoint)
  const { bytes } = await ask('open', (await chooseToOpen(file.path, 'checkpoint')).id)
  expect(Buffer.from(bytes).toString()).toBe(checkpoint)
})

test('a cancelled import gives nothing and leaves no process, and the next one works', async () => {
  const path = folderWith({ 'colony.rws': madeUpSave() })('colony.rws')
  const { app, page, ask, chooseToOpen } = await startApp()
  const { id } = await chooseToOpen(path, 'save')
  const [cancelled] = await page.evaluate(
    (id) => Promise.all([window.furrow.importSave(id), window.furrow.cancelImport()]),
    id,
  )
  expect(cancelled).toEqual({ ok: true, value: null })
  expect((await ask('importSave', id)).maps).toHaveLength(1)
  await expect.poll(() => optimizersOf(app)).toEqual([])
})

test.for(['quit', 'kill'])('no process outlives a %s in the middle of a run', async (ending) => {
  const { app, page, exited, kill } = await startApp()
  await page.evaluate((request) => {
    window.furrow.optimize(request)
    return new Promise((end) => window.furrow.on('runProgress', (now) => now.placements && end()))
  }, endlessRequest)
  expect(await optimizersOf(app)).toHaveLength(1)
  const pids = (await processesOf(app)).map(({ pid }) => pid)
  if (ending === 'kill') await kill()
  else await app.evaluate(({ app }) => void setImmediate(() => app.quit()))
  await exited
  await expect.poll(() => pids.filter(isAlive)).toEqual([])
})

/** Runs in the main process. */
function mainHeap() {
  process.getBuiltinModule('v8').setFlagsFromString('--expose-gc')
  process.getBuiltinModule('vm').runInNewContext('gc()')
  return process.memoryUsage().heapUsed
}

test('200 runs, started and stopped, leave nothing behind', { timeout: 900_000 }, async () => {
  const { app, page, pid, button, optimize } = await withEndlessProject()
  const inspector = await page.context().newCDPSession(page)

  async function afterRuns(count) {
    for (let run = 0; run < count; run++) {
      await optimize()
      await button('Stop').click()
    }
    await button('Optimize').waitFor()
    const optimizer = (await processesOf(app)).find(isOptimizer)
    const holdings = [pid, optimizer.pid].map(holdingsOf)
    await inspector.send('HeapProfiler.collectGarbage')
    return {
      threads: holdings[0].threads + holdings[1].threads,
      files: holdings[0].files + holdings[1].files,
      optimizerMemory: optimizer.memory.workingSetSize * 1024,
      mainHeap: await app.evaluate(mainHeap),
      pageHeap: (await inspector.send('Runtime.getHeapUsage')).usedSize,
    }
  }

  const warm = await afterRuns(40)
  const last = await afterRuns(160)
  // Pools come and go by a few. A leak would add at least one for each run.
  if (process.platform === 'linux') {
    expect(last.threads - warm.threads).toBeLessThan(40)
    expect(last.files - warm.files).toBeLessThan(40)
  }
  expect(last.optimizerMemory - warm.optimizerMemory).toBeLessThan(100_000_000)
  expect(last.mainHeap - warm.mainHeap).toBeLessThan(1_000_000)
  // Each run is also a step to undo.
  expect(last.pageHeap - warm.pageHeap).toBeLessThan(3_000_000)
  // A new process waits for the next run, so all that these took is given back.
  const [used] = await optimizersOf(app)
  await expect.poll(() => isAlive(used)).toBe(false)
  await expect.poll(() => optimizersOf(app)).toHaveLength(1)
})
