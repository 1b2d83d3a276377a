import { expect, test } from 'vitest'
import { fieldOf } from '../../farms'
import { placesIn, play } from './player'

test('each drawing tool paints its own shape, as one step', async () => {
  const player = await play({ rows: fieldOf(9, 5, '_') })
  const blank = await player.rows()
  async function draws(keys, tiles, rows) {
    await player.keys(...keys)
    await player.drag(...tiles)
    expect(await player.rows()).toEqual(rows)
    await player.keys('ControlOrMeta+z')
    expect(await player.rows()).toEqual(blank)
  }

  // The pointer jumps from corner to corner, as in a very fast drag.
  await draws(
    ['b', '[', '['],
    [
      [0, 0],
      [8, 0],
      [4, 4],
    ],
    ['.........', '_______._', '______.__', '_____.___', '____.____'],
  )
  await draws(
    ['l', '4'],
    [
      [0, 4],
      [8, 4],
      [0, 0],
    ],
    Array(5).fill('#________'),
  )
  await draws(
    ['r', '2'],
    [
      [7, 3],
      [2, 2],
    ],
    [blank[0], blank[0], '__......_', '__......_', blank[0]],
  )
  await draws(
    ['o'],
    [
      [1, 0],
      [7, 4],
    ],
    ['__.....__', '_......._', '_......._', '_......._', '__.....__'],
  )
  await draws(['f', '3'], [[3, 3]], fieldOf(9, 5, '#'))
  expect(await player.isModified()).toBe(false)
})

test('marks lie over crops, and the eraser takes off only the chosen one', async () => {
  const player = await play({ rows: fieldOf(5, 1) })
  await player.keys('r', '7')
  await player.drag([0, 0], [2, 0])
  await player.keys('6')
  await player.drag([2, 0], [3, 0])
  expect(await player.rows()).toEqual(['TT*!.'])
  await player.keys('e', '[', '[')
  await player.drag([2, 0])
  await player.keys('2')
  await player.drag([0, 0])
  expect(await player.rows()).toEqual(['_TT!.'])
})

test('Escape cancels a stroke', async () => {
  const player = await play({ rows: fieldOf(6, 3) })
  await player.keys('4')
  await player.hold([0, 0], [5, 2])
  await player.keys('Escape')
  await player.page.mouse.up()
  expect(await player.rows()).toEqual(fieldOf(6, 3))
  expect(await player.isModified()).toBe(false)
})

test('the eyedropper takes up a crop with its soil and light', async () => {
  const player = await play({ rows: fieldOf(6, 1, '_') })
  await player.keys('2', '[', '[')
  await player.list('Kind of crop').selectOption('Corn')
  await player.list('Soil').selectOption('Rich soil, 140%')
  await player.list('Light').selectOption('24-hour light')
  await player.drag([0, 0])
  await player.list('Kind of crop').selectOption('Hops')
  await player.list('Light').selectOption('Dark')
  await player.button('Eyedropper').click()
  await player.drag([0, 0])
  await player.drag([4, 0])
  await expect
    .poll(() => player.status('Tile').innerText())
    .toContain('x 4, y 0 · Rich soil, 140% fertile · Corn · 24-hour light')
})

test('a selection is moved, turned, mirrored, copied and cropped to', async () => {
  const player = await play({ rows: ['S#____', 'T!____', '______', '______'] })
  await player.keys('m')
  await player.drag([0, 0], [1, 1])
  await player.drag([0, 0], [1, 1])
  expect(await player.rows()).toEqual(['______', '_S#___', '_T!___', '______'])
  await player.keys('Shift+R', 'Shift+V', 'ControlOrMeta+c')
  await expect.poll(player.clipboard).toBe('!#\nTS\n')
  await player.keys('ControlOrMeta+v')
  await player.sees('Click to put down')
  await player.keys('Shift+H')
  await player.drag([5, 3])
  expect(await player.rows()).toEqual(['______', '_!#___', '_TS_#!', '____ST'])
  await player.button('Crop Map to Selection').click()
  expect(await player.rows()).toEqual(['#!', 'ST'])

  await player.menu('Resize Map')
  await player.type('Width', '3')
  await player.radio('Top right').check()
  await player.button('Resize').click()
  expect(await player.rows()).toEqual(['_#!', '_ST'])
})

test('a text map from another program is pasted, or becomes a new project', async () => {
  const player = await play({ rows: fieldOf(4, 2, '_') })
  await player.app.evaluate(({ clipboard }) => clipboard.writeText('```\r\n.t\r\n#.\r\n```'))
  await player.keys('ControlOrMeta+v')
  await player.sees('Click to put down')
  await player.drag([1, 1])
  expect(await player.rows()).toEqual(['.T__', '#.__'])
  await player.menu('New from Clipboard')
  await player.button('Don’t save').click()
  expect(await player.rows()).toEqual(['.T', '#.'])
})

test('buildings are placed, dragged, pinned and deleted, and the score follows', async () => {
  const player = await play({ rows: fieldOf(40, 25) })
  await player.list('Goal').selectOption('Water the most crops')
  await player.button('Place').click()
  await player.drag([0, 0])
  expect(await player.score()).toBe(122)

  await player.hold([0, 0], [20, 12])
  await expect.poll(player.score).toBe(440)
  await player.page.mouse.up()
  await player.keys('p')
  expect((await player.project()).designs[0].placements).toEqual([
    { building: 'sprinkler-2', x: 20, y: 12, pinned: true },
  ])

  await player.drag([39, 0])
  await player.drag([39, 24])
  await player.keys('Delete')
  await player.page.mouse.click(...(await player.locator())([20, 12]), { button: 'right' })
  expect(placesIn((await player.project()).designs[0])).toEqual([[39, 0]])
})

test('the ghost tells what a building would add, and the best spots the most that any would', async () => {
  const player = await play({ rows: fieldOf(40, 25) })
  await player.list('Goal').selectOption('Water the most crops')
  await player.page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype
    window.words = []
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      window.words.push(text)
      fillText.call(this, text, ...place)
    }
  })
  await player.button('Place').click()
  await player.hover([0, 0])
  await expect.poll(() => player.page.evaluate(() => window.words)).toContain('+122 crops watered')
  await player.keys('t')
  const legend = await player.page.getByRole('list', { name: 'Legend' }).innerText()
  expect(legend.split('\n')).toEqual(['One more adds', '122', '440'])
})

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
  await mouse.wheel(0, -400)
  await expect.poll(() => tileAt(-200, 0)).not.toBe(before)
  expect(await tileAt(0, 0)).toBe('x 45, y 10')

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
