import { readdirSync, readFileSync } from 'node:fs'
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

test('unsaved work outlives a fault and a kill, and is saved on quitting', async () => {
  const player = await playEdited()
  await player.page.evaluate(() =>
    dispatchEvent(new ErrorEvent('error', { error: new Error('Out of turnips') })),
  )
  await player.sees('Your work is kept. Out of turnips')
  const { value } = await player.page.evaluate(() => window.furrow.about())
  await expect.poll(() => readFileSync(value.logPath, 'utf8')).toContain('Out of turnips')
  const kept = () =>
    readdirSync(join(player.userData, 'recovery')).filter((name) => name.endsWith('.json'))
  await expect.poll(kept).toHaveLength(1)
  await player.kill()

  const next = await play({ userData: player.userData })
  await next.button('Recover').click()
  await expect.poll(next.isModified).toBe(true)
  await next.app.evaluate(({ app }) => app.quit())
  await next.button('Cancel').click()
  expect(onDisk(player)).toEqual(['....'])

  await next.app.evaluate(({ app }) => app.quit())
  const save = next.page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true })
  await save.waitFor()
  // The window may be gone before the click is reported.
  await Promise.allSettled([save.click()])
  await next.exited
  expect([onDisk(player), kept()]).toEqual([['#...'], []])
})
