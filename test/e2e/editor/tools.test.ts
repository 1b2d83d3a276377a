import { expect, test } from 'vitest'
import { fieldOf } from '../../farms'
import { play } from './player'

test('the map zooms about the pointer, and pans by button, space and keys', async () => {
  const player = await play({ rows: fieldOf(60, 40) })
  const { mouse, keyboard } = player.page
  const [left, top] = (await player.locator())([45, 10])
  async function tileAt(across, down) {
    await mouse.move(left + across + 1, top + down)
    await mouse.move(left + across, top + down)
    return (await player.status('Tile').innerText()).split(' · ')[0]
  }
  const before = await tileAt(-200, 0)
  expect(await tileAt(0, 0)).toBe('x 45, y 10')
  const zoom = () => player.page.getByRole('img', { name: /^Zoom/ }).innerText().then(parseFloat)
  const fitted = await zoom()
  await mouse.wheel(0, -400)
  await expect.poll(() => tileAt(-200, 0)).not.toBe(before)
  expect(await tileAt(0, 0)).toBe('x 45, y 10')
  expect((await zoom()) / fitted).toBeCloseTo(2, 0)

  await mouse.down({ button: 'middle' })
  await mouse.move(left - 100, top)
  await mouse.up({ button: 'middle' })
  await keyboard.press('b')
  await keyboard.down('Space')
  await mouse.down()
  await mouse.move(left - 100, top + 100)
  await mouse.up()
  await keyboard.up('Space')
  await player.keys('d', 'ArrowUp')
  expect(await tileAt(-160, 160)).toBe('x 45, y 10')
  expect(await player.isModified()).toBe(false)
})

test('the mouse paints, and the system’s clipboard carries text maps both ways', async () => {
  const player = await play({ rows: fieldOf(6, 3, '_') })
  await player.keys('4', '[', '[')
  await player.hold([0, 0], [5, 2])
  await player.keys('Escape')
  await player.page.mouse.up()
  // The pointer jumps from end to end, as in a very fast drag.
  await player.drag([0, 2], [5, 2])

  await player.app.evaluate(({ clipboard }) => clipboard.writeText('```\r\n.t\r\n#.\r\n```'))
  await player.keys('ControlOrMeta+v')
  await player.sees('Click to put down')
  await player.drag([1, 1])
  await player.page.getByRole('region', { name: 'Selection' }).getByText('2 × 2, 4 tiles').waitFor()
  await player.keys('Shift+H', 'ControlOrMeta+c')
  await expect.poll(player.clipboard).toBe('T.\n.#\n')

  await player.menu('Resize Map')
  await player.type('Width', '7')
  await player.radio('Top right').check()
  await player.button('Resize').click()
  expect(await player.rows()).toEqual(['_T.____', '_.#____', '_######'])
})

test('a building is previewed, placed, dragged and removed, and the score follows', async () => {
  const player = await play({ rows: fieldOf(40, 25) })
  await player.list('Goal').selectOption('Water the most crops')
  await player.page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype
    window.words = []
    CanvasRenderingContext2D.prototype.fillText = function (text, ...position) {
      window.words.push(text)
      fillText.call(this, text, ...position)
    }
  })
  await player.button('Place').click()
  await player.hover([0, 0])
  await expect.poll(() => player.page.evaluate(() => window.words)).toContain('+122 crops watered')
  await player.button('Best Spots').click()
  const legend = await player.page.getByRole('list', { name: 'Legend' }).innerText()
  expect(legend.split('\n').slice(0, 3)).toEqual(['One more adds', '122', '440'])
  await player.button('Best Spots').click()

  await player.drag([0, 0])
  await player.hold([0, 0], [20, 12])
  await expect.poll(player.score).toBe(440)
  await player.page.mouse.up()
  await player.page.mouse.click(...(await player.locator())([20, 12]), { button: 'right' })
  await expect.poll(player.score).toBe(0)
})
