import { expect, test, vi } from 'vitest'
import { useAdvancedStore } from '../../../renderer/stores/advanced'
import { useRunStore } from '../../../renderer/stores/run'
import { useSceneStore } from '../../../renderer/stores/scene'
import { useSearchStore } from '../../../renderer/stores/search'
import { farmOf, fieldOf, sprinkler } from '../../farms'
import { openWindow } from '../fake-window'

const oneSprinkler = { objective: 'coverage', quota: [{ building: 'sprinkler-2', count: 1 }] }
const layout = [sprinkler(2, 1)]

async function startRun(prepare = undefined) {
  const app = openWindow(farmOf(fieldOf(5, 3), oneSprinkler))
  await prepare?.(app)
  await app.act('plan.optimize')
  return {
    ...app,
    report: (...values) => app.attempt(() => app.desktop.run.report(...values)),
    finish: (...values) => app.attempt(() => app.desktop.run.finish(...values)),
    layouts: () => app.doc.project.designs.map(({ placements }) => placements),
  }
}

test('the best layout is shown as it is found, and is one step once it is delivered', async () => {
  const app = await startRun()
  await app.report(layout)
  await vi.advanceTimersByTimeAsync(100)
  expect(useSceneStore().evaluation.problem.placements).toEqual(layout)
  expect(app.doc.isModified).toBe(false)
  await app.finish()
  expect([app.layouts(), app.doc.design.run.score]).toEqual([[layout], 14])
  await app.act('edit.undo')
  expect([app.layouts(), app.doc.isModified]).toEqual([[[]], false])
})

test('a run pauses, resumes, and stops with its best layout', async () => {
  const app = await startRun()
  const search = useSearchStore()
  await app.report(layout)
  await app.act('plan.pause')
  expect([search.progress.paused, search.samples.length]).toEqual([true, 1])
  await app.act('plan.pause')
  expect(search.progress.paused).toBe(false)
  await app.act('plan.stop')
  expect([app.layouts(), app.doc.design.run.optimal, search.isBusy]).toEqual([
    [layout],
    false,
    false,
  ])
})

test('a result goes to its own design when the player has moved on to another', async () => {
  const app = await startRun()
  await app.report(layout)
  await app.act('plan.addDesign')
  expect(useRunStore().liveLayout).toBeUndefined()
  await app.finish()
  expect([app.layouts(), app.doc.project.activeDesign]).toEqual([[layout, []], 1])
})

test.for(['before', 'during'])('a building placed by hand %s a run is kept', async (when) => {
  const place = (app) => app.act('tool.place').then(() => app.drag([0, 0]))
  const app = await startRun(when === 'before' ? place : undefined)
  if (when === 'during') await place(app)
  await app.finish(layout)
  expect(app.layouts()).toEqual([[sprinkler(0, 0)], layout])
  expect(app.notices()[0]).toContain('new design, Optimized')
})

test('a layout follows a map that was cropped meanwhile', async () => {
  const app = await startRun()
  await app.act('tool.select')
  await app.drag([1, 1], [4, 2])
  await app.act('edit.cropMap')
  await app.finish(layout)
  expect(app.layouts().flat()).toEqual([sprinkler(1, 0)])
})

test('opening another document stops the run, and drops its result', async () => {
  const app = await startRun()
  await app.report(layout)
  await app.open('/other.txt', '___')
  await app.answer('discard')
  expect([app.rows(), app.doc.isModified, useSearchStore().isBusy]).toEqual([['___'], false, false])
})

test('when the optimizer dies, its best layout is kept, with no proof', async () => {
  const app = await startRun()
  await app.report(layout)
  await app.attempt(() => app.desktop.run.fail('The optimizer stopped.'))
  expect([app.layouts(), app.doc.design.run]).toEqual([[layout], undefined])
  expect(app.notices()).toEqual(['The optimizer stopped.'])
})

test('settings that disagree are refused by name, before any search', async () => {
  const app = await startRun(() => {
    useAdvancedStore().changeSetting('tmax', 1)
    useAdvancedStore().changeSetting('tmin', 2)
  })
  expect(app.notices()).toEqual(['Tmin (2) must not be above Tmax (1).'])
  expect(app.desktop.run).toBeUndefined()
})

test('a checkpoint is saved, and handed back to resume from', async () => {
  const app = await startRun()
  app.desktop.choices.push('/run.checkpoint', '/run.checkpoint')
  await app.act('plan.saveCheckpoint', 'plan.stop', 'plan.resumeCheckpoint')
  expect(app.desktop.run.request.checkpoint).toBe('a checkpoint')
})
