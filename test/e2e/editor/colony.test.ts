import { readFileSync, writeFileSync } from 'node:fs'
import { loadImage } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { gamePointOf } from '#core/model/farm-map'
import { cellsOf, madeUpSave, riverColony } from '../../made-up-save'
import { describeWithSamples, samplePath } from '../../samples'
import { placesIn, play } from './player'

const playSave = (...maps) => play({ file: ['colony.rws', madeUpSave({ maps })] })

/** Optimizes an imported colony, and follows its blueprint as the game would. */
async function takeIntoTheGame(player) {
  await player.button('Start planning').click()
  await player.optimize()
  await player.button('Export PNG').click()
  const png = await player.written('png', () => player.button('Save PNG…').click())
  expect((await loadImage(png)).width).toBeGreaterThan(1000)

  await player.button('Take into the game').click()
  const step = await player.page.getByText('click the tile at').innerText()
  const [x, z] = step.match(/\d+/g).map(Number)
  const xml = `${await player.written('xml', () => player.button('Save blueprint…').click(), 'Wet')}`
  expect(xml).toContain('<Name>Wet</Name>')
  await player.keys('Escape')
  // The focus goes back to the button, whose tooltip then lies over this link.
  await player.button('Design my farm').click({ trial: true })

  const { map, designs } = await player.project()
  const planned = designs[0].placements.filter(({ inGame }) => !inGame)
  const ordered = [...xml.matchAll(/<Position>\((-?\d+), 0, (-?\d+)\)/g)]
  expect(ordered).toHaveLength(4)
  expect(ordered.map(([, east, north]) => ({ x: x + Number(east), z: z + Number(north) }))).toEqual(
    planned.map((one) => gamePointOf(map.origin, one)),
  )
}

test('a save becomes a layout, a picture and a blueprint', async () => {
  const player = await playSave(riverColony)
  await player.sees('3 growing zones with 740 tiles')
  await takeIntoTheGame(player)
})

test('a crop from a mod is corrected once, and a later save keeps that and the designs', async () => {
  const player = await playSave(riverColony)
  await player.button('Correct these…').click()
  await player.type('Silver each of Coffee', '2,5')
  await player.button('Done').click()
  await player.optimize()
  const before = await player.project()

  const zones = [
    ...riverColony.zones,
    { label: 'Hops', plant: 'Plant_Hops', cells: cellsOf(65, 0, 5, 4) },
  ]
  writeFileSync(player.path('later.rws'), madeUpSave({ maps: [{ ...riverColony, zones }] }))
  await player.chooseNext(player.path('later.rws'))
  await player.menu('Import a Save')
  await player.button('Update this project').click()
  await player.button('Start planning').click()
  await player.page.getByRole('row', { name: /^Hops 20 / }).waitFor()
  const after = await player.project()
  expect(placesIn(after.designs[0]).sort()).toEqual(placesIn(before.designs[0]).sort())
  expect(after.gameData.crops.find(({ id }) => id === 'Plant_Coffee').marketValue).toBe(2.5)
})

test('one of several maps is chosen, and with no zones its soil can be planted', async () => {
  const player = await playSave(riverColony, {
    width: 22,
    height: 18,
    terrain: (x) => (x < 8 ? 'Sand' : 'Soil'),
  })
  await player.button(/^Map 2/).click()
  await player.button('Plant 72 fertile tiles').click()
  await player.hover([8, 5])
  await expect.poll(() => player.status('Tile').innerText()).toMatch(/^x 8, z 12 · Soil.*Rice/)
})

test('a cut-off save is called incomplete', async () => {
  const player = await play({
    file: ['cut.rws', madeUpSave({ maps: [riverColony] }).slice(0, 2000)],
  })
  await player.sees(/cut\.rws.*incomplete/)
  await player.button('Import a save').waitFor()
})

describeWithSamples('a real save', () => {
  test('becomes a layout, a picture and a blueprint', async () => {
    const player = await play({
      file: ['colony.rws.gz', readFileSync(samplePath('saves', 'colony-1.3.rws.gz'))],
    })
    await player.sees('7 growing zones with 907 tiles')
    await takeIntoTheGame(player)
  })
})

test('a landing is first offered fields for its colonists, which are one step of undo', async () => {
  const player = await playSave({ width: 60, height: 40, terrain: () => 'Soil' })
  await player.button('Feed my colony…').click()
  await player.type('Colonists', '500')
  await player.sees('There is too little ground for 500 colonists')
  await player.type('Colonists', '6')
  await player.button('Sow this field').click()
  await player.sees(/^Feeds 6(\.\d)? colonists/)
  await player.keys('ControlOrMeta+z')
  await player.sees('There are no crops yet')
  await player.button('Feed my colony…').click()
  await player.button('Sow this field').waitFor()
})
