import { expect, test } from 'vitest'
import { cellsOf, madeUpSave } from '../../made-up-save'
import { play } from './player'

test('a zone where sowing is off is left out until its switch is turned on', async () => {
  const zones = [
    { label: 'Fallow', plant: 'Plant_Rice', cells: cellsOf(10, 10, 3, 2), allowSow: 'False' },
    { label: 'Paddy', plant: 'Plant_Rice', cells: cellsOf(15, 15, 2, 1) },
  ]
  const save = madeUpSave({ maps: [{ width: 30, height: 30, zones }] })
  const player = await play({ file: ['colony.rws', save] })
  await player.sees('Left out, since sowing is off: 6 tiles in Fallow.')
  await player.button('Start planning').click()
  const score = async () => parseFloat(await player.status('Score').innerText())
  const before = await score()
  await player.page.getByRole('switch', { name: /^Fallow/ }).check()
  await expect.poll(score).toBeCloseTo(4 * before, 0)
})
