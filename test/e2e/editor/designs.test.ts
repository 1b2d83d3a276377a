import { expect, test } from 'vitest'
import { fieldOf } from '../../farms'
import { placesIn, play } from './player'

test('designs are added, renamed, compared and deleted, and undo brings one back', async () => {
  const player = await play({ rows: fieldOf(40, 25) })
  await player.keys('n')
  await player.drag([0, 0])
  await player.button('Duplicate Design').click()
  await player.drag([0, 0], [20, 12])
  await player.keys('F2')
  await player.page.getByRole('textbox', { name: 'Name' }).fill('Middle')
  await player.keys('Enter')

  await player.button('Compare Designs').click()
  const row = await player.page.getByRole('row', { name: /^Crops watered/ }).innerText()
  expect(row.split('\t')).toEqual(['Crops watered', '122', '440', '+318'])
  await player.keys('Escape')

  await player.button('Add Design').click()
  await player.radio('Design 1').check()
  await player.button('Delete Design').click()
  expect((await player.project()).designs.map(({ name }) => name)).toEqual(['Middle', 'Design 3'])
  await player.keys('ControlOrMeta+z')
  expect((await player.project()).designs.map(placesIn)).toEqual([[[0, 0]], [[20, 12]], []])
})

test('a run leaves a layout made by hand, and is undone in one step', async () => {
  const player = await play({ rows: fieldOf(30, 20) })
  await player.keys('n')
  await player.drag([0, 0])
  await player.type('Count', '1')
  await player.optimize()
  const { designs, activeDesign } = await player.project()
  expect(placesIn(designs[0])).toEqual([[0, 0]])
  expect(designs[activeDesign].name).toBe('Optimized')
  await player.keys('ControlOrMeta+z')
  expect((await player.project()).designs).toHaveLength(1)
})

test('a wall under a building withdraws the proof and flags it, until it is undone', async () => {
  const player = await play({ rows: fieldOf(25, 25) })
  const result = player.page.getByRole('region', { name: 'Result' })
  await player.list('Goal').selectOption('Water the most crops')
  await player.type('Count', '1')
  await player.optimize()
  await player.keys('4')
  await player.drag([12, 12])
  await player.sees('1 building stands where nothing can be built')
  expect(await player.score()).toBe(432)
  expect(await result.innerText()).not.toContain('Proved best')
  await player.keys('ControlOrMeta+z')
  await result.getByText('Proved best').waitFor()
})

test('names stay text in the window and in what is exported', async () => {
  const name = '=1+1 <img src=x> ../up'
  const player = await play({ rows: ['S..'] })
  for (const action of ['Rename Project', 'Rename Design']) {
    await player.menu(action)
    await player.page.getByRole('textbox', { name: 'Name' }).fill(name)
    await player.keys('Enter')
  }
  await player.radio(name).waitFor()
  expect(await player.page.getByRole('heading', { level: 1 }).innerText()).toBe(name)
  expect(await player.page.locator('img[src="x"]').count()).toBe(0)

  const csv = `${await player.written('csv', () => player.menu('Export Buildings as CSV'))}`
  expect(csv).toContain(`'${name}`)
  expect((await player.dialogsShown()).at(-1).defaultPath).not.toMatch(/[<>]|\.\.\//)
})
