import { expect, test, vi } from 'vitest'
import { writeProject } from '#core/formats/project-file'
import { useRecoveryStore } from '../../../renderer/stores/recovery'
import { farmOf, rowsOf } from '../../farms'
import { fakeBridge } from '../fake-bridge'
import { openWindow, settled } from '../fake-window'

const onDisk = writeProject(farmOf(['....']))

async function openEdited() {
  const app = openWindow()
  await app.open('/farm.furrow', onDisk)
  await app.act('tool.rectangle', 'paint.wall')
  await app.drag([0, 0])
  return app
}

/** The window that starts after a crash has left some text behind. */
async function openAfterCrash(text) {
  const desktop = fakeBridge()
  desktop.files.set('/farm.furrow', onDisk)
  desktop.recoveries.set('crash', { name: 'farm', text, path: '/farm.furrow' })
  const app = openWindow(undefined, desktop)
  await settled()
  const recovery = useRecoveryStore()
  return { ...app, recovery, offer: recovery.offered[0] }
}

test('unsaved work is kept apart after a pause, and dropped once it is saved', async () => {
  const app = await openEdited()
  expect(app.desktop.autosaved).toBeUndefined()
  await vi.advanceTimersByTimeAsync(1000)
  expect(app.desktop.autosaved.text).toBe(writeProject(app.doc.project))
  expect(app.desktop.files.get('/farm.furrow')).toBe(onDisk)
  await app.act('file.save')
  expect(app.desktop.autosaved).toBeUndefined()
})

test('work that never pauses is kept all the same', async () => {
  const app = await openEdited()
  for (let turn = 0; turn < 12; turn++) {
    await app.act(turn % 2 ? 'paint.wall' : 'paint.crop')
    await app.drag([1, 0])
    await vi.advanceTimersByTimeAsync(900)
  }
  expect(app.desktop.autosaved?.path).toBe('/farm.furrow')
})

test('quitting without saving leaves nothing to recover, even of a late autosave', async () => {
  const app = await openEdited()
  await app.attempt(() => app.desktop.emit('closeRequested', null))
  await app.answer('discard')
  await vi.advanceTimersByTimeAsync(20_000)
  expect([app.desktop.isClosed, app.desktop.autosaved]).toEqual([true, undefined])
})

test('recovered work is unsaved, is kept again at once, and saves to its own file', async () => {
  const app = await openAfterCrash(writeProject(farmOf(['#...'])))
  await app.attempt(() => app.recovery.restore(app.offer))
  expect([app.rows(), app.doc.isModified, app.recovery.offered]).toEqual([['#...'], true, []])
  expect(app.desktop.autosaved.name).toBe('farm')
  await app.act('file.save')
  expect(rowsOf(app.projectAt('/farm.furrow'))).toEqual(['#...'])
})

test('a damaged recovery is refused, and stays on disk', async () => {
  const app = await openAfterCrash(onDisk.slice(0, 100))
  await app.attempt(() => app.recovery.restore(app.offer))
  expect([app.notices().length, app.doc.isOpen, app.desktop.recoveries.size]).toEqual([1, false, 1])
})

test.for([
  [undefined, 1],
  ['discard', 0],
])('answering %s to discarding leaves %i', async ([id, left]) => {
  const app = await openAfterCrash(onDisk)
  await app.attempt(() => app.recovery.discard(app.offer))
  await app.answer(id)
  expect(app.desktop.recoveries.size).toBe(left)
})
