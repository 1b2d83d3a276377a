import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parseProject, writeProject } from '#core/formats/project-file'
import { farmOf, rowsOf } from '../../farms'
import { play } from './player'

const onDisk = (player) =>
  rowsOf(parseProject(readFileSync(player.path('farm.furrow'), 'utf8'), 'farm'))

/** A project that was `....` on disk, with a wall painted since. */
async function playEdited() {
  const player = await play({ file: ['farm.furrow', writeProject(farmOf(['....']))] })
  await player.map.waitFor()
  await player.keys('4', '[', '[')
  await player.drag([0, 0])
  return player
}

test('"Modified" follows undo and redo past a save', async () => {
  const player = await playEdited()
  expect(await player.isModified()).toBe(true)
  await player.keys('ControlOrMeta+s')
  await expect.poll(player.isModified).toBe(false)
  await player.keys('ControlOrMeta+z')
  expect(await player.isModified()).toBe(true)
  await player.keys('ControlOrMeta+Shift+z')
  expect(await player.isModified()).toBe(false)
})

test('New, Open, Close and Quit each ask about unsaved work, and Cancel keeps it', async () => {
  const player = await playEdited()
  writeFileSync(player.path('other.txt'), 'TT')
  await player.chooseNext(player.path('other.txt'))
  const leavings = [
    () => player.menu('Open'),
    () => player.menu('Close'),
    () => player.app.evaluate(({ app }) => app.quit()),
    () => player.menu('New').then(() => player.button('Create').click()),
  ]
  for (const leave of leavings) {
    await leave()
    await player.sees('Save changes to farm?')
    await player.button('Cancel').click()
  }
  await player.keys('Escape')
  expect(await player.rows()).toEqual(['#...'])
  expect(onDisk(player)).toEqual(['....'])
})

test.for([
  ['Save', '#...'],
  ['Don’t save', '....'],
])('%s on quitting leaves %s, and nothing to recover', async ([answer, row]) => {
  const player = await playEdited()
  await player.app.evaluate(({ app }) => app.quit())
  // The window may be gone before the click is reported.
  await player.button(answer).waitFor()
  await Promise.allSettled([player.button(answer).click()])
  await player.exited
  expect(onDisk(player)).toEqual([row])
  const next = await play({ userData: player.userData })
  expect(await next.page.evaluate(() => window.furrow.recoveries())).toEqual({
    ok: true,
    value: [],
  })
})

test('unsaved work is offered back after the app is killed', async () => {
  const player = await playEdited()
  const folder = join(player.userData, 'recovery')
  await expect
    .poll(() => readdirSync(folder).filter((name) => name.endsWith('.json')))
    .toHaveLength(1)
  await player.kill()

  const next = await play({ userData: player.userData })
  await next.button('Recover').click()
  await expect.poll(next.isModified).toBe(true)
  expect(onDisk(player)).toEqual(['....'])
  await next.keys('ControlOrMeta+s')
  await expect.poll(() => onDisk(player)).toEqual(['#...'])
})

test('a file that another program changed is overwritten only on a yes', async () => {
  const player = await playEdited()
  writeFileSync(player.path('farm.furrow'), writeProject(farmOf(['TTTTT'])))
  await player.keys('ControlOrMeta+s')
  await player.sees('changed by another program')
  await player.button('Cancel').click()
  expect(onDisk(player)).toEqual(['TTTTT'])
  await player.keys('ControlOrMeta+s')
  await player.button('Overwrite').click()
  await expect.poll(() => onDisk(player)).toEqual(['#...'])
})

test('a save that fails, or a damaged file, leaves the document as it was', async () => {
  const player = await playEdited()
  await player.chooseNext(player.path('gone/farm.furrow'))
  await player.menu('Save As')
  await player.sees(/gone.farm\.furrow/)

  writeFileSync(player.path('ragged.txt'), '....\n...\n')
  await player.chooseNext(player.path('ragged.txt'))
  await player.menu('Open')
  await player.sees('ragged.txt, line 2: 3 tiles')
  expect(await player.isModified()).toBe(true)
  expect(await player.rows()).toEqual(['#...'])
})

test('an unexpected error in the window is shown and logged, and the document is kept', async () => {
  const player = await playEdited()
  await player.page.evaluate(() =>
    dispatchEvent(new ErrorEvent('error', { error: new Error('Out of turnips') })),
  )
  await player.sees('Your work is kept. Out of turnips')
  const { value } = await player.page.evaluate(() => window.furrow.about())
  await expect.poll(() => readFileSync(value.logPath, 'utf8')).toContain('Out of turnips')
  expect(await player.rows()).toEqual(['#...'])
})
