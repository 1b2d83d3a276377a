import { readFileSync } from 'node:fs'
import { loadImage } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { problemOf } from '#core/model/project'
import { scoreFromScratch } from '#core/scoring/objectives/table'
import { fieldOf } from '../../farms'
import { describeWithSamples, samplePath } from '../../samples'
import { play } from './player'

test('a map is opened, painted, optimized, saved, opened again and exported', async () => {
  const player = await play({ rows: fieldOf(60, 30, '_') })
  await player.keys('r', '2')
  await player.drag([2, 2], [11, 11])
  await player.drag([45, 15], [54, 24])
  await player.list('Goal').selectOption('Water the most crops')
  await player.type('Count', '2')
  await player.optimize()
  expect(await player.score()).toBe(200)
  await player.page.getByRole('region', { name: 'Result' }).getByText('Proved best').waitFor()

  const saved = await player.project()
  expect(scoreFromScratch(problemOf(saved))).toBe(200)
  expect(saved.designs[0].run).toMatchObject({ optimal: true, settings: { solver: 'auto' } })
  await expect.poll(player.isModified).toBe(false)

  await player.menu('Close')
  await player.button(/file1\.furrow/).click()
  await player.sees('Proved best')
  expect(await player.score()).toBe(200)

  await player.menu('Export PNG')
  const png = await loadImage(await player.written('png', () => player.button('Save PNG…').click()))
  expect(png.width).toBeGreaterThan(1000)
})

test('an example gives a heatmap in two clicks', async () => {
  const player = await play()
  await player.button(/^River farm/).click()
  await player.optimize()
  await player.page.getByRole('list', { name: 'Legend' }).getByText('Waterings').waitFor()
  await player.sees(/Proved best|Within [\d.]+% of the best possible/)
})

test('the whole job can be done by keyboard', async () => {
  const player = await play()
  async function tabTo(control) {
    for (let presses = 0; presses < 80; presses++) {
      if (await control.evaluate((element) => element === document.activeElement)) return
      await player.keys('Tab')
    }
    throw new Error(`Tab never reaches ${control}`)
  }
  await player.button('New').waitFor()
  await player.keys('ControlOrMeta+n')
  await tabTo(player.field('Width'))
  await player.keys('ControlOrMeta+a', '9', 'Tab', '9', 'Enter')
  await player.map.waitFor()

  await expect.poll(() => player.map.evaluate((map) => map === document.activeElement)).toBe(true)
  await player.keys(
    'Shift+ArrowLeft',
    'Enter',
    ...Array(2).fill('Shift+ArrowRight'),
    'Shift+ArrowDown',
    'Enter',
  )
  await player.keys('F6')
  expect(await player.page.locator('[aria-label="Plan"]:focus-within').count()).toBe(1)
  await tabTo(player.list('Goal'))
  await player.page.keyboard.type('Water the most')
  await tabTo(player.field('Count'))
  await player.keys('ControlOrMeta+a', '1', 'ControlOrMeta+Enter')
  await player.sees('Proved best')
  expect(await player.score()).toBe(6)

  const saved = JSON.parse(await player.written('furrow', () => player.keys('ControlOrMeta+s')))
  expect(saved.designs[0].placements).toHaveLength(1)
  await player.keys('ControlOrMeta+e')
  await player.button('Save PNG…').waitFor()
  expect(`${await player.written('png', () => player.keys('Enter'))}`).toContain('PNG')
})

describeWithSamples('a real colony', () => {
  test('four sprinklers water 832 of its crops, which is proved best', async () => {
    const player = await play({
      rows: [readFileSync(samplePath('cases', 'colony-fields.txt'), 'utf8')],
    })
    await player.list('Goal').selectOption('Water the most crops')
    await player.button('Advanced').click()
    await player.type('Time', '60')
    await player.optimize()
    expect(await player.score()).toBe(832)
    await player.sees('Proved best')
  })
})
