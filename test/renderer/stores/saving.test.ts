import { expect, test } from 'vitest'
import { InputError } from '#core/base/input-error'
import { writeProject } from '#core/formats/project-file'
import { farmOf, rowsOf, sprinkler } from '../../farms'
import { openWindow, settled } from '../fake-window'

/** A project that is `....` on disk, with a wall painted since. */
async function openEdited() {
  const app = openWindow()
  await app.open('/farm.furrow', writeProject(farmOf(['....'])))
  await app.act('tool.rectangle', 'paint.wall')
  await app.drag([0, 0])
  return { ...app, onDisk: (path = '/farm.furrow') => rowsOf(app.projectAt(path)) }
}

test('"modified" follows undo and redo past a save', async () => {
  const { act, doc } = await openEdited()
  const states = [doc.isModified]
  for (const id of ['file.save', 'edit.undo', 'edit.redo']) {
    await act(id)
    states.push(doc.isModified)
  }
  expect(states).toEqual([true, false, true, false])
})

test('a text map is never saved over: Save asks where the project goes', async () => {
  const app = openWindow()
  await app.open('/farm.txt', '..#')
  await app.act('file.save')
  expect(app.doc.file).toBeUndefined()
  app.desktop.choices.push('/farm.furrow')
  await app.act('file.save')
  expect(app.desktop.files.get('/farm.txt')).toBe('..#')
  expect(rowsOf(app.projectAt('/farm.furrow'))).toEqual(['..#'])
})

test.for([
  ['Open', (app) => app.open('/other.txt', 'TT')],
  ['Close', (app) => app.act('file.closeProject')],
  ['New', (app) => ((app.desktop.clipboard = 'TT'), app.act('file.newFromClipboard'))],
  ['Quit', (app) => app.attempt(() => app.desktop.emit('closeRequested', null))],
])('%s asks about unsaved work, and Cancel keeps it', async ([, leave]) => {
  const app = await openEdited()
  await leave(app)
  expect(app.dialogs.question.title).toBe('Save changes to farm?')
  await app.answer()
  expect([app.rows(), app.onDisk(), app.desktop.isClosed]).toEqual([['#...'], ['....'], false])
})

test.for([
  ['save', '#...'],
  ['discard', '....'],
])('answering %s on quitting leaves %s', async ([id, row]) => {
  const app = await openEdited()
  await app.attempt(() => app.desktop.emit('closeRequested', null))
  await app.answer(id)
  expect([app.onDisk(), app.desktop.isClosed]).toEqual([[row], true])
})

test('a file that another program changed is overwritten only on a yes', async () => {
  const app = await openEdited()
  app.desktop.files.set('/farm.furrow', writeProject(farmOf(['TT'])))
  await app.act('file.save')
  await app.answer()
  expect([app.onDisk(), app.doc.isModified]).toEqual([['TT'], true])
  await app.act('file.save')
  await app.answer('overwrite')
  expect([app.onDisk(), app.doc.isModified]).toEqual([['#...'], false])
})

test('a conflict can be saved elsewhere, which keeps both', async () => {
  const app = await openEdited()
  app.desktop.files.set('/farm.furrow', writeProject(farmOf(['TT'])))
  app.desktop.choices.push('/mine.furrow')
  await app.act('file.save')
  await app.answer('saveAs')
  expect([app.onDisk(), app.onDisk('/mine.furrow')]).toEqual([['TT'], ['#...']])
})

test('a save that fails calls off the closing that asked for it', async () => {
  const app = await openEdited()
  app.desktop.handlers.saveProject = () => {
    throw new InputError('The disk is full.')
  }
  await app.act('file.closeProject')
  await app.answer('save')
  expect(app.notices()).toEqual(['The disk is full.'])
  expect([app.rows(), app.doc.isModified]).toEqual([['#...'], true])
})

test('a damaged file is refused before anything is asked or replaced', async () => {
  const app = await openEdited()
  await app.open('/ragged.txt', '....\n...\n')
  expect(app.notices()[0]).toContain('ragged.txt, line 2: 3 tiles')
  expect([app.dialogs.question, app.rows()]).toEqual([undefined, ['#...']])
})

test('opening the open file again, and saving on the way, gives what was saved', async () => {
  const app = await openEdited()
  app.desktop.choices.push('/farm.furrow')
  await app.act('file.open')
  await app.answer('save')
  expect([app.rows(), app.doc.isModified]).toEqual([['#...'], false])
})

test('an edit made while a save is under way is still unsaved', async () => {
  const app = await openEdited()
  let finish
  app.desktop.handlers.saveProject = () => new Promise((resolve) => (finish = resolve))
  await app.act('file.save')
  await app.drag([1, 0])
  await app.attempt(() => finish('saved'))
  expect(app.doc.isModified).toBe(true)
})

test('saving in mid-run writes the best layout so far, and the run goes on', async () => {
  const app = await openEdited()
  await app.act('edit.undo', 'plan.optimize')
  app.desktop.run.report([sprinkler(2, 0)])
  await app.act('file.save')
  expect(app.onDisk()).toEqual(['..S.'])
  expect(app.notices()).toEqual(['Saved farm.furrow, with the best layout so far.'])

  app.desktop.run.finish([sprinkler(1, 0)])
  await settled()
  expect([app.rows(), app.doc.isModified]).toEqual([['.S..'], true])
})

test('a layout that a run has found counts as unsaved work', async () => {
  const app = openWindow(farmOf(['....']))
  await app.act('plan.optimize')
  app.desktop.run.report([sprinkler(2, 0)])
  await app.act('file.closeProject')
  expect(app.dialogs.question.title).toBe('Save changes to farm?')
})

test('an export in mid-run stops the run, and is of the layout on screen', async () => {
  const app = openWindow(farmOf(['....']))
  await app.act('plan.optimize')
  app.desktop.run.report([sprinkler(2, 0)])
  app.desktop.choices.push('/farm.txt')
  await app.act('file.exportText')
  expect(app.desktop.files.get('/farm.txt')).toBe('..S.\n')
  expect(app.doc.design.run.stop).toBe('cancelled')
})
