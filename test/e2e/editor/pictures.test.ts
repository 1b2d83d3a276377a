import { createCanvas, loadImage } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { readDocument } from '#core/formats/document'
import { fieldOf } from '../../farms'
import { play } from './player'

const rows = [`S${'.'.repeat(19)}`, ...fieldOf(20, 9)]
const savePng = (player, stem?) =>
  player.written('png', () => player.button('Save PNG…').click(), stem)

async function cornerOf(png) {
  const context = createCanvas(1, 1).getContext('2d')
  context.drawImage(await loadImage(png), 0, 0)
  return [...context.getImageData(0, 0, 1, 1).data]
}

test('the area and the scale give the size of the picture, in a file and on the clipboard', async () => {
  const player = await play({ rows })
  await player.keys('m')
  await player.drag([0, 0], [4, 2])
  await player.button('Export PNG').click()
  for (const name of ['Title', 'Legend', 'Axes']) await player.checkbox(name).uncheck()
  await player.type('Pixels a tile', '2000')
  await player.sees('10,000 × 6,000 pixels')
  await player.list('Area').selectOption('The whole map')
  await player.sees('The largest scale that fits is 707.')
  expect(await player.button('Save PNG…').isDisabled()).toBe(true)

  await player.type('Pixels a tile', '10')
  await player.button('Copy to clipboard').click()
  await expect
    .poll(() =>
      player.page.evaluate(async () => {
        const [item] = await navigator.clipboard.read()
        return (
          item?.types.includes('image/png') &&
          (await createImageBitmap(await item.getType('image/png'))).width
        )
      }),
    )
    .toBe(200)
  await player.list('Area').selectOption('The selection')
  expect(await loadImage(await savePng(player))).toMatchObject({ width: 50, height: 30 })
})

test('every switch changes the picture, and one of them makes it carry the project', async () => {
  const player = await play({ rows })
  await player.button('Export PNG').click()
  const preview = () =>
    player.page
      .getByRole('img', { name: 'Preview' })
      .locator('canvas')
      .evaluate((canvas) => canvas.toDataURL())
  const seen = new Set([await preview()])
  for (const name of ['Title', 'Legend', 'Grid', 'Rings', 'Numbers', 'Axes']) {
    await player.checkbox(name).click()
    seen.add(await preview())
  }
  expect(seen.size).toBe(7)

  await player.checkbox('Title').check()
  await player.list('Background').selectOption('Dark')
  const plain = await savePng(player)
  expect(await cornerOf(plain)).toEqual([28, 31, 33, 255])
  expect(() => readDocument(plain, 'plain.png')).toThrow('plain.png')

  await player.button('Export PNG').click()
  await player.list('Background').selectOption('Transparent')
  await player.checkbox('Carry the project').check()
  expect(await cornerOf(await savePng(player, 'carrier'))).toEqual([0, 0, 0, 0])
  await player.menu('Close')
  await player.chooseNext(player.path('carrier.png'))
  await player.button('Open').click()
  await player.map.waitFor()
  expect(await player.rows()).toEqual(rows)
})
