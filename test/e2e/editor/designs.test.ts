import { expect, test } from 'vitest'
import { fieldOf } from '../../farms'
import { play } from './player'

test('designs are renamed and compared, and their names stay text everywhere', async () => {
  const name = '=1+1 <img src=x> ../up'
  const player = await play({ rows: fieldOf(40, 25) })
  await player.keys('n')
  await player.drag([0, 0])
  await player.button('Duplicate Design').click()
  await player.drag([0, 0], [20, 12])
  for (const action of ['Rename Project', 'Rename Design']) {
    await player.menu(action)
    await player.page.getByRole('textbox', { name: 'Name' }).fill(name)
    await player.keys('Enter')
  }
  await player.radio(name).waitFor()
  expect(await player.page.getByRole('heading', { level: 1 }).innerText()).toBe(name)

  await player.button('Compare Designs').click()
  const row = await player.page.getByRole('row', { name: /^Crops watered/ }).innerText()
  expect(row.split('\t')).toEqual(['Crops watered', '122', '440', '+318'])
  expect(await player.page.locator('img[src="x"]').count()).toBe(0)
  await player.keys('Escape')

  const csv = `${await player.written('csv', () => player.menu('Export Buildings as CSV'))}`
  expect(csv).toContain(`'${name}`)
  expect((await player.dialogsShown()).at(-1).defaultPath).not.toMatch(/[<>]|\.\.\//)
})
