import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { gamePointOf } from '#core/model/farm-map'
import { madeUpSave, riverColony } from '../../made-up-save'
import { play } from './player'

test('a save becomes a marked copy, and no export replaces a save or a damaged project', async () => {
  const save = madeUpSave({ maps: [riverColony], mods: ['Core'] })
  const player = await play({ file: ['colony.rws', save] })
  await player.button('Start planning').click()
  await player.optimize()
  await player.sees(/\d+% of the score.* on assumed figures/)
  await player.button('Show what is assumed').click()
  await player.radio(/^Coffee crop/).check()
  await player.page.getByRole('img', { name: 'Where Coffee is on the map' }).waitFor()
  await player.keys('Escape')

  await player.button('Take into the game').click()
  await player.sees('does not have Project RimFactory')
  await player.sees(/From the .* corner of/)
  const marked = player.button('Save a marked copy…')
  await player.chooseNext(player.path('colony.rws'))
  await marked.click()
  await player.sees(/colony\.rws already exists/)
  await player.chooseNext(player.path('plan.rws'))
  await marked.click()
  await player.sees('Saved plan.rws. It has 4 new plan marks.')

  const damaged = '{"format": "furrow", "vers'
  writeFileSync(player.path('old.txt'), damaged)
  await player.chooseNext(player.path('old.txt'))
  await player.button('Save checklist…').click()
  await player.sees(/old\.txt holds a project that cannot be opened/)
  await player.keys('Escape')

  const text = (name) => readFileSync(player.path(name), 'utf8')
  expect([text('colony.rws'), text('old.txt')]).toEqual([save, damaged])
  const { map, designs } = await player.project()
  const marks = [...text('plan.rws').matchAll(/<target>\((\d+), 0, (\d+)\)/g)]
  expect(marks.map(([, x, z]) => ({ x: Number(x), z: Number(z) }))).toEqual(
    designs[0].placements
      .filter(({ inGame }) => !inGame)
      .map((one) => gamePointOf(map.origin, one)),
  )
})
