import { expect, test } from 'vitest'
import { fieldOf } from '../../farms'
import { madeUpSave, riverColony } from '../../made-up-save'
import { onPlanet } from '../../made-up-world'
import { play } from './player'

test('a painted map is given a climate, a skill and an appetite', async () => {
  const player = await play({ rows: fieldOf(10, 10) })
  const steady = await player.score()
  await player.button('The year…').click()
  await player.type('A colonist eats', '2')
  await player.sees('Feeds 2.6 colonists')
  await player.type('Latitude', '65')
  await player.type('Mean temperature', '-10')
  await player.type("Growers' skill", '0')
  await player.sees('must be stored')
  await player.button('Done').click()

  expect((await player.score()) / steady).toBeCloseTo(0.6 * 0.234, 2)
  expect((await player.project()).conditions).toMatchObject({
    climate: { latitude: 65, temperature: -10 },
    skill: 0,
    nutritionPerColonist: 2,
  })
})

test("a colony's year shows today, and each field's harvests between frosts", async () => {
  const save = onPlanet(madeUpSave({ maps: [riverColony] }), { celsius: 0, ticks: 36 * 60_000 })
  const player = await play({ file: ['colony.rws', save] })
  await player.button('Start planning').click()
  await player.button('The year…').click()
  await player.page.getByRole('img', { name: /Today is 7 Septober/ }).waitFor()
  const paddy = player.page.getByRole('row', { name: /Rice paddy/ })
  expect(await paddy.innerText()).toMatch(/Dies of frost\s+\d/)
})
