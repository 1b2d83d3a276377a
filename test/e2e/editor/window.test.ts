import { expect, test } from 'vitest'
import { fieldOf } from '../../farms'
import { play } from './player'

const isDark = ({ page }) => page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)

test('the theme and the view last across a restart, and the guide is at hand', async () => {
  const player = await play({ rows: fieldOf(9, 9) })
  const wasDark = await isDark(player)
  await player.button('Dark Theme').click()
  await player.radio('Fertility').check()
  await player.keys('c')
  await expect.poll(() => isDark(player)).toBe(!wasDark)
  await player.close()

  const next = await play({ rows: fieldOf(9, 9), userData: player.userData })
  expect(await isDark(next)).toBe(!wasDark)
  expect(await next.radio('Fertility').isChecked()).toBe(true)
  expect(await next.button('All Reach Rings').getAttribute('aria-pressed')).toBe('true')

  await next.button('Help').click()
  const guide = next.page.getByRole('article')
  const loaded = () =>
    guide.getByRole('img').evaluateAll((all) => all.map((image) => image.naturalWidth > 0))
  await expect.poll(async () => [...new Set(await loaded())]).toEqual([true])
  await next.page.getByRole('navigation').getByRole('link').last().click()
  expect(await guide.evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(0)
})

test('nothing goes ahead past a refused number, and a changed setting shows', async () => {
  const player = await play({ rows: ['..#', '.!#'] })
  await player.resize(1280, 672)
  await player.keys('ControlOrMeta+n')
  await player.field('Width').fill('1200')
  await player.button('Create').click()
  await player.sees('Width must be a whole number from 1 to 1,000, not “1200”.')
  await player.field('Height').press('Enter')
  expect(await player.field('Width').inputValue()).toBe('1200')
  await player.keys('Escape')
  await player.sees('3 × 2 tiles')

  await player.field('Count').fill('-3')
  await player.button('Optimize').click()
  await player.sees('Count must be a whole number from 0 to 5,000, not “-3”.')
  await player.keys('Escape')
  await player.button('Optimize').click()
  await player.sees('only 3 tiles are free')

  await player.button('Advanced').click()
  const { y, height } = await player.field('Time').boundingBox()
  expect(y + height).toBeLessThan(await player.page.evaluate(() => innerHeight - 32))
  await player.type('Threads', '0')
  await player.sees('Threads must be at least 1')
  expect(await player.isModified()).toBe(false)
  await player.type('Threads', '1')
  await player.button('Reset Threads, now 1').click()
  expect(await player.field('Threads').inputValue()).toBe('')
})
