import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { core, farmingMod, moddedSave, writeFiles } from '../../made-up-game'
import { play } from './player'

test('a modded save takes its figures from the folder that the player picks', async () => {
  const player = await play({ file: ['colony.rws', moddedSave] })
  const game = writeFiles(player.path('RimWorld'), { ...core, ...farmingMod })
  await player.chooseNext(game)
  await player.button(/^Choose (the game’s|another) folder/).click()
  await player.sees('Read from your game: Core and Farming.')
  await player.sees('1 mod of the save is not installed (Gone).')
  await player.button('Start planning').click()
  await expect
    .poll(() => JSON.parse(readFileSync(join(player.userData, 'settings.json'))).gameFolder)
    .toBe(game)

  await player.menu('Crops, Soils and Mods')
  await player.page.getByRole('row', { name: /^Leek Farming 106 / }).waitFor()
  await player.type('Yield of Leek', '20')
  await player.button('Undo the correction: Yield of Leek was 10').click()
  await player.radio('Walls and buildings').check({ force: true })
  await player.page.getByRole('row', { name: /^Turbine Farming 8 / }).waitFor()
  await player.type('Length of Turbine', '3')
  await player.page.getByRole('row', { name: /^Turbine Farming 12 / }).waitFor()
  await player.button('Done').click()

  const { crops, obstacles } = (await player.project()).gameData
  expect(crops.find(({ id }) => id === 'Mod_Leek')).not.toHaveProperty('replaced')
  expect(obstacles.find(({ id }) => id === 'Mod_Turbine').replaced).toEqual({
    size: { width: 4, height: 2 },
  })
})
